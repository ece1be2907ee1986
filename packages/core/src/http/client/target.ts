/** Where an outgoing call goes. */
export interface Target {
  /** `http:` or `https:`. */
  readonly protocol: string;
  /** Lowercase; an IPv6 address has no brackets. */
  readonly host: string;
  readonly port: number;
  /** With the query. */
  readonly path: string;
}

const ABSOLUTE_URL = /^https?:\/\//i;
const AUTHORITY = /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/;

const defaultPort = (protocol: string): number => (protocol === 'https:' ? 443 : 80);

/** Splits `host`, `host:port` or `[::1]:port`. Anything else, such as a bare `::1`, is all host. */
export function splitAuthority(authority: string): { host: string; port: number | undefined } {
  const [, address, name, port] = AUTHORITY.exec(authority) ?? [];
  return { host: (address ?? name ?? authority).toLowerCase(), port: port ? Number(port) : undefined };
}

/** A path that is a whole URL goes through a proxy; the target is then the server that it names. */
export function targetOf(protocol: string, host: string, port: number | undefined, path: string): Target {
  if (ABSOLUTE_URL.test(path) && URL.canParse(path)) return targetOfUrl(new URL(path));
  return { protocol, host, port: port ?? defaultPort(protocol), path: path.startsWith('/') ? path : '' };
}

/** Leaves out any user name and password. */
export function targetOfUrl(url: URL, path = url.pathname + url.search): Target {
  const { host, port } = splitAuthority(url.host);
  return targetOf(url.protocol, host, port, path);
}

export function urlOf({ protocol, host, port, path }: Target): string {
  const name = host.includes(':') ? `[${host}]` : host;
  return `${protocol}//${name}${port === defaultPort(protocol) ? '' : `:${port}`}${path}`;
}

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:\/\//i;
/** `URL` would read the first as an address, and take the second for part of a name. */
const BARE_PORT = /^\d+(\/|$)/;
const SHELL_RESIDUE = /["'`${}]/;
const LOCAL_NAME = /^[^.[]+$|\.(local|localhost|internal|svc)$/;
const PRIVATE_ADDRESS =
  /^(0|10|127|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2,3}$|^\[(::1\]|f[cd][\da-f]{2}:)/;

/**
 * Reads an endpoint as people type it. With no scheme it gets `scheme`; failing that, only a host on a
 * private network gets plain HTTP.
 */
export function parseEndpoint(text: string, scheme?: 'http' | 'https'): URL | undefined {
  const typed = text.trim();
  if (/^https?:(?!\/\/)|^https?\/|^\/|\s/i.test(typed) || BARE_PORT.test(typed)) return undefined;
  const url = withScheme(typed, scheme);
  return url && !SHELL_RESIDUE.test(url.hostname) ? url : undefined;
}

function withScheme(typed: string, scheme: string | undefined): URL | undefined {
  try {
    if (HAS_SCHEME.test(typed)) return /^https?:/i.test(typed) ? new URL(typed) : undefined;
    if (scheme) return new URL(`${scheme}://${typed}`);
    const plain = new URL(`http://${typed}`);
    const isPrivate = LOCAL_NAME.test(plain.hostname) || PRIVATE_ADDRESS.test(plain.hostname);
    const secure = new URL(`https://${typed}`);
    // `URL` blanks a port that is its scheme's default.
    const isPort80 = secure.port === '80';
    return isPort80 || (isPrivate && plain.port !== '443') ? plain : secure;
  } catch {
    return undefined;
  }
}

/** Moves a URL's user name and password into the value of an `authorization` header. */
export function takeCredentials(url: URL): string | undefined {
  if (!url.username && !url.password) return undefined;
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  url.username = '';
  url.password = '';
  return `Basic ${btoa(bytes)}`;
}

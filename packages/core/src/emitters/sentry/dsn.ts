/** What a DSN says. */
export interface Dsn {
  /** Where envelopes go. It holds no key. */
  readonly url: URL;
  readonly publicKey: string;
  readonly secretKey: string | undefined;
  readonly orgId: string | undefined;
}

const KEY = /^[\w-]+$/;

/** The DSN's parts, or what is wrong with it, in words that quote none of it. */
export function parseDsn(text: string): Dsn | string {
  let url: URL;
  try {
    // Not `URL.canParse`: Node's accepts some very long hosts that the constructor refuses.
    url = new URL(text.trim());
  } catch {
    return 'it is not a URL';
  }
  const { protocol, username, password, origin, hostname, pathname } = url;
  if (protocol !== 'https:' && protocol !== 'http:') return 'its scheme is not http or https';
  if (!username) return 'it has no key before an @';
  if (!KEY.test(username + password)) return 'its key has characters other than letters, digits, _ and -';
  const path = pathname.split('/').filter(Boolean);
  const project = path.pop();
  if (project === undefined) return 'it does not end in a project id';
  return {
    url: new URL(`${origin}/${[...path, 'api', project, 'envelope'].join('/')}/`),
    publicKey: username,
    secretKey: password || undefined,
    orgId: /^o(\d+)\./.exec(hostname)?.[1],
  };
}

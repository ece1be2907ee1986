import type { Finding } from './findings.ts';

/** Read at an `@`: the name before it, and the domain. */
const ADDRESS =
  /(?<=([\w.+'\xc0-\u052f-]{1,64}))@(?:[A-Za-z\d\xc0-\u052f-]{1,63}\.){1,8}(?:xn--[a-z\d]{1,59}|[A-Za-z\xc0-\u052f]{2,24})(?![A-Za-z\d])/y;
/** `logo@2x.png`, and a package's version. */
const FILE = /\.(?:png|jpe?g|gif|webp|avif|svg|css|[cm]?[jt]sx?|json|tgz|service)$|@\d+\.\d+\./;
/** A URL's user or password, unless the user is itself an address. */
const IN_AUTHORITY = /(?<=:\/\/[^\s/"?,]{1,200})@(?![\w.-]{1,100}:[^\s/@]{1,100}@)/y;
/** The rest of an escape, or a quote, before the name. */
const LEAD = /(?:(?<=\\)(?:u[\da-fA-F]{4}|[nrtbf])|(?<=%)[\da-fA-F]{2})?['.]*/y;

/** Finds email addresses, but not `git@host:repo`, a URL's user, or `logo@2x.png`. */
export function findEmails(text: string, findings: Finding[]): void {
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
    ADDRESS.lastIndex = at;
    const match = ADDRESS.exec(text);
    if (!match || match[1] === 'git' || FILE.test(match[0])) continue;
    IN_AUTHORITY.lastIndex = at;
    if (IN_AUTHORITY.test(text)) continue;
    LEAD.lastIndex = at - (match[1] as string).length;
    LEAD.test(text);
    if (LEAD.lastIndex < at) findings.push({ start: LEAD.lastIndex, end: at + match[0].length });
  }
}

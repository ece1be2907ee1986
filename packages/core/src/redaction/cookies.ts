import { type Finding, replaceFindings } from './marker.ts';

// What has no name is all value, and so is `dG9rZW4=`.
const NAME = /^\s*(?:[\w!#$%&'*+.^`|~[\]-]+=(?!=*\s*$))?/;
const SET_COOKIE_ATTRIBUTE =
  /^\s*(?:secure|httponly|partitioned|(?:path|domain|max-age|samesite|priority)=[^,=]*|expires=\w+,[\w :-]*)$/i;

/** Finds every value in a Cookie or Set-Cookie header that starts at `offset` in some text. */
export function findCookieValues(header: string, isSetCookie: boolean, offset: number, findings: Finding[]) {
  let start = offset;
  for (const part of header.split(';')) {
    const isAttribute = isSetCookie && start > offset && SET_COOKIE_ATTRIBUTE.test(part);
    const kept = isAttribute ? part.length : (NAME.exec(part) as RegExpExecArray)[0].length;
    if (kept < part.length) findings.push({ start: start + kept, end: start + part.length });
    start += part.length + 1;
  }
}

/** Keeps a header's cookie names, and the attributes of a Set-Cookie. Every value goes. */
export function hideCookieValues(header: string, isSetCookie: boolean): string {
  const findings: Finding[] = [];
  findCookieValues(header, isSetCookie, 0, findings);
  return replaceFindings(header, findings);
}

import { type Finding, replaceFindings } from './findings.ts';

// What has no name is all value, and so is `dG9rZW4=`.
const NAME = /^\s*(?:[\w!#$%&'*+.^`|~[\]-]+=(?!=*\s*$))?/;
const SET_COOKIE_ATTRIBUTE =
  /^\s*(?:secure|httponly|partitioned|(?:path|domain|max-age|samesite|priority)=[^,=]*|expires=\w+,[\w :-]*)$/i;

/** Finds every value in a Cookie or Set-Cookie header that starts at `offset` in some text. */
export function findCookieValues(
  header: string,
  isSetCookie: boolean,
  isAllowed: (name: string) => boolean,
  offset: number,
  findings: Finding[],
) {
  let start = offset;
  for (const part of header.split(';')) {
    const isAttribute = isSetCookie && start > offset && SET_COOKIE_ATTRIBUTE.test(part);
    const kept = isAttribute ? part.length : (NAME.exec(part) as RegExpExecArray)[0].length;
    // Several Set-Cookie headers may be joined by commas, and only the first name was allowed.
    const isShown =
      kept < part.length &&
      part[kept - 1] === '=' &&
      !/,[^=,]*=/.test(part) &&
      isAllowed(part.slice(0, kept - 1).trim());
    if (kept < part.length && !isShown) findings.push({ start: start + kept, end: start + part.length });
    start += part.length + 1;
  }
}

/** Keeps a header's cookie names, and the attributes of a Set-Cookie. Every value goes, unless its name is allowed. */
export function hideCookieValues(
  header: string,
  isSetCookie: boolean,
  isAllowed: (name: string) => boolean,
): string {
  const findings: Finding[] = [];
  findCookieValues(header, isSetCookie, isAllowed, 0, findings);
  return replaceFindings(header, findings);
}

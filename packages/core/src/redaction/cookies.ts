import { REDACTED } from './marker.ts';

const NAME = /^\s*[\w!#$%&'*+.^`|~-]+=(?!=*\s*$)/;
const SET_COOKIE_ATTRIBUTE =
  /^\s*(?:secure|httponly|partitioned|(?:path|domain|max-age|samesite|priority)=[^,=]*|expires=\w+,[\w :-]*)$/i;

/** Keeps the names in a Cookie or Set-Cookie header, and the latter's attributes. Every value goes. */
export function hideCookieValues(header: string, isSetCookie: boolean): string {
  return header.replace(/[^;]+/g, (part, offset: number) => {
    if (part.trim() === '' || (isSetCookie && offset > 0 && SET_COOKIE_ATTRIBUTE.test(part))) return part;
    // What has no name is a value, and so is `dG9rZW4=`.
    return (NAME.exec(part)?.[0] ?? (part[0] === ' ' ? ' ' : '')) + REDACTED;
  });
}

/** The longest escape, `\u0000`, twice, so that a surrogate pair stays whole. */
const ESCAPED = /\\(?:u[dD][89abAB]..\\u....|u....|.)/sy;

/**
 * Ends the start of a JSON object or array with `note`, and closes whatever is open. The note ends the
 * string that was cut, if `canSplitString`, or else is one more member. Gives nothing for other text.
 */
export function closeJson(start: string, note: string, canSplitString: boolean): string | undefined {
  if (!/^\s*[{[]/.test(start)) return undefined;
  const closers: string[] = [];
  let isInString = false;
  let isKey = false;
  /** Just past the latest bracket or comma, where a member can start. */
  let memberStart = 0;
  let isAfterMember = false;
  let index = 0;
  for (; index < start.length; index++) {
    const character = start[index];
    if (isInString) {
      if (character === '"') isInString = false;
      if (character !== '\\') continue;
      ESCAPED.lastIndex = index;
      if (start.length - index < 12 || !ESCAPED.test(start)) break;
      index = ESCAPED.lastIndex - 1;
    } else if (character === '"') isInString = true;
    else if (character === ':') isKey = false;
    else if ('{[,]}'.includes(character as string)) {
      isAfterMember = character === '}' || character === ']';
      if (isAfterMember) closers.pop();
      else if (character !== ',') closers.push(character === '{' ? '}' : ']');
      if (closers.length === 0) return undefined;
      isKey = closers.at(-1) === '}';
      memberStart = index + 1;
    }
  }
  const open =
    isInString && !isKey && canSplitString
      ? start.slice(0, index)
      : `${start.slice(0, memberStart)}${isAfterMember ? ',' : ''}${closers.at(-1) === '}' ? '"…":' : ''}"`;
  const closed = `${open}${note}"${closers.reverse().join('')}`;
  try {
    JSON.parse(closed);
    return closed;
  } catch {
    return undefined;
  }
}

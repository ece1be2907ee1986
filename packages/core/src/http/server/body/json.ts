/** The object or array that `text` holds, if it is one. Of a cut text, the members that are whole. */
export function parseJson(text: string, isCut: boolean): object | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(isCut ? closeAfterLastMember(text) : text);
  } catch {
    return undefined;
  }
}

/** Drops the member that the cut falls in, so that no part of a string or a number is left. */
function closeAfterLastMember(text: string): string {
  const closers: string[] = [];
  let end = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (inString) {
      if (char === '\\') index++;
      else if (char === '"') inString = false;
    } else if (char === '"') {
      inString = true;
    } else if (char === ',') {
      end = index;
    } else if (char === '{' || char === '[') {
      closers.push(char === '{' ? '}' : ']');
      end = index + 1;
    } else if (char === '}' || char === ']') {
      closers.pop();
      end = index + 1;
    }
  }
  return text.slice(0, end) + closers.reverse().join('');
}

import type { Finding } from './marker.ts';

/** One escaped ASCII character, as URLs and JSON write it. */
export const ESCAPE = /%[0-7][\dA-Fa-f]|\\u00[0-7][\dA-Fa-f]|\\["'\\/nrt]/g;

/** Layers of JSON or percent-encoding that are seen through. */
export const MAX_ESCAPE_DEPTH = 3;

export const mayHaveEscapes = (text: string) => text.includes('%') || text.includes('\\');

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Undoes one layer of escapes. */
export function unescapeOnce(text: string): string {
  let result = '';
  let done = 0;
  // A loop over `test` makes no match objects, and is several times as fast as `replace` with a function.
  ESCAPE.lastIndex = 0;
  while (ESCAPE.test(text)) {
    const end = ESCAPE.lastIndex;
    if (text[end - 2] === '\\') {
      const letter = text[end - 1] as string;
      result += text.slice(done, end - 2) + (CONTROLS[letter] ?? letter);
    } else {
      const code = Number.parseInt(text.slice(end - 2, end), 16);
      result += text.slice(done, end - (text[end - 3] === '%' ? 3 : 6)) + String.fromCharCode(code);
    }
    done = end;
  }
  return result + text.slice(done);
}

/** Moves findings in `unescapeOnce(text)` to their places in `text`. */
export function toEscapedPlaces(text: string, findings: Finding[]): Finding[] {
  const places = new Uint32Array(text.length + 1);
  let count = 0;
  let index = 0;
  for (const match of text.matchAll(ESCAPE)) {
    while (index <= match.index) places[count++] = index++;
    index = match.index + match[0].length;
  }
  while (index <= text.length) places[count++] = index++;
  const place = (unescaped: number) => places[unescaped] as number;
  return findings.map(({ start, end, quote, replacement }) => ({
    replacement,
    start: place(start),
    end: place(end),
    quote: quote && [place(quote[0]), place(quote[1])],
  }));
}

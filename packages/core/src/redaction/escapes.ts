import type { Finding } from './marker.ts';

/** One escaped ASCII character, as URLs and JSON write it. */
export const ESCAPE = /%[0-7][\dA-Fa-f]|\\u00[0-7][\dA-Fa-f]|\\["'\\/nrt]/g;

/** Layers of JSON or percent-encoding that are seen through. */
export const MAX_ESCAPE_DEPTH = 3;

export const mayHaveEscapes = (text: string) => text.includes('%') || text.includes('\\');

const CONTROLS: Readonly<Record<string, string>> = { '\\n': '\n', '\\r': '\r', '\\t': '\t' };

/** Undoes one layer of escapes. */
export function unescapeOnce(text: string): string {
  return text.replace(ESCAPE, (escaped) =>
    escaped.length === 2
      ? (CONTROLS[escaped] ?? escaped.slice(1))
      : String.fromCharCode(Number.parseInt(escaped.slice(-2), 16)),
  );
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
  return findings.map(({ start, end, quote }) => ({
    start: place(start),
    end: place(end),
    quote: quote && [place(quote[0]), place(quote[1])],
  }));
}

import { codeAt, sliceOf } from './characters.ts';
import type { Finding } from './findings.ts';

/** One escaped ASCII character, as URLs and JSON write it. */
export const ESCAPE = /%[0-7][\dA-Fa-f]|\\u00[0-7][\dA-Fa-f]|\\["'\\/nrt]/g;

/** Layers of JSON or percent-encoding that are seen through. */
export const MAX_ESCAPE_DEPTH = 3;

export const mayHaveEscapes = (text: string) => text.includes('%') || text.includes('\\');

const BACKSLASH = 92;
const PERCENT = 37;
/** Pieces are joined in batches, as millions of live ones would stall the garbage collector. */
const BATCH = 2048;

const characterFor = (letter: string) =>
  letter === 'n' ? '\n' : letter === 'r' ? '\r' : letter === 't' ? '\t' : letter;

/** Undoes one layer of escapes. */
export function unescapeOnce(text: string): string {
  let result = '';
  let pieces: string[] = [];
  let done = 0;
  ESCAPE.lastIndex = 0;
  while (ESCAPE.test(text)) {
    const end = ESCAPE.lastIndex;
    if (codeAt(text, end - 2) === BACKSLASH) {
      pieces.push(sliceOf(text, done, end - 2), characterFor(sliceOf(text, end - 1, end)));
    } else {
      const start = end - (codeAt(text, end - 3) === PERCENT ? 3 : 6);
      pieces.push(
        sliceOf(text, done, start),
        String.fromCharCode(Number.parseInt(sliceOf(text, end - 2, end), 16)),
      );
    }
    done = end;
    if (pieces.length === BATCH) {
      result += pieces.join('');
      pieces = [];
    }
  }
  return result + pieces.join('') + text.slice(done);
}

const FORM_VALUE_WITH_PLUS = /=[^\s&"+=]*\+[^\s&"]*/g;

/** Reads each `+` in a form's values as a space. Nothing moves. */
export function withFormSpaces(text: string): string {
  return text.includes('+')
    ? text.replace(FORM_VALUE_WITH_PLUS, (value) => value.replaceAll('+', ' '))
    : text;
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

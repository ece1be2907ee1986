import { REDACTED } from '../model/marker.ts';

/** Where a secret lies in a text. `quote` goes on both sides of its marker, to keep JSON valid. */
export interface Finding {
  start: number;
  end: number;
  /** Its end was read from delimiters, which undoing the escapes inside it would blur. */
  isDelimited?: boolean;
  /** What stands in its place, if not the marker. */
  replacement?: string | undefined;
  /** The bounds of a quotation mark in the same text, which may be an escaped one. */
  quote?: readonly [start: number, end: number] | undefined;
}

/** Adds each place where `needle` stands. */
export function findLiteral(text: string, needle: string, findings: Finding[]): void {
  if (needle === '') return;
  for (let start = text.indexOf(needle); start >= 0; start = text.indexOf(needle, start + needle.length)) {
    findings.push({ start, end: start + needle.length });
  }
}

/** Puts one marker in place of each run of findings that touch. */
export function replaceFindings(text: string, findings: Finding[]): string {
  // A rule that matches part of an old marker then swallows it whole, and a second pass changes nothing.
  findLiteral(text, REDACTED, findings);
  findings.sort((a, b) => a.start - b.start || b.end - a.end);
  let result = '';
  let done = -1;
  for (const { start, end, quote, replacement = REDACTED } of findings) {
    if (start > done) {
      const mark = quote ? text.slice(...quote) : '';
      result += text.slice(Math.max(done, 0), start) + mark + replacement + mark;
    }
    done = Math.max(done, end);
  }
  return result + text.slice(Math.max(done, 0));
}

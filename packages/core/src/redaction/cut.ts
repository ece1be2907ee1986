import { REDACTED } from './marker.ts';

export const MAX_VALUE_BYTES = 16_384;

/** The first `length` characters, less half a surrogate pair or half a marker at the end. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  const marker = text.lastIndexOf(REDACTED, length - 1);
  if (marker >= 0 && marker + REDACTED.length > length) return text.slice(0, marker);
  return text.slice(0, (text.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length);
}

const encoder = new TextEncoder();
let scratch: Uint8Array | undefined;

/** How many characters from the start fit in `bytes` of UTF-8. */
export function fittingLength(text: string, bytes: number): number {
  if (text.length * 3 <= bytes) return text.length;
  if (bytes > MAX_VALUE_BYTES) return encoder.encodeInto(text, new Uint8Array(bytes)).read;
  scratch ??= new Uint8Array(MAX_VALUE_BYTES);
  return encoder.encodeInto(text, scratch.subarray(0, Math.max(bytes, 0))).read;
}

/** The note that ends a cut value. */
export function cutNote(original: string): string {
  const bytes = globalThis.Buffer?.byteLength(original) ?? encoder.encode(original).length;
  return `…[truncated from ${bytes} bytes]`;
}

/** Where the note of an earlier cut starts, or -1. */
export function cutNoteStart(text: string): number {
  if (!text.endsWith(' bytes]')) return -1;
  const note = /…\[truncated from \d{1,10} bytes\]$/.exec(text.slice(-40));
  return note ? text.length - note[0].length : -1;
}

import { REDACTED } from '../model/marker.ts';
import { closeJson } from './cut-json.ts';

const MAX_VALUE_BYTES = 16_384;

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
function fittingLength(text: string, bytes: number): number {
  if (text.length * 3 <= bytes) return text.length;
  if (bytes > MAX_VALUE_BYTES) return encoder.encodeInto(text, new Uint8Array(bytes)).read;
  scratch ??= new Uint8Array(MAX_VALUE_BYTES);
  return encoder.encodeInto(text, scratch.subarray(0, Math.max(bytes, 0))).read;
}

/** Whether the text takes at most `bytes` of UTF-8. */
export const fits = (text: string, bytes: number) =>
  text.length <= bytes && fittingLength(text, bytes) === text.length;

const MAX_TRIES = 5;
/** The note's ellipsis is one character and three bytes. */
const NOTE_EXTRA_BYTES = 2;
/** Room for the quotes and key around the note, and for a few closing brackets. */
const JSON_EXTRA_BYTES = 16;

/**
 * Cuts a redacted text so that, with its note, it fits in `bytes`. The new end can look like a secret, so
 * it goes through `redact` again.
 */
export function cut(text: string, note: string, bytes: number, redact: (text: string) => string): string {
  const room = bytes - note.length - NOTE_EXTRA_BYTES;
  if (room < 0) return bytes < 3 ? '' : '…';
  const json = cutJson(text, note, bytes, redact);
  if (json) return json;
  let body = text;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    body = redact(startOf(body, room - tries * 2 * REDACTED.length));
    if (fits(body, room)) return body + note;
  }
  return note;
}

function cutJson(text: string, note: string, bytes: number, redact: (text: string) => string) {
  let room = bytes - note.length - JSON_EXTRA_BYTES;
  let canSplitString = true;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const json = closeJson(startOf(text, room), note, canSplitString);
    if (!json) return undefined;
    const excess = encoder.encode(json).length - bytes;
    // Deep nesting needs more closing brackets, though never more than half of the room.
    if (excess > 0) room -= Math.min(excess + JSON_EXTRA_BYTES, (room >> 1) + JSON_EXTRA_BYTES);
    else if (redact(json) === json) return json;
    else canSplitString = false;
  }
  return undefined;
}

const startOf = (text: string, bytes: number) => clip(text, fittingLength(text, bytes));

/** The note that ends a cut value. */
export function cutNote(original: string): string {
  const bytes = globalThis.Buffer?.byteLength(original) ?? encoder.encode(original).length;
  return `…[truncated from ${bytes} bytes]`;
}

/** Where the note of an earlier cut starts, or -1. */
export function cutNoteStart(text: string): number {
  if (!text.endsWith(' bytes]')) return -1;
  const note = /\u2026\[truncated from \d{1,10} bytes\]$/.exec(text.slice(-40));
  return note ? text.length - note[0].length : -1;
}

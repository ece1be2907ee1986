// Version 1 of a line: {"v":1,"seq":…,<the record's members>,"prev":"…","hmac":"…"}
// The HMAC covers the line's own bytes up to `,"hmac"`, so no reader has to write JSON the way we do.
import { createHmac, timingSafeEqual } from 'node:crypto';

export const VERSION = 1;
/** No line that we write is longer. */
export const MAX_LINE_BYTES = 128 * 1024;

/** A place in a chain: the last line's number and HMAC. */
export interface Link {
  readonly seq: number;
  readonly hmac: string;
}

export interface Line extends Link {
  readonly version: number;
  readonly prev: string;
  readonly isAuthentic: boolean;
}

export const START: Link = { seq: 0, hmac: '0'.repeat(64) };

const OPENING = /^\{"v":(\d{1,9}),"seq":(\d{1,15}),/;
const ENDING = /,"prev":"([0-9a-f]{64})","hmac":"([0-9a-f]{64})"\}$/;
const HMAC_MEMBER_LENGTH = ',"hmac":""}'.length + 64;

const sign = (key: string, signed: string | Uint8Array) => createHmac('sha256', key).update(signed).digest();

/** The line that puts `record`, a JSON object with members, after `last`. */
export function writeLine(key: string, last: Link, record: string): Link & { text: string } {
  const seq = last.seq + 1;
  const signed = `{"v":${VERSION},"seq":${seq},${record.slice(1, -1)},"prev":"${last.hmac}"`;
  const hmac = sign(key, signed).toString('hex');
  return { seq, hmac, text: `${signed},"hmac":"${hmac}"}\n` };
}

/** `bytes` has one character for each byte (latin1), so that no decoding can hide a change. */
export function readLine(key: string, bytes: string): Line | undefined {
  const [, version, seq] = OPENING.exec(bytes) ?? [];
  const [, prev, hmac] = ENDING.exec(bytes.slice(-2 * HMAC_MEMBER_LENGTH)) ?? [];
  if (!seq || !prev || !hmac) return undefined;
  const expected = sign(key, Buffer.from(bytes.slice(0, -HMAC_MEMBER_LENGTH), 'latin1'));
  const isAuthentic = timingSafeEqual(expected, Buffer.from(hmac, 'hex'));
  return { version: Number(version), seq: Number(seq), prev, hmac, isAuthentic };
}

/** Without what editors and transfers put around a line: a byte-order mark, spaces, a carriage return. */
export function bare(bytes: string): string {
  let end = bytes.length;
  while (end > 0 && ' \t\r'.includes(bytes.charAt(end - 1))) end--;
  return bytes.slice(0, end).replace(/^(?:\xef\xbb\xbf)?[ \t]*/, '');
}

/** Whether a crash could have left `bytes` while writing the line after `last`. A power cut leaves zeros. */
export function isTorn(bytes: string, last: Link): boolean {
  if (bytes === '' || bytes.length > MAX_LINE_BYTES) return false;
  const [written = ''] = bytes.split('\0', 1);
  const opening = `{"v":${VERSION},"seq":${last.seq + 1},`;
  // More than one line's worth is no tear, but lines that lost their breaks.
  const runsOn = new RegExp(`\r|,"prev":"${last.hmac}","hmac":"[0-9a-f]{64}"\\}.`, 's');
  if (runsOn.test(written) || /[^\0]/.test(bytes.slice(written.length))) return false;
  return (written.startsWith(opening) || opening.startsWith(written)) && !isJson(bytes);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

import { outsideRender } from '../runtime/outside-render.ts';
import { builtin } from '../runtime/platform.ts';

export const INVALID_TRACE_ID = '0'.repeat(32);
export const INVALID_SPAN_ID = '0'.repeat(16);

// One call for random bytes serves hundreds of ids. They become hex a piece at a time, because an id keeps
// the string that it was cut from alive.
const RANDOM_BYTES = 16_384;
const POOL_BYTES = 1024;
let bytes: Buffer | undefined;
let converted = 0;
let pool = '';
let used = 0;

function randomHexPool(): string {
  if (!bytes || converted === RANDOM_BYTES) {
    bytes = builtin('crypto')?.randomBytes(RANDOM_BYTES);
    converted = 0;
  }
  converted += POOL_BYTES;
  if (bytes) return bytes.toString('hex', converted - POOL_BYTES, converted);
  const fromWeb = crypto.getRandomValues(new Uint8Array(POOL_BYTES));
  return Array.from(fromWeb, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function randomHex(length: number): string {
  if (used + length > pool.length) {
    pool = outsideRender(randomHexPool);
    used = 0;
  }
  used += length;
  return pool.slice(used - length, used);
}

export const newTraceId = (): string => randomHex(32);
export const newSpanId = (): string => randomHex(16);

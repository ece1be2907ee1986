import { outsideRender } from '../runtime/outside-render.ts';
import { builtin } from '../runtime/platform.ts';

export const INVALID_TRACE_ID = '0'.repeat(32);
export const INVALID_SPAN_ID = '0'.repeat(16);

// One call for random bytes, and one conversion to hex, serve hundreds of ids.
const POOL_BYTES = 2048;
let pool = '';
let used = 0;

function randomHexPool(): string {
  const fromNode = builtin('crypto')?.randomBytes(POOL_BYTES).toString('hex');
  if (fromNode) return fromNode;
  const bytes = crypto.getRandomValues(new Uint8Array(POOL_BYTES));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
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

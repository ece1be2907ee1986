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
    pool = randomHexPool();
    used = 0;
  }
  used += length;
  return pool.slice(used - length, used);
}

export const newTraceId = (): string => randomHex(32);
export const newSpanId = (): string => randomHex(16);

/** Whether something from outside the tracer has well-formed ids, neither of them all zeros. */
export function hasValidIds(context: unknown): context is { traceId: string; spanId: string } {
  const { traceId, spanId } = (context ?? {}) as Record<string, unknown>;
  return (
    typeof traceId === 'string' &&
    typeof spanId === 'string' &&
    /^(?!0{32})[\da-f]{32}$/.test(traceId) &&
    /^(?!0{16})[\da-f]{16}$/.test(spanId)
  );
}

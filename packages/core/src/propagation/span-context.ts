import { RANDOM_FLAG, SAMPLED_FLAG, type SpanContext } from '../model/record.ts';
import { parseTraceState } from './tracestate.ts';

/** The flags that W3C defines. The others must be sent as zero. */
export const KNOWN_FLAGS = SAMPLED_FLAG | RANDOM_FLAG;

const TRACE_ID = /^(?!0{32})[0-9a-f]{32}$/;
const SPAN_ID = /^(?!0{16})[0-9a-f]{16}$/;

/** A copy of a span context that the app supplied, fit to send; `undefined` if its ids are not valid. */
export function validSpanContext(value: unknown): SpanContext | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const { traceId, spanId, traceFlags, traceState, isRemote } = value as Record<keyof SpanContext, unknown>;
  if (typeof traceId !== 'string' || !TRACE_ID.test(traceId)) return undefined;
  if (typeof spanId !== 'string' || !SPAN_ID.test(spanId)) return undefined;
  return {
    traceId,
    spanId,
    traceFlags: typeof traceFlags === 'number' ? traceFlags & KNOWN_FLAGS : 0,
    traceState: (typeof traceState === 'string' && parseTraceState(traceState)) || undefined,
    isRemote: isRemote === true,
  };
}

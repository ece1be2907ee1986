// Zipkin's B3. Both propagators read both forms, the single header first; they differ in what they write.
import { SAMPLED_FLAG } from '../model/record.ts';
import { firstValue } from './header-text.ts';
import type { Extraction, HeaderReader, Propagator, SamplingState } from './propagator.ts';
import { decisionOf } from './sampling-state.ts';
import { validSpanContext } from './span-context.ts';

const TRACE_ID = 'x-b3-traceid';
const SPAN_ID = 'x-b3-spanid';
const SAMPLED = 'x-b3-sampled';
const FLAGS = 'x-b3-flags';

const SINGLE = /^([0-9a-f]{16,32})-([0-9a-f]{16})(?:-([01d]))?(?:-[0-9a-f]{16})?$/;
const SINGLE_STATES = new Map<unknown, SamplingState>([
  ['1', 'accept'],
  ['0', 'deny'],
  ['d', 'debug'],
]);
/** The words are from tracers that predate the specification. */
const MULTI_STATES = new Map<unknown, SamplingState>([
  ['1', 'accept'],
  ['true', 'accept'],
  ['0', 'deny'],
  ['false', 'deny'],
]);

const MALFORMED: Extraction = { invalid: true };

function parentFrom(
  traceId: string | undefined,
  spanId: string | undefined,
  state: SamplingState = 'undecided',
): Extraction {
  const spanContext = validSpanContext({
    traceId: traceId?.length === 16 ? traceId.padStart(32, '0') : traceId,
    spanId,
    traceFlags: state === 'accept' || state === 'debug' ? SAMPLED_FLAG : 0,
    isRemote: true,
  });
  if (!spanContext) return MALFORMED;
  return { spanContext, sampling: state === 'accept' || state === 'deny' ? undefined : state };
}

function readSingle(headers: HeaderReader): Extraction | undefined {
  const header = firstValue(headers.get('b3'));
  if (header === undefined) return undefined;
  const sampling = SINGLE_STATES.get(header);
  if (sampling) return { sampling };
  const match = SINGLE.exec(header);
  return match ? parentFrom(match[1], match[2], SINGLE_STATES.get(match[3])) : MALFORMED;
}

function readMulti(headers: HeaderReader): Extraction | undefined {
  const traceId = firstValue(headers.get(TRACE_ID));
  const spanId = firstValue(headers.get(SPAN_ID));
  const sampled = firstValue(headers.get(SAMPLED))?.toLowerCase();
  const sampling = firstValue(headers.get(FLAGS)) === '1' ? 'debug' : MULTI_STATES.get(sampled);
  if (sampled !== undefined && !sampling) return MALFORMED;
  if (traceId === undefined && spanId === undefined) return sampling && { sampling };
  return parentFrom(traceId, spanId, sampling);
}

function extract(headers: HeaderReader): Extraction | undefined {
  const single = readSingle(headers);
  if (single && !single.invalid) return single;
  const multi = readMulti(headers);
  return single ? { ...multi, invalid: true } : multi;
}

/** B3, written as the single `b3` header. */
export const b3Propagator: Propagator = {
  fields: ['b3'],
  extract,

  inject({ spanContext, sampling }, set) {
    const span = validSpanContext(spanContext);
    if (!span) return;
    const sampled = decisionOf(span, sampling);
    const state = sampling === 'debug' ? '-d' : sampled === undefined ? '' : `-${Number(sampled)}`;
    set('b3', `${span.traceId}-${span.spanId}${state}`);
  },
};

/** B3, written as the `X-B3-*` headers. */
export const b3MultiPropagator: Propagator = {
  fields: [TRACE_ID, SPAN_ID, SAMPLED, FLAGS],
  extract,

  inject({ spanContext, sampling }, set) {
    const span = validSpanContext(spanContext);
    if (!span) return;
    set(TRACE_ID, span.traceId);
    set(SPAN_ID, span.spanId);
    const sampled = decisionOf(span, sampling);
    if (sampling === 'debug') set(FLAGS, '1');
    else if (sampled !== undefined) set(SAMPLED, sampled ? '1' : '0');
  },
};

// An instrumentation of `node:http` sees a request before any adapter does. The two share its span.
import { activeContext } from '../context/context.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import { shared } from '../runtime/shared.ts';
import type { LocalTrace, TracedSpan } from './local-trace.ts';
import type { RecordingSpan } from './recording-span.ts';
import type { UnrecordedSpan } from './silent-span.ts';
import type { TracerCore } from './tracer.ts';

const parentIds = shared('offered parents', () => new WeakMap<LocalTrace, string | undefined>());

/** Makes `span` its trace's request span, for an adapter to adopt if the request reaches one. */
export function offerRequestSpan(span: TracedSpan, parentSpanId: string | undefined): void {
  parentIds.set(span.trace, parentSpanId);
  span.trace.request = span;
  span.trace.handover = 'offered';
  span.trace.tracer.hasHandovers = true;
}

/** The span on offer for this request. If the adapter ignores it or distrusts its headers, that trace is dropped. */
export function adoptRequestSpan(
  tracer: TracerCore,
  from: PropagatedContext,
  ignored: boolean,
): RecordingSpan | UnrecordedSpan | undefined {
  const trace = activeContext().span?.trace;
  if (trace?.handover !== 'offered' || trace.tracer !== tracer) return undefined;
  const span = trace.request as RecordingSpan | UnrecordedSpan;
  if (span.recorded && !span.isRecording()) return undefined;
  const fits =
    !ignored &&
    parentIds.get(trace) === from.spanContext?.spanId &&
    (from.baggage !== undefined || trace.baggage === undefined);
  trace.handover = fits ? 'adopted' : 'discarded';
  return fits ? span : undefined;
}

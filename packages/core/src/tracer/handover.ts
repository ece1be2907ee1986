// An instrumentation of `node:http` sees a request before any adapter does. The two share its span.
import { activeContext } from '../context/context.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import { shared } from '../runtime/shared.ts';
import type { LocalTrace, TracedSpan } from './local-trace.ts';
import type { TracerCore } from './tracer.ts';

const parentIds = shared('offered parents', () => new WeakMap<LocalTrace, string | undefined>());

/** Makes `span` its trace's request span, for an adapter to adopt if the request reaches one. */
export function offerRequestSpan(span: TracedSpan, parentSpanId: string | undefined): void {
  parentIds.set(span.trace, parentSpanId);
  span.trace.request = span;
  span.trace.handover = 'offered';
  span.trace.tracer.hasHandovers = true;
}

/** The trace that an instrumentation began for the request that is arriving, if one did. */
export function offeredTrace(tracer: TracerCore): LocalTrace | undefined {
  const trace = activeContext().span?.trace;
  if (trace?.handover !== 'offered' || trace.tracer !== tracer) return undefined;
  return trace.request?.recorded && !trace.request.isRecording() ? undefined : trace;
}

/** Whether an offered trace took no more and no less from the headers than `from`. */
export function beganFrom(trace: LocalTrace, { spanContext, baggage }: PropagatedContext): boolean {
  return (
    parentIds.get(trace) === spanContext?.spanId && (baggage !== undefined || trace.baggage === undefined)
  );
}

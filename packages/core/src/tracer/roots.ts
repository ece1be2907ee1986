// The first span of a local trace, and the sampling decision that is made with it.
import { INVALID_SPAN_ID, INVALID_TRACE_ID, newSpanId, newTraceId } from '../model/ids.ts';
import { RANDOM_FLAG, SAMPLED_FLAG } from '../model/record.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import type { RootStart } from './boundary.ts';
import { beganFrom, offeredTrace } from './handover.ts';
import { newLocalTrace, type TracedSpan } from './local-trace.ts';
import { RecordingSpan } from './recording-span.ts';
import { UnrecordedSpan } from './silent-span.ts';
import type { TracerCore } from './tracer.ts';
import type { Span } from './types.ts';

/** A new root, or the one that an instrumentation has begun for the same request. */
export function createRoot(
  tracer: TracerCore,
  root: RootStart,
  from: PropagatedContext,
  ignored: boolean,
): RecordingSpan | UnrecordedSpan {
  const offered = tracer.hasHandovers && root.method !== undefined && offeredTrace(tracer);
  if (!offered) return newRoot(tracer, root, from, ignored);
  if (!ignored && beganFrom(offered, from)) {
    offered.handover = 'adopted';
    return offered.request as RecordingSpan | UnrecordedSpan;
  }
  // The adapter ignores the request, or distrusts its headers.
  const span = newRoot(tracer, root, from, ignored);
  offered.handover = 'discarded';
  offered.successor = span;
  return span;
}

export function newRoot(
  tracer: TracerCore,
  root: RootStart,
  from: PropagatedContext,
  ignored: boolean,
): RecordingSpan | UnrecordedSpan {
  const { enabled } = tracer.settings;
  const { name, kind, method, target, attributes } = root;
  const { spanContext: parent, sampling: parentSampling } = from;
  const traceId = parent?.traceId ?? (enabled ? newTraceId() : INVALID_TRACE_ID);
  const decision =
    enabled && !ignored
      ? tracer.started.sampling.head({
          traceId,
          parent,
          parentSampling,
          name,
          kind,
          method,
          target,
          attributes,
        })
      : undefined;
  const sampled = decision?.sampled === true;
  const inherited = parent?.traceFlags ?? RANDOM_FLAG;
  const flags = enabled ? (inherited & RANDOM_FLAG) | (sampled ? SAMPLED_FLAG : 0) : inherited;
  const trace = newLocalTrace(
    tracer,
    traceId,
    flags,
    decision ? decision.traceState : parent?.traceState,
    from.baggage,
  );
  trace.sampling = decision?.sampling;
  trace.ignored = decision === undefined;
  if (!enabled || (sampled && parentSampling === 'debug')) trace.onwardSampling = parentSampling;
  tracer.counters.spansStarted++;
  if (!sampled) {
    tracer.counters.spansSampledOut++;
    return new UnrecordedSpan(trace, enabled ? newSpanId() : (parent?.spanId ?? INVALID_SPAN_ID));
  }
  const span = new RecordingSpan(trace, name, kind, undefined);
  span.parentSpanId = parent?.spanId;
  span.parentIsRemote = parent?.isRemote === true;
  return span;
}

/** A root that no sampler is asked about, or a child of `during` if that is recorded. */
export function recordAlways(
  tracer: TracerCore,
  name: string,
  during: TracedSpan | undefined,
  describe: (span: Span) => void,
): void {
  const parent = during?.recorded ? (during as RecordingSpan) : undefined;
  const trace = parent?.trace ?? newLocalTrace(tracer, newTraceId(), SAMPLED_FLAG | RANDOM_FLAG);
  trace.request ??= during?.trace.request;
  const span = new RecordingSpan(trace, name, 'internal', parent);
  span.sensitive = during?.sensitive === true;
  describe(span);
  tracer.counters.spansStarted++;
  tracer.started.emit(span.toRecord(), trace);
}

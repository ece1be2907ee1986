import type { Baggage } from '../model/baggage.ts';
import type { HeaderReader, SamplingState } from '../propagation/propagator.ts';
import type { SecretHolder } from '../redaction/trace-secrets.ts';
import type { SampledTrace } from '../sampling/sampling.ts';
import type { TracerCore } from './tracer.ts';
import type { Span } from './types.ts';

/** The part of a trace that one tracer makes under one root. It holds no child, so none outlives its end. */
export interface LocalTrace extends SampledTrace, SecretHolder {
  readonly tracer: TracerCore;
  readonly traceId: string;
  readonly traceFlags: number;
  readonly traceState: string | undefined;
  /** What the next service is told beside the flags. */
  onwardSampling?: SamplingState | undefined;
  /** What arrived with a remote parent. */
  readonly baggage: Baggage | undefined;
  /** The span of the HTTP request that it serves. */
  request: TracedSpan | undefined;
  /** A request that nothing observes. Its secrets are learned only if something asks for them. */
  unread: { readonly headers: HeaderReader; readonly target: string } | undefined;
  /** Once set, every span that has not left yet hides its values. */
  sensitive: boolean;
  /** Left out by `ignore` or `enabled`, and so not even counted in metrics. */
  ignored: boolean;
  /** Set where an instrumentation began the request: what our own adapter has made of that since. */
  handover?: 'offered' | 'adopted' | 'discarded';
  /** The request's span in the trace that replaced this discarded one. */
  successor?: TracedSpan;
  /** How many of its recorded spans have not ended. */
  openSpans: number;
  /** Runs once each of its recorded spans is on its way out. */
  onSpanEnd: (() => void) | undefined;
}

/** The trace that holds this one's secrets: the request's, even where another tracer traces that. */
export function privacyOf(trace: LocalTrace): LocalTrace {
  return trace.request?.trace ?? trace;
}

/** Like `privacyOf`, with the request's secrets learned even if it is not sampled. */
export function secretHolderOf(trace: LocalTrace): LocalTrace {
  const holder = privacyOf(trace);
  const { unread } = holder;
  if (unread) {
    holder.unread = undefined;
    holder.tracer.settings.gate.learnRequest(holder, unread.headers, unread.target);
  }
  return holder;
}

/** A span that belongs to a trace, recorded or not. */
export interface TracedSpan extends Span {
  readonly trace: LocalTrace;
  readonly spanId: string;
  /** Unlike `isRecording()`, it stays true after the end. */
  readonly recorded: boolean;
  /** Whether its end matters: it is recorded, or watchers want its duration. */
  readonly timed: boolean;
  discarded: boolean;
  /** Whether it, and all beneath it, hides its values. */
  readonly sensitive: boolean;
}

/** By shape, since the span may come from another copy of core. */
export function isTracedSpan(value: unknown): value is TracedSpan {
  return (value as Partial<TracedSpan> | null | undefined)?.trace?.tracer !== undefined;
}

export function newLocalTrace(
  tracer: TracerCore,
  traceId: string,
  traceFlags: number,
  traceState?: string,
  baggage?: Baggage,
): LocalTrace {
  return {
    tracer,
    traceId,
    traceFlags,
    traceState,
    baggage,
    onwardSampling: undefined,
    request: undefined,
    unread: undefined,
    sensitive: false,
    ignored: false,
    openSpans: 0,
    onSpanEnd: undefined,
    secrets: undefined,
    sampling: undefined,
  };
}

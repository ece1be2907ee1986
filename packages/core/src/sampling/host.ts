import type { Attributes, SpanContext, SpanKind, SpanRecord } from '../model/record.ts';
import type { SamplingState } from '../propagation/propagator.ts';

/** A local trace, with one slot that belongs to sampling. */
export interface SampledTrace {
  sampling: unknown;
}

/** What sampling needs from its tracer. */
export interface SamplingHost<Trace> {
  readonly service: string;
  redact(raw: SpanRecord, trace: Trace | undefined): SpanRecord;
  guard<Result>(what: string, callback: () => Result): Result | undefined;
  untraced<Result>(work: () => Result): Result;
  keep(raw: SpanRecord, trace: Trace): void;
  drop(count: number): void;
}

/** What is known of a root before any work. */
export interface RootFacts {
  readonly traceId: string;
  readonly parent: SpanContext | undefined;
  readonly parentSampling?: SamplingState | undefined;
  readonly name: string;
  readonly kind: SpanKind;
  readonly method: string | undefined;
  /** The path and the query. */
  readonly target: string | undefined;
  /** Costly. */
  readonly attributes: (() => Attributes) | undefined;
}

/** Calls the app's own function, outside any trace. A throw, or a promise, gives `undefined`. */
export function askUser<Result>(host: SamplingHost<never>, what: string, ask: () => Result) {
  const answer = host.guard(what, () => host.untraced(ask));
  return answer instanceof Promise ? undefined : answer;
}

import type { SpanContext, SpanKind, SpanRecord, SpanStatus } from '../model/record.ts';
import type { RequestSummary } from '../model/request.ts';
import type { Carrier } from '../propagation/carrier.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import type { SamplingOptions } from '../sampling/options.ts';
import type { SamplingStats } from '../sampling/sampling.ts';

export type { RequestSummary };

/** Milliseconds since the epoch, or a `Date`. */
export type TimeInput = number | Date;

/**
 * Values to record. Objects are copied as they are at that moment, and `undefined` is skipped. A function
 * with no parameters is called for its value, only if the span is recorded.
 */
export type AttributesInput = Readonly<Record<string, unknown>>;

/** A span to point to, and why. */
export interface Link {
  readonly context: SpanContext;
  readonly attributes?: AttributesInput | undefined;
}

/** A timed piece of work. No method throws, and after `end()` none has any effect. */
export interface Span extends Disposable {
  /** Records a copy of any value: later changes to an object don't reach the span. */
  setAttribute(key: string, value: unknown): this;
  /** Records several values, as `setAttribute` does. */
  setAttributes(attributes: AttributesInput): this;
  /** Records something that happened, at `time` or now. */
  addEvent(name: string, attributes?: AttributesInput, time?: TimeInput): this;
  /** Points to a related span, in this trace or another. */
  addLink(link: Link): this;
  /** Adds an `exception` event, with the error's causes. It leaves the status alone. */
  recordException(error: unknown, time?: TimeInput): this;
  /** `ok` is final. OpenTelemetry's codes 0, 1 and 2 work too. */
  setStatus(status: { code: SpanStatus['code'] | 0 | 1 | 2; message?: string | undefined }): this;
  /** Replaces the name that it started with. */
  updateName(name: string): this;
  /** False once it has ended, and in a trace that is not sampled. */
  isRecording(): boolean;
  /** Its ids and flags, for a link or a parent. */
  spanContext(): SpanContext;
  /** Ends it, at `time` or now. Only the first call counts. */
  end(time?: TimeInput): void;
}

/** How a span starts. */
export interface SpanOptions {
  /** Default: `internal`. */
  kind?: SpanKind | undefined;
  /** The values that it starts with. */
  attributes?: AttributesInput | undefined;
  /** Related spans, in this trace or another. */
  links?: readonly Link[] | undefined;
  /** A span, or what `extract()` returned; `null` starts a new trace. Default: the current span. */
  parent?: Span | PropagatedContext | null | undefined;
  /** Default: now. */
  startTime?: TimeInput | undefined;
  /** Hides the values of this span and of all beneath it. Names, timing and status stay. */
  sensitive?: boolean | undefined;
}

/** Watches recorded spans. Each call gets a copy, redacted at that moment. */
export interface SpanListener {
  /** Called as a span starts. */
  open?(span: SpanRecord): void;
  /** Called when an open span changes. */
  update?(span: SpanRecord): void;
  /** Called as a span ends. */
  close?(span: SpanRecord): void;
}

/** Hears of every request that is not ignored, sampled or not. */
export type RequestListener = (request: RequestSummary) => void;

/** The limit of a `flush()` or a `shutdown()`. */
export interface FlushOptions {
  /** Default: 10,000. */
  timeoutMs?: number | undefined;
}

/** Totals since the tracer was configured, summed over its emitters. */
export interface FlushResult {
  readonly delivered: number;
  readonly dropped: number;
  readonly pending: number;
}

/** One emitter's counters: `accepted = delivered + dropped + pending`. */
export interface EmitterStats extends FlushResult {
  readonly name: string;
  readonly accepted: number;
  readonly droppedByReason: Readonly<Record<string, number>>;
  readonly queueBytes: number;
}

/** A tracer's counters, since it was configured. */
export interface Stats extends FlushResult {
  readonly spansStarted: number;
  /** Of the spans started, those that sampling or `ignore` left out. */
  readonly spansSampledOut: number;
  readonly spansOpen: number;
  /** Spans that were sent without the app having ended them. */
  readonly spansUnfinished: number;
  /** Inbound requests and messages with a malformed trace header. */
  readonly invalidHeaders: number;
  /** Errors thrown by listeners, hooks and other functions of the app's. */
  readonly callbackErrors: number;
  readonly droppedByReason: Readonly<Record<string, number>>;
  readonly queueBytes: number;
  readonly emitters: readonly EmitterStats[];
  /** The rules' matches and the tail buffer. */
  readonly sampling: SamplingStats;
}

/** Makes spans and sends them to its emitters. */
export interface Tracer {
  /** Runs `work` in a new span, which ends when it returns, throws or settles. */
  span<Result>(name: string, work: (span: Span) => Result): Result;
  span<Result>(name: string, options: SpanOptions, work: (span: Span) => Result): Result;
  /** Starts a span for the caller to end. It becomes the current span only inside `withSpan()`. */
  startSpan(name: string, options?: SpanOptions): Span;
  /** The span of the running code. Outside a trace, one that does nothing. */
  currentSpan(): Span;
  /** Writes the current trace's headers to `carrier`, or to a new object, and returns it. */
  inject(): Record<string, string>;
  inject<Target extends Carrier>(carrier: Target): Target;
  /** Reads trace headers, for a span's `parent` option. */
  extract(carrier: Carrier | null | undefined): PropagatedContext;
  /** Returns a function that removes the listener. */
  addSpanListener(listener: SpanListener): () => void;
  /** Returns a function that removes the listener. */
  addRequestListener(listener: RequestListener): () => void;
  /** Replaces the sampling options, rules included, while the app runs. */
  setSampling(options: SamplingOptions): void;
  /** Sends what is queued, until it is all gone or the time is up. Never rejects. */
  flush(options?: FlushOptions): Promise<FlushResult>;
  /** Sends open spans as unfinished, flushes, and closes the emitters. Never rejects. */
  shutdown(options?: FlushOptions): Promise<FlushResult>;
  /** A copy of its counters. */
  stats(): Stats;
}

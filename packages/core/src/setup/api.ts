// The tracer's methods as plain functions.
import { activeContext } from '../context/context.ts';
import type { Carrier } from '../propagation/carrier.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import type { SamplingOptions } from '../sampling/options.ts';
import { isTracedSpan } from '../tracer/local-trace.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type {
  FlushOptions,
  FlushResult,
  RequestListener,
  Span,
  SpanListener,
  SpanOptions,
  Stats,
} from '../tracer/types.ts';
import { defaultTracer } from './registry.ts';

/** A span stays with its parent's tracer, so that a library's spans go where the request's go. */
function tracerFor(options?: unknown): TracerCore {
  try {
    const parent = (options as SpanOptions | undefined)?.parent;
    if (isTracedSpan(parent)) return parent.trace.tracer;
  } catch {
    // The tracer reports options that can't be read.
  }
  return activeContext().span?.trace.tracer ?? defaultTracer();
}

/** Runs `work` in a new span, which ends when it returns, throws or settles. */
export function span<Result>(name: string, work: (span: Span) => Result): Result;
export function span<Result>(name: string, options: SpanOptions, work: (span: Span) => Result): Result;
export function span(name: string, second: unknown, third?: (span: Span) => unknown): unknown {
  return tracerFor(second).span(name, second as SpanOptions, third as (span: Span) => unknown);
}

/** Starts a span for the caller to end. It becomes the current span only inside `withSpan()`. */
export function startSpan(name: string, options?: SpanOptions): Span {
  return tracerFor(options).startSpan(name, options);
}

/** Writes the current trace's headers to `carrier`, or to a new object, and returns it. */
export function inject(): Record<string, string>;
export function inject<Target extends Carrier>(carrier: Target): Target;
export function inject(carrier: Carrier = {}): Carrier {
  return tracerFor().inject(carrier);
}

/** Reads trace headers, for a span's `parent` option. Missing or malformed ones start a new trace. */
export function extract(carrier: Carrier | null | undefined): PropagatedContext {
  return tracerFor().extract(carrier);
}

/** Watches the default tracer's spans. Returns a function that removes the listener. */
export function addSpanListener(listener: SpanListener): () => void {
  return defaultTracer().addSpanListener(listener);
}

/** Hears of the default tracer's requests, sampled or not. Returns a function that removes the listener. */
export function addRequestListener(listener: RequestListener): () => void {
  return defaultTracer().addRequestListener(listener);
}

/** Replaces the default tracer's sampling options, rules included, while the app runs. */
export function setSampling(options: SamplingOptions): void {
  defaultTracer().setSampling(options);
}

/** Sends what the default tracer has queued, until it is all gone or the time is up. Never rejects. */
export function flush(options?: FlushOptions): Promise<FlushResult> {
  return defaultTracer().flush(options);
}

/** Sends the default tracer's open spans as unfinished, flushes, and closes its emitters. Never rejects. */
export function shutdown(options?: FlushOptions): Promise<FlushResult> {
  return defaultTracer().shutdown(options);
}

/** The default tracer's counters. */
export function stats(): Stats {
  return defaultTracer().stats();
}

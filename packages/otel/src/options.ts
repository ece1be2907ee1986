import type { Context } from '@opentelemetry/api';
import type { Scope, Span, SpanOptions, Tracer } from '@spanloom/core';

/** A span that a library is about to start through the OpenTelemetry API. */
export interface SpanRequest {
  readonly scope: Scope;
  readonly name: string;
  /** In core's terms. `parent` is always set: a span, a remote parent, or `null`. */
  readonly options: SpanOptions;
  /** The parent, if it is a span of this process. */
  readonly parent: Span | undefined;
  readonly context: Context;
}

/**
 * Takes over a span as it starts. Return a span, or any object with a span's methods: it gets the library's
 * calls. Return `undefined` to leave the span out, and its children join its parent.
 *
 * The span that becomes current is the one whose id the result's `spanContext()` gives, among those from
 * `start`, the parent and the request's span; failing that, the result if it is one of core's, or the parent.
 * A wrapper of any other span of core's names it in a `wrapped` property.
 */
export type AdaptSpan = (
  request: SpanRequest,
  start: (name: string, options?: SpanOptions) => Span,
) => Span | undefined;

/** The options of `registerOpenTelemetry()`. */
export interface OpenTelemetryOptions {
  /** The tracer for spans that begin a trace; others stay with their parent's. Default: the default tracer. */
  tracer?: Tracer | undefined;
  /** Renames, replaces or leaves out the spans that libraries start. */
  adaptSpan?: AdaptSpan | undefined;
}

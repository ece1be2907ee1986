import type { Link, Span, SpanContext } from '@spanloom/core';
import { bridge } from '@spanloom/core/bridge';

// The stored form is fixed, whichever propagators the tracer has for its headers.
const STORED = /^00-([0-9a-f]{32})-([0-9a-f]{16})-([0-9a-f]{2})$/;

/** The string to store for `span`, unless tracing is off. */
export function traceparentOf(span: Span): string | undefined {
  const context = bridge.validSpanContext(span.spanContext());
  return context && `00-${context.traceId}-${context.spanId}-0${context.traceFlags}`;
}

/** The context in a stored string, unless it is missing or corrupt. */
export function contextIn(stored: unknown): SpanContext | undefined {
  // A CHAR column pads its value.
  const match = typeof stored === 'string' && STORED.exec(stored.trim());
  if (!match) return undefined;
  const [, traceId, spanId, flags = ''] = match;
  return bridge.validSpanContext({ traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true });
}

/** A link to the stored context, or none. */
export function linksTo(stored: unknown): Link[] {
  const context = contextIn(stored);
  return context ? [{ context }] : [];
}

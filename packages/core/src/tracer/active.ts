// The parts of the API that need only the context, and so no tracer.
import { activeContext, type Context, runInContext } from '../context/context.ts';
import { isTracedSpan, type TracedSpan } from './local-trace.ts';
import { NO_SPAN } from './silent-span.ts';
import type { Span } from './types.ts';

/** The span that the running code is in. Outside a trace, a span that does nothing. */
export function currentSpan(): Span {
  return activeContext().span ?? NO_SPAN;
}

/** The span of the request being served, from any depth. Outside one, a span that does nothing. */
export function requestSpan(): Span {
  return activeContext().span?.trace.request ?? NO_SPAN;
}

/** Runs `work` with `span` as the current span, and leaves it open. */
export function withSpan<Result>(span: Span, work: () => Result): Result {
  return isTracedSpan(span) ? runInContext(contextFor(span, activeContext()), work) : work();
}

/** `outer` with `span` as its span. */
export function contextFor(span: TracedSpan, outer: Context): Context {
  return { span, baggage: baggageFor(span, outer), foreign: outer.foreign };
}

/** Entering a trace takes on the baggage that it arrived with. */
export function baggageFor(span: TracedSpan, outer: Context): Context['baggage'] {
  const entering = outer.span?.trace !== span.trace;
  return (entering && span.trace.baggage) || outer.baggage;
}

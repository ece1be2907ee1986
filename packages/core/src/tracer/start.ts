// Which kind of span a call gets, and under which parent.
import type { Context } from '../context/context.ts';
import { epochMillis } from '../model/clock.ts';
import { baggageFor } from './active.ts';
import { eagerAttributes, propagatedFrom, type SpanOrigin } from './boundary.ts';
import { isTracedSpan, type TracedSpan } from './local-trace.ts';
import { kindFrom, RecordingSpan } from './recording-span.ts';
import { newRoot } from './roots.ts';
import { UnrecordedSpan } from './silent-span.ts';
import { TimedSpan } from './timed-span.ts';
import type { TracerCore } from './tracer.ts';
import type { SpanOptions } from './types.ts';

/** Throws only if `options` can't be read. */
export function startSpanIn(
  tracer: TracerCore,
  context: Context,
  name: string,
  options: SpanOptions,
  origin: SpanOrigin | undefined,
): TracedSpan {
  const parent = options.parent === undefined ? (context.span ?? context.foreign?.parent) : options.parent;
  const suppressed = context.foreign?.suppressed === true;
  const local = isTracedSpan(parent) ? parent : undefined;
  const isOwn = local?.trace.tracer === tracer;
  const sensitive =
    options.sensitive === true || local?.sensitive === true || context.span?.sensitive === true;
  if (isOwn && !local.recorded) {
    tracer.counters.spansStarted++;
    tracer.counters.spansSampledOut++;
    const timed = tracer.isTimed(local.trace) && !suppressed;
    // A sensitive mark needs a span of its own: it covers what lies beneath, and not the rest of the trace.
    if (!timed && !local.timed && sensitive === local.sensitive) return local;
    const child = timed
      ? new TimedSpan(local.trace, local.spanId, name, kindFrom(options.kind), options.startTime)
      : new UnrecordedSpan(local.trace, local.spanId);
    child.sensitive = sensitive;
    return child;
  }
  let span: RecordingSpan | UnrecordedSpan;
  if (isOwn && !suppressed) {
    const kind = kindFrom(options.kind);
    tracer.counters.spansStarted++;
    span = new RecordingSpan(local.trace, name, kind, local as RecordingSpan);
  } else {
    span = startRoot(tracer, name, options, parent, suppressed, origin);
    span.trace.request = local?.trace.request;
  }
  span.sensitive = sensitive;
  if (!span.recorded) return span;
  if (origin) span.scope = origin.scope;
  const { startTime, attributes, links } = options;
  if (startTime !== undefined) span.startTime = epochMillis(startTime) ?? span.startTime;
  if (attributes !== undefined) span.attributes.setAll(attributes, span);
  if (Array.isArray(links)) for (const link of links) span.addLink(link);
  tracer.open(span, baggageFor(span, context));
  return span;
}

function startRoot(
  tracer: TracerCore,
  name: string,
  options: SpanOptions,
  parent: SpanOptions['parent'],
  suppressed: boolean,
  origin: SpanOrigin | undefined,
): RecordingSpan | UnrecordedSpan {
  const kind = kindFrom(options.kind);
  const attributes = () => eagerAttributes(options.attributes);
  const root = { name, kind, method: origin?.method, target: origin?.target, attributes };
  const span = newRoot(tracer, root, propagatedFrom(parent), suppressed);
  if (span.recorded || !tracer.isTimed(span.trace)) return span;
  return new TimedSpan(span.trace, span.spanId, name, kind, options.startTime);
}

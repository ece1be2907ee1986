import type { Companion, SpanWatcher } from '../tracer/companions.ts';
import { isTracedSpan } from '../tracer/local-trace.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type { Span, Tracer } from '../tracer/types.ts';
import { flushedAtExit } from './exit.ts';
import { defaultTracer } from './registry.ts';

const coreOf = (tracer: Tracer | undefined) => (tracer as TracerCore | undefined) ?? defaultTracer();

/** Flushes and shuts down `companion` with `tracer`, or the default one. Returns a function that detaches it. */
export function attachTo(tracer: Tracer | undefined, companion: Companion): () => void {
  const core = coreOf(tracer);
  flushedAtExit().add(core);
  return core.companions.add(companion);
}

/** Shows all spans to `watcher`. Meanwhile unsampled spans are timed. Returns a function that stops it. */
export function watchSpans(tracer: Tracer | undefined, watcher: SpanWatcher): () => void {
  return coreOf(tracer).watchers.add(watcher);
}

/** Ends a span without sending it. It is counted as sampled out. */
export function discardSpan(span: Span): void {
  if (isTracedSpan(span) && (span.isRecording() || span.timed)) span.discarded = true;
  span.end();
}

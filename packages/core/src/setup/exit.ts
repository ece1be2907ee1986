import { activeContext } from '../context/context.ts';
import { hostProcess, isNode } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import { failSpan } from '../tracer/follow.ts';
import type { TracerCore } from '../tracer/tracer.ts';

/** Under the promised two seconds, which include noticing that a request is stuck. */
const EXIT_FLUSH_MS = 1800;

/** The tracers to flush as the process ends. The first call adds the process's listeners. */
export function flushedAtExit(): Set<TracerCore> {
  return shared('exit', () => {
    const tracers = new Set<TracerCore>();
    if (isNode) listenForExit(tracers);
    return tracers;
  });
}

function listenForExit(tracers: ReadonlySet<TracerCore>): void {
  // A flush gives the event loop work, so 'beforeExit' comes again after it. All rounds share one budget.
  let budgetMs = EXIT_FLUSH_MS;
  let isFirstRound = true;
  hostProcess?.on?.('beforeExit', async () => {
    for (const tracer of tracers) tracer.endOpenSpans();
    const waiting = [...tracers].filter(
      (tracer) => tracer.hasPending() || (isFirstRound && tracer.companions.all.length > 0),
    );
    isFirstRound = false;
    if (waiting.length === 0 || budgetMs < 1) return;
    const startedAt = performance.now();
    await Promise.all(waiting.map((tracer) => tracer.flush({ timeoutMs: budgetMs })));
    budgetMs -= performance.now() - startedAt;
  });
  // A monitor can't change how the process dies. The 'exit' that follows writes the record and the open spans.
  hostProcess?.on?.('uncaughtExceptionMonitor', (error, origin) => {
    const { span: during } = activeContext();
    for (const tracer of during ? [during.trace.tracer] : tracers) {
      tracer.recordAlways('uncaught exception', during, (span) => {
        failSpan(span.setAttribute('spanloom.origin', origin), error);
      });
    }
  });
  hostProcess?.on?.('exit', () => {
    for (const tracer of tracers) tracer.closeSync();
  });
}

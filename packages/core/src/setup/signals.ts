import { log } from '../runtime/log.ts';
import { hostProcess } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import type { TracerCore } from '../tracer/tracer.ts';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

/** From now on, SIGTERM and SIGINT flush those of `tracers` that ask for it. */
export function listenForSignals(tracers: ReadonlySet<TracerCore>): void {
  shared('signals', () => {
    for (const signal of SIGNALS) listen(signal, tracers);
  });
}

function listen(signal: NodeJS.Signals, tracers: ReadonlySet<TracerCore>): void {
  // First and once: other handlers then see the listeners that they would have seen without ours, which
  // some count to decide whether to exit, and a second signal ends the wait.
  hostProcess?.prependOnceListener?.(signal, async () => {
    const flushing = [...tracers].filter((tracer) => tracer.settings.signalFlushMs !== undefined);
    if (hostProcess?.listenerCount?.(signal)) {
      // The app decides when to stop. It may drop its handler and send the signal again.
      queueMicrotask(() => listen(signal, tracers));
      for (const tracer of flushing) void tracer.flush({ timeoutMs: tracer.settings.signalFlushMs });
      return;
    }
    await Promise.all(flushing.map(lastFlush));
    hostProcess?.kill?.(hostProcess.pid as number, signal);
  });
}

/** It leaves the emitters open, since process 1 of a container outlives the signal. */
async function lastFlush(tracer: TracerCore): Promise<void> {
  const deadline = performance.now() + (tracer.settings.signalFlushMs ?? 0);
  // The second round is for the requests that came in during the first.
  for (let round = 0; round < 2; round++) {
    tracer.endOpenSpans();
    await tracer.flush({ timeoutMs: Math.max(deadline - performance.now(), 0) });
  }
  tracer.flushSync();
  const { pending } = tracer.stats();
  if (pending > 0) log.warn(`Stopping with ${pending} records not delivered. Only a spool keeps them.`);
}

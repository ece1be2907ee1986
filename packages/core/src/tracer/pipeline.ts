import type { SpanRecord } from '../model/record.ts';
import { MAX_TIMER_MS } from '../runtime/platform.ts';
import { Outlet } from './outlet.ts';
import type { Settings } from './settings.ts';
import type { EmitterStats, Stats } from './types.ts';

export type DeliveryStats = Pick<
  Stats,
  'delivered' | 'dropped' | 'pending' | 'droppedByReason' | 'queueBytes' | 'emitters'
>;

/** The way out for finished spans: through the gate, then to every emitter. */
export class Pipeline {
  private readonly settings: Settings;
  private readonly outlets: readonly Outlet[];

  constructor(settings: Settings) {
    this.settings = settings;
    this.outlets = settings.emitters.map((emitter) => new Outlet(emitter, settings));
  }

  send(raw: SpanRecord): void {
    if (this.outlets.length === 0) return;
    const record = this.settings.gate.span(raw);
    for (const outlet of this.outlets) outlet.span(record);
  }

  async flush(timeoutMs: number, { holdProcess = true } = {}): Promise<void> {
    const deadline = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    // The one timer that holds the process: the emitters' own sockets don't, and the caller is waiting.
    const timeUp = new Promise((resolve) => {
      timer = setTimeout(resolve, Math.min(timeoutMs, MAX_TIMER_MS));
      if (!holdProcess) timer.unref?.();
    });
    await Promise.race([timeUp, Promise.all(this.outlets.map((outlet) => outlet.flush(deadline.signal)))]);
    clearTimeout(timer);
    deadline.abort();
  }

  flushSync(): void {
    for (const outlet of this.outlets) outlet.flushSync();
  }

  close(): void {
    for (const outlet of this.outlets) outlet.close();
  }

  emitterStats(): EmitterStats[] {
    return this.outlets.map((outlet) => outlet.stats());
  }
}

export function sumOf(emitters: readonly EmitterStats[]): DeliveryStats {
  const total = (counter: 'delivered' | 'dropped' | 'pending' | 'queueBytes') =>
    emitters.reduce((sum, emitter) => sum + emitter[counter], 0);
  const reasons = new Map<string, number>();
  for (const [reason, count] of emitters.flatMap((emitter) => Object.entries(emitter.droppedByReason))) {
    reasons.set(reason, (reasons.get(reason) ?? 0) + count);
  }
  return {
    delivered: total('delivered'),
    dropped: total('dropped'),
    pending: total('pending'),
    droppedByReason: Object.fromEntries(reasons),
    queueBytes: total('queueBytes'),
    emitters,
  };
}

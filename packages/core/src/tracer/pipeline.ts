import { untraced } from '../context/context.ts';
import type { Handover, Signal } from '../emitters/emitter.ts';
import type { SpanRecord } from '../model/record.ts';
import { SENSITIVE_ATTRIBUTE } from '../redaction/conventions.ts';
import { createSampling, type Sampling } from '../sampling/sampling.ts';
import { applyBeforeSend, type BeforeSend } from './before-send.ts';
import type { SpanWatcher } from './companions.ts';
import type { Listeners } from './listeners.ts';
import { type LocalTrace, secretHolderOf } from './local-trace.ts';
import { Outlet, type OutletHost } from './outlet.ts';
import { RequestHold } from './request-hold.ts';
import type { Settings } from './settings.ts';
import type { EmitterStats, Stats } from './types.ts';
import { within } from './within.ts';

export type DeliveryStats = Pick<
  Stats,
  'delivered' | 'dropped' | 'pending' | 'droppedByReason' | 'queueBytes' | 'emitters'
>;

/** What a pipeline needs from its tracer. */
export interface PipelineHost extends OutletHost {
  readonly watchers: Listeners<SpanWatcher>;
  sampledOut(count: number): void;
  tellKept(record: SpanRecord): void;
}

/** The way out for finished spans: tail sampling, `beforeSend`, the gate, then every emitter. */
export class Pipeline {
  readonly sampling: Sampling<LocalTrace>;
  private readonly settings: Settings;
  private readonly host: PipelineHost;
  private readonly outlets: readonly Outlet[];
  private readonly hold = new RequestHold((raw, trace) => this.emit(raw, trace));
  private inBeforeSend = false;

  constructor(settings: Settings, host: PipelineHost) {
    this.settings = settings;
    this.host = host;
    // Before any emitter starts, since it may still refuse its options.
    this.sampling = createSampling<LocalTrace>(settings.sampling, {
      service: String(settings.resource['service.name']),
      redact: (raw, trace) => this.redact(raw, trace),
      guard: (what, callback) => host.guard(what, callback),
      untraced,
      keep: (raw, trace) => {
        if (this.outlets.length > 0 || host.watchers.all.length > 0) this.hold.pass(raw, trace);
      },
      drop: (count) => host.sampledOut(count),
    });
    this.outlets = settings.emitters.map((emitter) => new Outlet(emitter, settings, host));
  }

  /** The only way from a raw record to one that may be seen. */
  redact(raw: SpanRecord, trace: LocalTrace | undefined, sensitive = false): SpanRecord {
    const privacy = trace && secretHolderOf(trace);
    const marked =
      sensitive || privacy?.sensitive
        ? { ...raw, attributes: { ...raw.attributes, [SENSITIVE_ATTRIBUTE]: true } }
        : raw;
    return this.settings.gate.span(marked, privacy?.secrets);
  }

  /** Passes on every span that is still being held for a decision or for its request. */
  drain(): void {
    this.sampling.drain();
    this.hold.releaseAll();
  }

  /** Sends a span at once, past sampling. */
  emit(raw: SpanRecord, trace: LocalTrace): void {
    const { beforeSend } = this.settings;
    // A span that the hook itself makes skips it, or it would never return.
    const changed = beforeSend && !this.inBeforeSend ? this.runBeforeSend(beforeSend, raw) : raw;
    if (!changed) {
      // A hook that failed may have been about to remove something, so its span is withheld.
      for (const outlet of this.outlets) outlet.skip(changed === null ? 'before_send' : 'before_send_error');
      return;
    }
    const record = this.redact(
      changed,
      trace,
      changed !== raw && raw.attributes[SENSITIVE_ATTRIBUTE] === true,
    );
    for (const outlet of this.outlets) outlet.span(record);
    if (this.host.watchers.all.length > 0) this.host.tellKept(record);
  }

  private runBeforeSend(hook: BeforeSend, raw: SpanRecord): SpanRecord | null | undefined {
    const { limits } = this.settings;
    this.inBeforeSend = true;
    const changed = this.host.guard('beforeSend', () => untraced(() => applyBeforeSend(hook, raw, limits)));
    this.inBeforeSend = false;
    return changed;
  }

  send(signal: Signal, deliver: Handover): number {
    let taken = 0;
    for (const outlet of this.outlets) if (outlet.send(signal, deliver)) taken++;
    return taken;
  }

  flush(timeoutMs: number, { holdProcess = true } = {}): Promise<void> {
    this.hold.releaseAll();
    return within(timeoutMs, holdProcess, (deadline) => this.outlets.map((outlet) => outlet.flush(deadline)));
  }

  flushSync(): void {
    for (const outlet of this.outlets) outlet.flushSync();
  }

  retire(): void {
    for (const outlet of this.outlets) outlet.retire();
  }

  /** Closes at once, and gives the emitters' own clean-up `timeoutMs` to settle. */
  async close(timeoutMs = 0): Promise<void> {
    this.sampling.close();
    const closing = this.outlets.map((outlet) => outlet.close());
    if (timeoutMs > 0) await within(timeoutMs, true, () => closing);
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

import { untraced } from '../context/context.ts';
import type { Emitter, EmitterSink, Handover, Signal } from '../emitters/emitter.ts';
import { describeException } from '../model/exception.ts';
import type { SpanRecord } from '../model/record.ts';
import { log } from '../runtime/log.ts';
import type { Listeners } from './listeners.ts';
import type { Settings } from './settings.ts';
import type { EmitterStats, RequestListener } from './types.ts';

/** What an outlet needs from its tracer. */
export interface OutletHost {
  readonly requestListeners: Listeners<RequestListener>;
  guard<Result>(what: string, callback: () => Result): Result | undefined;
}

/** One emitter as a tracer sees it: started, counted, and unable to throw into the app or another emitter. */
export class Outlet {
  private readonly name: string;
  private readonly settings: Settings;
  private readonly droppedByReason = new Map<string, number>();
  private readonly skipsSpans: boolean;
  private sink: EmitterSink | undefined;
  private stopListening: (() => void) | undefined;
  /** Kept to tell which signals it took, so that their late records are counted. */
  private closedSink: EmitterSink | undefined;
  private closed = false;
  private accepted = 0;
  private delivered = 0;
  private dropped = 0;

  constructor(emitter: Emitter, settings: Settings, host: OutletHost) {
    this.name = emitter.name;
    this.settings = settings;
    this.sink = this.attempt(() =>
      emitter.start({
        resource: settings.resource,
        spool: settings.spool,
        guard: (what, callback) => host.guard(what, callback),
        added: (count) => {
          if (!this.closed) this.accepted += count;
        },
        // A report that comes after the close has already been counted as a drop.
        delivered: (count) => {
          if (!this.closed) this.delivered += count;
        },
        dropped: (count, reason) => {
          if (!this.closed) this.drop(count, reason);
        },
        untraced,
      }),
    );
    this.skipsSpans = this.sink?.skipsSpans === true;
    if (this.sink?.request) {
      this.stopListening = host.requestListeners.add((summary) =>
        this.attempt(() => this.sink?.request?.(summary)),
      );
    }
  }

  get pending(): number {
    return this.accepted - this.delivered - this.dropped;
  }

  span(record: SpanRecord): void {
    if (this.skipsSpans) return;
    this.accepted++;
    if (!this.sink) {
      this.drop(1, this.closed ? 'shutdown' : 'emitter_error');
      return;
    }
    try {
      this.sink.span(record);
    } catch (error) {
      this.drop(1, 'emitter_error');
      this.report(error);
    }
  }

  /** Hands over a record of another signal, and says whether this emitter takes that signal. */
  send(signal: Signal, deliver: Handover): boolean {
    const sink = this.sink ?? this.closedSink;
    if (!sink?.[signal] || sink.takes?.(signal) === false) return false;
    this.accepted++;
    if (this.closed || typeof deliver === 'string') {
      this.drop(1, typeof deliver === 'string' ? deliver : 'shutdown');
      return false;
    }
    try {
      deliver(sink, this.name);
      return true;
    } catch (error) {
      this.drop(1, 'emitter_error');
      this.report(error);
      return false;
    }
  }

  /** Counts a span that was never handed over. */
  skip(reason: string): void {
    if (this.skipsSpans) return;
    this.accepted++;
    this.drop(1, reason);
  }

  async flush(deadline: AbortSignal): Promise<void> {
    try {
      await untraced(() => this.sink?.flush?.(deadline));
    } catch (error) {
      this.report(error);
    }
  }

  flushSync(): void {
    this.attempt(() => this.sink?.flushSync?.());
  }

  /** For an outlet that is being replaced, and only has its queue left to send. */
  retire(): void {
    this.stopListening?.();
  }

  /** All but the emitter's own clean-up is done at once, as an exiting process needs. */
  async close(): Promise<void> {
    this.retire();
    const closing = this.attempt(() => this.sink?.close?.());
    this.closedSink ??= this.sink;
    this.sink = undefined;
    this.closed = true;
    const lost = this.pending;
    this.drop(lost, 'shutdown');
    if (lost > 0)
      log.warn(
        `${this.name}: closed with ${lost} ${lost === 1 ? 'record' : 'records'} not delivered. ` +
          'If the backend is up, await shutdown() before process.exit().',
      );
    await Promise.resolve(closing).catch((error) => this.report(error));
  }

  stats(): EmitterStats {
    const { name, accepted, delivered, dropped, pending } = this;
    const droppedByReason = Object.fromEntries(this.droppedByReason);
    const queueBytes = this.attempt(() => this.sink?.queuedBytes?.()) ?? 0;
    return { name, accepted, delivered, dropped, pending, droppedByReason, queueBytes };
  }

  private drop(count: number, reason: string): void {
    if (count === 0) return;
    this.dropped += count;
    this.droppedByReason.set(reason, (this.droppedByReason.get(reason) ?? 0) + count);
  }

  private attempt<Result>(work: () => Result): Result | undefined {
    try {
      return untraced(work);
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  private report(error: unknown): void {
    const message = this.settings.gate.text(describeException(error).message);
    log.warnOnce(`emitter ${this.name} threw`, `${this.name}: the emitter threw: ${message}`);
  }
}

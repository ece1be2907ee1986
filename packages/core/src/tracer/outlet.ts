import { untraced } from '../context/context.ts';
import type { Emitter, EmitterSink } from '../emitters/emitter.ts';
import { describeException } from '../model/exception.ts';
import type { SpanRecord } from '../model/record.ts';
import { log } from '../runtime/log.ts';
import type { Settings } from './settings.ts';
import type { EmitterStats } from './types.ts';

/** One emitter as a tracer sees it: started, counted, and unable to throw into the app or another emitter. */
export class Outlet {
  private readonly name: string;
  private readonly settings: Settings;
  private readonly droppedByReason = new Map<string, number>();
  private sink: EmitterSink | undefined;
  private closed = false;
  private accepted = 0;
  private delivered = 0;
  private dropped = 0;

  constructor(emitter: Emitter, settings: Settings) {
    this.name = emitter.name;
    this.settings = settings;
    this.sink = this.attempt(() =>
      emitter.start({
        resource: settings.resource,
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
  }

  get pending(): number {
    return this.accepted - this.delivered - this.dropped;
  }

  span(record: SpanRecord): void {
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

  /** Counts a span that was never handed over. */
  skip(reason: string): void {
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

  close(): void {
    this.attempt(() => this.sink?.close?.());
    this.sink = undefined;
    this.closed = true;
    const lost = this.pending;
    if (lost === 0) return;
    this.drop(lost, 'shutdown');
    log.warn(`${this.name}: closed with ${lost} ${lost === 1 ? 'span' : 'spans'} not delivered.`);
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

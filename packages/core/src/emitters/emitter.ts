import type { Attributes, SpanRecord } from '../model/record.ts';

/** A destination for spans. Making one opens nothing; each tracer that is given it calls `start`. */
export interface Emitter {
  /** Its name in `stats()` and in warnings. */
  readonly name: string;
  start(host: EmitterHost): EmitterSink;
}

/** What a tracer offers to an emitter. Every span handed to the sink is reported here, exactly once. */
export interface EmitterHost {
  /** The service's attributes, redacted. */
  readonly resource: Attributes;
  delivered(count: number): void;
  /** `reason` is a short snake_case word, such as `queue_full`: it becomes a key in `stats()`. */
  dropped(count: number, reason: string): void;
  /** Runs `work` outside any trace. Start timers and requests in it, so that they are never traced. */
  untraced<Result>(work: () => Result): Result;
}

/** A started emitter. None of its timers or sockets may keep the process alive. */
export interface EmitterSink {
  /** Takes a finished, redacted span, which other emitters share. If it throws, the span counts as dropped. */
  span(record: SpanRecord): void;
  /**
   * Sends what it holds at once, and settles when that is done. The tracer keeps the process alive
   * meanwhile, and aborts `deadline` when it stops waiting.
   */
  flush?(deadline: AbortSignal): Promise<void>;
  /** Writes what it can without the event loop, as the process exits. */
  flushSync?(): void;
  /** Releases everything, after a last flush. The tracer counts what is still unreported as dropped. */
  close?(): void;
  /** The bytes that it holds for delivery. */
  queuedBytes?(): number;
}

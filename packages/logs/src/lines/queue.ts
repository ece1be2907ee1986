import { log } from '@spanloom/core/adapter';

/** What became of a log's records. `recorded` is the sum of `written`, `pending` and all of `dropped`. */
export interface LineStats {
  readonly recorded: number;
  readonly written: number;
  readonly pending: number;
  /** By reason, such as `queue_full` or `write_failed`. */
  readonly dropped: Readonly<Record<string, number>>;
}

/** How many lines were written, and why the rest were not. */
export interface Written {
  readonly count: number;
  readonly error?: unknown;
}

export interface Destination {
  /** Never rejects. */
  write(lines: readonly string[]): Promise<Written>;
  /** Writes as the process exits. `unsettled` are the lines of a `write` that has not answered. */
  writeAtExit(unsettled: readonly string[], queued: readonly string[]): Written;
}

const DEFAULT_QUEUE_SIZE = 4096;
const MAX_QUEUE_BYTES = 8 * 1024 * 1024;
/** Few enough that preparing one batch doesn't hold up the event loop. */
const MAX_BATCH_SIZE = 256;

/** Holds lines for a destination that may be slow, within limits, and accounts for each. */
export class LineQueue {
  private readonly name: string;
  private readonly destination: Destination;
  private readonly maxSize: number;
  private readonly dropped: Record<string, number> = {};
  private queued: string[] = [];
  private writing: string[] = [];
  private waiters: { until: number; resolve(): void }[] = [];
  private bytes = 0;
  private recorded = 0;
  private written = 0;
  private settled = 0;
  private isDraining = false;

  constructor(name: string, destination: Destination, maxSize = DEFAULT_QUEUE_SIZE) {
    this.name = name;
    this.destination = destination;
    this.maxSize = maxSize;
  }

  add(line: string): void {
    const bytes = Buffer.byteLength(line);
    if (this.pending >= this.maxSize || this.bytes + bytes > MAX_QUEUE_BYTES) {
      this.refuse('queue_full', 'they come faster than they can be written');
      return;
    }
    this.recorded++;
    this.bytes += bytes;
    this.queued.push(line);
    if (this.isDraining) return;
    this.isDraining = true;
    setImmediate(() => void this.drain());
  }

  /** Counts a record that never joins the queue. */
  refuse(reason: string, why: string): void {
    this.recorded++;
    this.drop(1, reason, why);
  }

  /** Settles when the lines added so far have, however many come after them. */
  flush(): Promise<void> {
    if (this.pending === 0) return Promise.resolve();
    return new Promise((resolve) => this.waiters.push({ until: this.settled + this.pending, resolve }));
  }

  flushSync(): void {
    if (this.pending === 0) return;
    const { writing, queued } = this;
    this.writing = [];
    this.queued = [];
    this.settle([...writing, ...queued], this.destination.writeAtExit(writing, queued));
  }

  stats(): LineStats {
    const { recorded, written, pending } = this;
    return { recorded, written, pending, dropped: { ...this.dropped } };
  }

  private get pending(): number {
    return this.queued.length + this.writing.length;
  }

  private async drain(): Promise<void> {
    while (this.queued.length > 0) {
      const batch = this.queued.splice(0, MAX_BATCH_SIZE);
      this.writing = batch;
      const outcome = await this.destination.write(batch);
      if (this.writing !== batch) continue;
      this.writing = [];
      this.settle(batch, outcome);
    }
    this.isDraining = false;
  }

  private settle(lines: readonly string[], { count, error }: Written): void {
    for (const line of lines) this.bytes -= Buffer.byteLength(line);
    this.written += count;
    this.settled += lines.length;
    const cause = (error as { code?: string } | undefined)?.code ?? 'an error';
    if (count < lines.length) this.drop(lines.length - count, 'write_failed', `a write failed (${cause})`);
    for (const { until, resolve } of this.waiters) if (until <= this.settled) resolve();
    this.waiters = this.waiters.filter(({ until }) => until > this.settled);
  }

  private drop(count: number, reason: string, why: string): void {
    this.dropped[reason] = (this.dropped[reason] ?? 0) + count;
    log.warnOnce(`${this.name} is dropping records: ${why}. Its stats() count them as ${reason}.`);
  }
}

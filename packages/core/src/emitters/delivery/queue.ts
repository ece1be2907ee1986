import type { Format, Run } from './backend.ts';
import { ByteWriter } from './byte-writer.ts';
import type { Limits } from './limits.ts';

/** Encoded records that travel together. */
export interface Batch<Group> {
  /** Rises from one batch to the next. */
  readonly id: number;
  readonly runs: readonly Run<Group>[];
  readonly count: number;
  readonly bytes: number;
  firstFailedAt?: number;
}

/** Encodes records as they come, and holds them in batches until each is released. */
export class BatchQueue<Item, Group> {
  /** Both include the batches that are being sent. */
  count = 0;
  bytes = 0;

  private readonly format: Format<Item, Group>;
  private readonly limits: Limits;
  private readonly waiting: Batch<Group>[] = [];
  private readonly taken = new Set<Batch<Group>>();
  private lastId = 0;

  // The batch that is still filling.
  private readonly out = new ByteWriter();
  private runStarts: { group: Group; start: number }[] = [];
  private filling = 0;

  constructor(format: Format<Item, Group>, limits: Limits) {
    this.format = format;
    this.limits = limits;
  }

  get hasSealedBatch(): boolean {
    return this.waiting.length > 0;
  }

  get isFilling(): boolean {
    return this.filling > 0;
  }

  /** Returns the reason if the record was refused. If encoding throws, the queue is as it was. */
  add(item: Item): 'queue_full' | 'too_large' | undefined {
    const { out, limits } = this;
    if (this.count >= limits.maxQueueSize) return 'queue_full';

    const group = this.format.groupOf(item);
    const start = out.length;
    try {
      this.format.write(item, out);
    } catch (error) {
      this.rewind(start);
      throw error;
    }
    const size = out.length - start;
    if (this.bytes + size > limits.maxQueueBytes) {
      this.rewind(start);
      return size > limits.maxQueueBytes ? 'too_large' : 'queue_full';
    }

    if (out.length > limits.maxBatchBytes) this.sealAt(start);
    if (this.filling === 0 || this.runStarts[this.runStarts.length - 1]?.group !== group) {
      this.runStarts.push({ group, start: out.length - size });
    }
    this.filling++;
    this.count++;
    this.bytes += size;
    if (this.filling >= limits.maxBatchSize || out.length >= limits.maxBatchBytes) this.seal();
    return undefined;
  }

  /** Ends the batch that is filling, and returns the id of the newest batch. */
  seal(): number {
    this.sealAt(this.out.length);
    return this.lastId;
  }

  /** The oldest batch that isn't being sent. Hand it to `putBack` or `release` afterwards. */
  take(): Batch<Group> | undefined {
    const batch = this.waiting.shift();
    if (batch) this.taken.add(batch);
    return batch;
  }

  putBack(batch: Batch<Group>): void {
    this.taken.delete(batch);
    const newer = this.waiting.findIndex((other) => other.id > batch.id);
    this.waiting.splice(newer < 0 ? this.waiting.length : newer, 0, batch);
  }

  release(batch: Batch<Group>): void {
    this.taken.delete(batch);
    this.count -= batch.count;
    this.bytes -= batch.bytes;
  }

  /** The id of the oldest batch that hasn't been released; `Infinity` if there is none. */
  oldestId(): number {
    let oldest = this.waiting[0]?.id ?? Infinity;
    for (const { id } of this.taken) oldest = Math.min(oldest, id);
    return oldest;
  }

  clear(): void {
    this.seal();
    this.waiting.length = 0;
    this.taken.clear();
    this.count = 0;
    this.bytes = 0;
  }

  private sealAt(end: number): void {
    if (this.filling === 0) return;
    const bytes = this.out.take(end);
    const runs = this.runStarts.map(({ group, start }, index, starts) => ({
      group,
      bytes: bytes.subarray(start, starts[index + 1]?.start),
    }));
    this.waiting.push({ id: ++this.lastId, runs, count: this.filling, bytes: end });
    this.runStarts = [];
    this.filling = 0;
    this.rewind(this.out.length);
  }

  private rewind(length: number): void {
    this.out.length = length;
    this.out.shrink(Math.max(this.limits.maxBatchBytes * 4, length * 2, 65_536));
  }
}

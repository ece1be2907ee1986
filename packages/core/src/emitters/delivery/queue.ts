import type { Format } from './backend.ts';
import { Backlog, type BacklogOwner } from './backlog.ts';
import { Batch, extendGroups, sum } from './batch.ts';
import { ByteWriter } from './byte-writer.ts';
import { FAILED, NO_TRACE } from './failed-traces.ts';
import type { Limits } from './limits.ts';
import type { Receipt } from './receipt.ts';
import type { StoredBatch } from './store.ts';

/** With more destinations than this, the batch that has been filling longest is sealed early. */
const MAX_FILLING = 64;

const NO_OWNER: BacklogOwner = { resource: {}, evicted() {} };

/** A batch that still takes records. */
class Filling {
  readonly out = new ByteWriter();
  destination: string | undefined;
  /** How many records it holds. */
  length = 0;
  // Overwritten by each batch: new arrays would outlive a collection, which makes V8 enlarge its young space.
  readonly sizes: number[] = [];
  readonly traces: number[] = [];
  counts: number[] = [];
  receipts: (Receipt | undefined)[] | undefined;
  groups: { group: unknown; length: number }[] = [];
}

/** Encodes records as they come, into a batch for each destination, within the queue's limits. */
export class BatchQueue<Item, Group> {
  readonly backlog: Backlog<Group>;
  /** The id of the newest batch. */
  lastId = 0;

  private readonly format: Format<Item, Group>;
  private readonly limits: Limits;
  private readonly owner: BacklogOwner;
  /** Those that hold a record. */
  private readonly filling = new Map<string | undefined, Filling>();
  /** The one last written to; when it is empty, it serves the next new destination. */
  private current = new Filling();
  private fillingLength = 0;
  private fillingBytes = 0;

  constructor(format: Format<Item, Group>, limits: Limits, owner = NO_OWNER) {
    this.format = format;
    this.limits = limits;
    this.owner = owner;
    this.backlog = new Backlog(limits, owner);
  }

  /** Like `bytes`, it includes the batches that are being sent. */
  get length(): number {
    return this.backlog.length + this.fillingLength;
  }

  get bytes(): number {
    return this.backlog.bytes + this.fillingBytes;
  }

  get isFilling(): boolean {
    return this.fillingLength > 0;
  }

  /** Returns the reason if the record was refused. If encoding throws, the queue is as it was. */
  add(item: Item, receipt?: Receipt): 'queue_full' | 'too_large' | undefined {
    const { format, limits } = this;
    const group = format.groupOf(item);
    const count = format.countOf?.(item);
    let trace = format.traceOf?.(item) ?? NO_TRACE;
    if (format.isFailed?.(item)) {
      this.backlog.failedTraces.add(trace);
      trace = FAILED;
    }
    const batch = this.fillingFor(format.destinationOf?.(item));
    const { out } = batch;
    const start = out.length;
    try {
      format.write(item, out);
    } catch (error) {
      this.rewind(out, start);
      throw error;
    }
    const size = out.length - start;
    if (size > limits.maxRecordBytes) {
      this.rewind(out, start);
      return 'too_large';
    }
    if (!this.fits(size) && !this.makeRoom(size)) {
      this.rewind(out, start);
      if (!this.isFilling || !this.backlog.failedTraces.has(trace)) return 'queue_full';
      // Only sealed records can be evicted.
      this.seal();
      return this.add(item, receipt);
    }

    if (out.length > limits.maxBatchBytes) this.sealAt(batch, start);
    if (batch.length === 0) this.open(batch);
    if (receipt) {
      batch.receipts ??= [];
      batch.receipts[batch.length] = receipt;
    }
    batch.sizes[batch.length] = size;
    batch.traces[batch.length++] = trace;
    if (count !== undefined) batch.counts.push(count);
    extendGroups(batch.groups, group);
    this.fillingLength++;
    this.fillingBytes += size;
    if (batch.length >= limits.maxBatchSize || out.length >= limits.maxBatchBytes) this.sealAt(batch);
    return undefined;
  }

  /** Takes over batches from the store. */
  adopt(batches: readonly StoredBatch[]): void {
    for (const data of batches) this.backlog.adopt(++this.lastId, data);
  }

  /** Ends the batches that are filling. */
  seal(): void {
    for (const batch of this.filling.values()) this.sealAt(batch);
  }

  take(): Batch<Group> | undefined {
    return this.backlog.take();
  }

  private fits(size: number): boolean {
    return this.length < this.limits.maxQueueSize && this.bytes + size <= this.limits.maxQueueBytes;
  }

  private makeRoom(size: number): boolean {
    const { maxQueueSize, maxQueueBytes } = this.limits;
    this.backlog.evict(this.length + 1 - maxQueueSize, this.bytes + size - maxQueueBytes);
    return this.fits(size);
  }

  private fillingFor(destination: string | undefined): Filling {
    const { current } = this;
    if (current.destination === destination && current.length > 0) return current;
    this.current = this.filling.get(destination) ?? (current.length > 0 ? new Filling() : current);
    this.current.destination = destination;
    return this.current;
  }

  private open(batch: Filling): void {
    if (this.filling.size >= MAX_FILLING) this.sealAt(this.filling.values().next().value as Filling);
    this.filling.set(batch.destination, batch);
  }

  private sealAt(batch: Filling, end = batch.out.length): void {
    const { out, length, groups, destination } = batch;
    if (length === 0) return;
    const sizes = batch.sizes.slice(0, length);
    const traces = batch.traces.slice(0, length);
    const counts = batch.counts.length > 0 ? batch.counts : undefined;
    const { resource, store } = this.owner;
    const data: StoredBatch = {
      bytes: out.take(end),
      sizes,
      counts,
      count: counts ? sum(counts) : sizes.length,
      groups,
      destination,
      resource,
      // Only a store reads it: eviction looks at each record.
      failed: store !== undefined && traces.some((trace) => this.backlog.failedTraces.has(trace)),
    };
    const sealed = new Batch<Group>(++this.lastId, data, traces);
    sealed.receipts = batch.receipts;
    batch.receipts = undefined;
    batch.length = 0;
    batch.counts = [];
    batch.groups = [];
    this.filling.delete(destination);
    this.fillingLength -= sizes.length;
    this.fillingBytes -= end;
    this.rewind(out, out.length);
    this.backlog.add(sealed);
  }

  private rewind(out: ByteWriter, length: number): void {
    out.length = length;
    out.shrink(Math.max(this.limits.maxBatchBytes * 4, length * 2, 65_536));
  }
}

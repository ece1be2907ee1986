import type { Attributes } from '../../model/record.ts';
import { Batch, type Entry, sum } from './batch.ts';
import { FAILED, FailedTraces, NO_TRACE } from './failed-traces.ts';
import type { Limits } from './limits.ts';
import type { StoredBatch } from './store.ts';

/** After this many failures the fault may be the batch's own, so others go first. */
const SUSPECT_AFTER = 3;
/** A full queue frees this share of itself at once, so that few records pay for making room. */
const EVICTED_SHARE = 1 / 64;
/** What is left of thinned batches is joined while it is under this share of a full one. */
const JOINED_SHARE = 1 / 8;

/** Who hears of the batches that come and go. */
export interface BacklogOwner {
  readonly resource: Attributes;
  readonly store?: { put(batch: StoredBatch): boolean; release(batch: StoredBatch): void } | undefined;
  evicted(count: number): void;
}

/** The sealed batches: which leaves next, and which records go when there is no room. */
export class Backlog<Group> {
  /** Records and their bytes, those being sent included. */
  length = 0;
  bytes = 0;
  readonly failedTraces = new FailedTraces();

  private readonly limits: Limits;
  private readonly owner: BacklogOwner;
  // Both are in order of id. Eviction moves what it must spare to `spared`, and so never reads it twice.
  private readonly waiting: Batch<Group>[] = [];
  private readonly spared: Batch<Group>[] = [];
  private readonly taken = new Set<Batch<Group>>();

  constructor(limits: Limits, owner: BacklogOwner) {
    this.limits = limits;
    this.owner = owner;
  }

  get hasWaiting(): boolean {
    return this.waiting.length > 0 || this.spared.length > 0;
  }

  /** Whether a batch waits that has not failed again and again. */
  get hasFresh(): boolean {
    return this.spared.some(isFresh) || this.waiting.some(isFresh);
  }

  add(batch: Batch<Group>, list = this.waiting): void {
    this.enter(batch, list);
    batch.isStored = this.owner.store?.put(batch.data) ?? false;
  }

  /** Takes over a batch that the store already has. */
  adopt(id: number, data: StoredBatch): void {
    const traces = data.sizes.map(() => (data.failed ? FAILED : NO_TRACE));
    const batch = new Batch<Group>(id, data, traces);
    batch.isStored = true;
    this.enter(batch, this.waiting);
  }

  /** The next batch to send. Hand it to `putBack`, `replace` or `release` afterwards. */
  take(): Batch<Group> | undefined {
    const { spared, waiting } = this;
    const batch = spared.find(isFresh) ?? waiting.find(isFresh) ?? leastTried([...spared, ...waiting]);
    if (!batch) return undefined;
    const list = spared.includes(batch) ? spared : waiting;
    const index = list.indexOf(batch);
    if (index === 0) list.shift();
    else list.splice(index, 1);
    this.taken.add(batch);
    return batch;
  }

  putBack(batch: Batch<Group>): void {
    this.taken.delete(batch);
    insert(this.waiting, batch);
  }

  /** Queues some of a taken batch's records as new batches, and releases it. */
  replace(batch: Batch<Group>, ...parts: Entry[][]): void {
    // Each goes in front of its equals, so the last is first in.
    for (const entries of parts.reverse()) {
      if (entries.length > 0) this.add(batch.with(entries, entries.some(this.isFailed)));
    }
    this.release(batch);
  }

  release(batch: Batch<Group>): void {
    this.taken.delete(batch);
    this.length -= batch.length;
    this.bytes -= batch.data.bytes.length;
    this.owner.store?.release(batch.data);
  }

  /**
   * Drops the oldest records of healthy traces, to free at least this much if it can. The newest stay
   * because their traces may yet fail.
   */
  evict(length: number, bytes: number): void {
    const { maxQueueSize, maxQueueBytes } = this.limits;
    let lengthToGo = length > 0 ? Math.max(length, maxQueueSize * EVICTED_SHARE) : 0;
    let bytesToGo = bytes > 0 ? Math.max(bytes, maxQueueBytes * EVICTED_SHARE) : 0;
    while (lengthToGo > 0 || bytesToGo > 0) {
      const batch = this.waiting.shift();
      if (!batch) return;
      const kept: Entry[] = [];
      for (const entry of batch.entries()) {
        if (this.isFailed(entry)) kept.push({ ...entry, trace: FAILED });
        else if (lengthToGo <= 0 && bytesToGo <= 0) kept.push(entry);
        else {
          lengthToGo--;
          bytesToGo -= entry.bytes.length;
          entry.receipt?.({ reason: 'queue_full' });
        }
      }
      if (kept.length === batch.length) {
        insert(this.spared, batch);
        continue;
      }
      if (kept.length > 0 && kept.every(this.isFailed)) this.spare(batch, kept);
      else this.replace(batch, kept);
      this.owner.evicted(batch.data.count - sum(kept.map((entry) => entry.count)));
    }
  }

  /** The id of the oldest batch that hasn't been released; `Infinity` if there is none. */
  oldestId(): number {
    let oldest = Math.min(this.waiting[0]?.id ?? Infinity, this.spared[0]?.id ?? Infinity);
    for (const { id } of this.taken) oldest = Math.min(oldest, id);
    return oldest;
  }

  /** Forgets every batch, without telling the store, and returns them. */
  clear(): Batch<Group>[] {
    const batches = [...this.taken, ...this.spared.splice(0), ...this.waiting.splice(0)];
    this.taken.clear();
    this.length = 0;
    this.bytes = 0;
    return batches;
  }

  private readonly isFailed = (entry: Entry) => this.failedTraces.has(entry.trace);

  private enter(batch: Batch<Group>, list: Batch<Group>[]): void {
    this.length += batch.length;
    this.bytes += batch.data.bytes.length;
    insert(list, batch);
  }

  /** Joins the few records that are left of a batch to the last few, so that they don't need a request each. */
  private spare(batch: Batch<Group>, entries: Entry[]): void {
    const { maxBatchSize, maxBatchBytes } = this.limits;
    const last = this.spared.at(-1);
    const joins =
      last &&
      last.id <= batch.id &&
      last.data.destination === batch.data.destination &&
      last.data.resource === batch.data.resource &&
      last.length + entries.length <= maxBatchSize * JOINED_SHARE &&
      last.data.bytes.length + sum(entries.map((entry) => entry.bytes.length)) <=
        maxBatchBytes * JOINED_SHARE;
    if (joins) {
      this.spared.pop();
      this.add(last.with([...last.entries(), ...entries], true), this.spared);
      this.release(last);
    } else {
      this.add(batch.with(entries, true), this.spared);
    }
    this.release(batch);
  }
}

const isFresh = (batch: { failures: number }) => batch.failures < SUSPECT_AFTER;

function leastTried<Group>(batches: Batch<Group>[]): Batch<Group> | undefined {
  let least = batches[0];
  for (const batch of batches) if (least && batch.failures < least.failures) least = batch;
  return least;
}

function insert<Group>(list: Batch<Group>[], batch: Batch<Group>): void {
  if ((list.at(-1)?.id ?? -Infinity) < batch.id) {
    list.push(batch);
    return;
  }
  const index = list.findIndex((other) => other.id >= batch.id);
  list.splice(index, 0, batch);
}

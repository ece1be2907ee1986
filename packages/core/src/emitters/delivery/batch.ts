import type { Run } from './backend.ts';
import { concatBytes } from './byte-writer.ts';
import type { Receipt } from './receipt.ts';
import type { StoredBatch } from './store.ts';

/** One record of a batch that is being taken apart. */
export interface Entry {
  readonly bytes: Uint8Array;
  readonly group: unknown;
  readonly count: number;
  readonly trace: number;
  readonly receipt: Receipt | undefined;
}

/** A sealed batch, and what the engine knows about it. */
export class Batch<Group> {
  /** Rises from one batch to the next. Parts keep the id of the whole. */
  readonly id: number;
  readonly data: StoredBatch;
  /** Each record's trace, as `FailedTraces` knows it. */
  readonly traces: readonly number[];
  /** By position. Absent if no record has one. */
  receipts: readonly (Receipt | undefined)[] | undefined;
  /** Whether the store has a copy. */
  isStored = false;
  failures = 0;
  firstFailedAt: number | undefined;

  constructor(id: number, data: StoredBatch, traces: readonly number[]) {
    this.id = id;
    this.data = data;
    this.traces = traces;
  }

  get length(): number {
    return this.data.sizes.length;
  }

  get runs(): Run<Group>[] {
    const { data } = this;
    let index = 0;
    let offset = 0;
    return data.groups.map(({ group, length }) => {
      const sizes = data.sizes.slice(index, index + length);
      const bytes = data.bytes.subarray(offset, offset + sum(sizes));
      index += length;
      offset += bytes.length;
      return { group: group as Group, bytes, count: length, records: () => cut(bytes, sizes) };
    });
  }

  entries(): Entry[] {
    const { bytes, sizes, counts, groups } = this.data;
    const groupOf = groups.flatMap(({ group, length }) => new Array<unknown>(length).fill(group));
    return cut(bytes, sizes).map((record, index) => ({
      bytes: record,
      group: groupOf[index],
      count: counts?.[index] ?? 1,
      trace: this.traces[index] as number,
      receipt: this.receipts?.[index],
    }));
  }

  /** A batch of these records that takes this one's place. It copies them, so that the rest can be freed. */
  with(entries: readonly Entry[], failed: boolean): Batch<Group> {
    const groups: { group: unknown; length: number }[] = [];
    for (const { group } of entries) extendGroups(groups, group);
    const counts = entries.map((entry) => entry.count);
    const data: StoredBatch = {
      bytes: concatBytes(entries.map((entry) => entry.bytes)),
      sizes: entries.map((entry) => entry.bytes.length),
      counts: counts.every((count) => count === 1) ? undefined : counts,
      count: sum(counts),
      groups,
      destination: this.data.destination,
      resource: this.data.resource,
      failed,
    };
    const traces = entries.map((entry) => entry.trace);
    const part = new Batch<Group>(this.id, data, traces);
    if (entries.some((entry) => entry.receipt)) part.receipts = entries.map((entry) => entry.receipt);
    part.failures = this.failures;
    part.firstFailedAt = this.firstFailedAt;
    return part;
  }
}

export function extendGroups(groups: { group: unknown; length: number }[], group: unknown): void {
  const last = groups.length > 0 ? groups[groups.length - 1] : undefined;
  if (last && last.group === group) last.length++;
  else groups.push({ group, length: 1 });
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function cut(bytes: Uint8Array, sizes: readonly number[]): Uint8Array[] {
  let end = 0;
  return sizes.map((size) => {
    end += size;
    return bytes.subarray(end - size, end);
  });
}

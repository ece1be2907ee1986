// Shared by the spool's tests.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredBatch } from '../delivery/store.ts';

export function batchOf(records: string[], fields: Partial<StoredBatch> = {}): StoredBatch {
  return {
    bytes: new TextEncoder().encode(records.join('')),
    sizes: records.map((record) => Buffer.byteLength(record)),
    count: records.length,
    groups: [{ group: { name: 'test' }, length: records.length }],
    resource: { 'service.name': 'shop' },
    failed: false,
    ...fields,
  };
}

export function recordsOf(...batches: readonly (StoredBatch | undefined)[]): string[] {
  return batches.flatMap((batch) => {
    let end = 0;
    return (batch?.sizes ?? []).map((size) => {
      end += size;
      return new TextDecoder().decode(batch?.bytes.subarray(end - size, end));
    });
  });
}

/** The paths of everything under a folder. */
export function pathsIn(folder: string, ending = ''): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(folder, name));
}

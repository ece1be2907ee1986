// Spans and logs as stored: JSON, less the resource and scope, which are a row of `sources`.
import type { StoredLog, StoredSpan } from '../model.ts';
import { type Database, LIST } from './database.ts';
import { lookUp } from './shared.ts';

type Source = Pick<StoredSpan, 'resource' | 'scope'>;
type Records = { spans: StoredSpan; logs: StoredLog };

/** A record's id and the bytes of its JSON. */
export type Sized = [id: number, bytes: number];
export const SIZED = 'id, octet_length(json)';

export function recordJson(record: StoredSpan | StoredLog): string {
  return JSON.stringify({ ...record, resource: undefined, scope: undefined });
}

/** The JSON of each record's source, made once for those that share it. */
export function sourcesJson(records: readonly Source[]): string[] {
  const made = new Map<object, Map<object, string>>();
  return records.map(({ resource, scope }) => {
    const byScope = made.get(resource) ?? new Map<object, string>();
    const json = byScope.get(scope) ?? JSON.stringify({ resource, scope });
    made.set(resource, byScope.set(scope, json));
    return json;
  });
}

/** The ids of as many leading records as fit, and of one at least. */
export function fitting(records: readonly Sized[], maxCount: number, maxBytes: number): number[] {
  const ids: number[] = [];
  let total = 0;
  for (const [id, bytes] of records) {
    total += bytes;
    if (ids.length === maxCount || (total > maxBytes && ids.length > 0)) break;
    ids.push(id);
  }
  return ids;
}

export function loadRecords<Table extends keyof Records>(
  database: Database,
  table: Table,
  ids: readonly number[],
): Records[Table][] {
  const rows = database.rows<[number, string]>(
    `SELECT source, json FROM ${table} WHERE id IN ${LIST} ORDER BY id`,
    JSON.stringify(ids),
  );
  const sourceIds = rows.map(([source]) => source);
  const sources = lookUp<Source>(database, 'sources', sourceIds);
  return rows.map(([source, json]) => Object.assign(JSON.parse(json), sources.get(source)));
}

import type { Store } from '../model.ts';
import type { Database } from './database.ts';
import { type Measured, rollUp } from './rollups.ts';
import { release } from './shared.ts';
import { type Entry, removeFromIndex } from './term-index.ts';
import { readTotals } from './totals.ts';

/** Traces and logs for one transaction, so that another process never waits long. */
const MAX_STEP = 1000;
const SPANS_AT_ONCE = 500;

function removeSpans(database: Database, lastTrace: number): void {
  for (;;) {
    const rows = database.rows<[number, number, string]>(
      `DELETE FROM spans WHERE id IN (SELECT id FROM spans WHERE trace <= ? ORDER BY trace LIMIT ${SPANS_AT_ONCE})
       RETURNING series, source, json`,
      lastTrace,
    );
    if (rows.length === 0) return;
    const series = rows.map((row) => row[0]);
    const sources = rows.map((row) => row[1]);
    const spans = rows.map((row): Measured => JSON.parse(row[2]));
    rollUp(database, spans, series, -1);
    release(database, 'series', series);
    release(database, 'sources', sources);
    database.run('UPDATE totals SET spans = spans - ?', rows.length);
  }
}

function removeTraces(database: Database, lastId: number): void {
  removeSpans(database, lastId);
  const entries = database.rows<Entry>('DELETE FROM traces WHERE id <= ? RETURNING id, terms', lastId);
  removeFromIndex(database, entries);
  database.run('DELETE FROM overflow WHERE trace <= ?', lastId);
  database.run('UPDATE totals SET traces = traces - ?1, pruned = pruned + ?1', entries.length);
  // A removal only adds to the index until that is rewritten, which takes too long to do each time.
  if (database.number('SELECT pruned > traces / 4 FROM totals')) {
    database.run("INSERT INTO term_index (term_index) VALUES ('optimize')");
    database.run('UPDATE totals SET pruned = 0');
  }
}

function removeLogs(database: Database, lastId: number): void {
  const sources = database.column<number>('DELETE FROM logs WHERE id <= ? RETURNING source', lastId);
  release(database, 'sources', sources);
  database.run('UPDATE totals SET logs = logs - ?', sources.length);
}

/** Removes some of what arrived first, and tells how many traces, or undefined if nothing has to go. */
function step(database: Database, oldestKept: number, maxBytes: number): number | undefined {
  const { traces, logs, bytes } = readTotals(database);
  // Half of the estimate, as traces differ in size.
  const surplus = Math.ceil(((traces + logs) * (bytes - maxBytes)) / bytes / 2);
  const oldest = (table: string) =>
    database
      .rows<[number, number]>(`SELECT id, arrived FROM ${table} ORDER BY id LIMIT ${MAX_STEP}`)
      .map(([id, arrived]) => ({ table, id, arrived }));
  const doomed = [...oldest('traces'), ...oldest('logs')]
    .sort((a, b) => a.arrived - b.arrived)
    .filter(({ arrived }, at) => at < MAX_STEP && (at < surplus || arrived <= oldestKept));
  if (doomed.length === 0) return undefined;

  const lastOf = (table: string) => Math.max(0, ...doomed.map((row) => (row.table === table ? row.id : 0)));
  if (lastOf('traces') > 0) removeTraces(database, lastOf('traces'));
  removeLogs(database, lastOf('logs'));
  return traces - readTotals(database).traces;
}

export function prune(database: Database, { maxAgeMs, maxBytes }: Parameters<Store['prune']>[0]): number {
  const oldestKept = Date.now() - maxAgeMs;
  let removed = 0;
  for (;;) {
    const count = database.write(() => step(database, oldestKept, maxBytes));
    if (count === undefined) break;
    removed += count;
  }
  // New records soon fill a little free space. Much of it goes back to the disk.
  if (database.number('PRAGMA freelist_count') > database.number('PRAGMA page_count') / 8) {
    database.write(() => database.runToEnd('PRAGMA incremental_vacuum'));
    database.rows('PRAGMA wal_checkpoint(PASSIVE)');
  }
  return removed;
}

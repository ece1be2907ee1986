// SQLite's full-text index, over terms. It writes in sorted runs, so a value of its own for each span is cheap.
import type { Database } from './database.ts';

/** Marks a trace that has more terms than its row holds: the rest are in the table `overflow`. */
export const OVERFLOWS = 'overflows';

export type Entry = [trace: number, terms: string];

/** The index starts a new run whenever an id is lower than the last. */
const byTrace = (entries: readonly Entry[]) => entries.toSorted((a, b) => a[0] - b[0]);

function write(database: Database, command: 'delete' | null, entries: readonly Entry[]): void {
  if (entries.length === 0) return;
  // In one statement, as each would end a run too. Terms need no escaping.
  database.run(
    'INSERT INTO term_index (term_index, rowid, terms) SELECT ?, CAST(key AS INTEGER), value FROM json_each(?)',
    command,
    `{${byTrace(entries).map(([trace, terms]) => `"${trace}":"${terms}"`)}}`,
  );
}

export function addToIndex(database: Database, entries: readonly Entry[]): void {
  write(database, null, entries);
}

/** Takes the very terms that were added. */
export function removeFromIndex(database: Database, entries: readonly Entry[]): void {
  write(database, 'delete', entries);
}

/** The last `limit` traces to arrive that may have all these terms: their ids as JSON, and the lowest. */
export function candidates(database: Database, terms: readonly string[], limit: number) {
  const [[count, ids, lowest] = [0, '[]', null]] = database.rows<[number, string, number | null]>(
    `SELECT count(*), json_group_array(rowid), min(rowid)
     FROM (SELECT rowid FROM term_index(?) ORDER BY rowid DESC LIMIT ?)`,
    `(${terms.join(' AND ')}) OR ${OVERFLOWS}`,
    limit,
  );
  return { ids, lowest, areAll: count < limit };
}

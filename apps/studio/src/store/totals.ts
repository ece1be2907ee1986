import type { Totals } from '../model.ts';
import type { Database } from './database.ts';

/** `bytes` is the pages in use, whether or not the write-ahead log still holds them. */
export function readTotals(database: Database): Totals {
  const [[traces, spans, logs, bytes] = [0, 0, 0, 0]] = database.rows<[number, number, number, number]>(
    `SELECT traces, spans, logs, (page_count - freelist_count) * page_size
     FROM totals, pragma_page_count, pragma_freelist_count, pragma_page_size`,
  );
  return { traces, spans, logs, bytes };
}

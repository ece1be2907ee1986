import type { Batch, TraceQuery } from '../model.ts';
import { type Database, LIST, type Value } from './database.ts';
import { listTraces } from './list.ts';
import { fitting, loadRecords, SIZED, type Sized } from './records.ts';

const BATCH_RECORDS = 500;
const BATCH_BYTES = 4 * 2 ** 20;
const PAGE_TRACES = 100;

/** No transaction stays open between batches, so the reader may take its time. */
function* batchesOf(database: Database, table: 'spans' | 'logs', where = 'true', ...values: Value[]) {
  const sql = `SELECT ${SIZED} FROM ${table} WHERE ${where} AND id > ? AND id <= ? ORDER BY id LIMIT ?`;
  // What arrives meanwhile is left out, or a busy sender could keep the export from ever ending.
  const end = database.number(`SELECT max(id) FROM ${table}`);
  let last = 0;
  for (;;) {
    const batch = database.read((): Batch | undefined => {
      const sized = database.rows<Sized>(sql, ...values, last, end, BATCH_RECORDS);
      const ids = fitting(sized, BATCH_RECORDS, BATCH_BYTES);
      if (ids.length === 0) return undefined;
      last = ids.at(-1) as number;
      return { spans: [], logs: [], [table]: loadRecords(database, table, ids) };
    });
    if (!batch) return;
    yield batch;
  }
}

/** Without a `limit`, all the traces that match. Without any filter, also the logs of no trace. */
export function* exportBatches(database: Database, query: TraceQuery): Iterable<Batch> {
  if (Object.values(query).every((value) => value === undefined || value.length === 0)) {
    yield* batchesOf(database, 'spans');
    yield* batchesOf(database, 'logs');
    return;
  }
  let left = query.limit ?? Number.POSITIVE_INFINITY;
  let { cursor } = query;
  do {
    const limit = Math.min(left, PAGE_TRACES);
    const { traces, next } = database.read(() => listTraces(database, { ...query, limit, cursor }));
    const traceIds = JSON.stringify(traces.map((trace) => trace.traceId));
    yield* batchesOf(
      database,
      'spans',
      `trace IN (SELECT id FROM traces WHERE trace_id IN ${LIST})`,
      traceIds,
    );
    yield* batchesOf(database, 'logs', `trace_id IN ${LIST}`, traceIds);
    left -= traces.length;
    cursor = next;
  } while (cursor && left > 0);
}

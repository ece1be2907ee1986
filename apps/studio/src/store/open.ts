import type { Batch, InsertResult, Store } from '../model.ts';
import { connect } from './connect.ts';
import type { Database } from './database.ts';
import { exportBatches } from './export.ts';
import { insertLogs } from './insert-logs.ts';
import { insertSpans } from './insert-spans.ts';
import { listTraces, readSummaries } from './list.ts';
import { prune } from './prune.ts';
import { readFacets } from './series.ts';
import { readStats } from './stats.ts';
import { readTotals } from './totals.ts';
import { readTrace } from './trace.ts';

const NOTHING = { count: 0, traceIds: [] };

function insert(database: Database, batch: Batch): InsertResult {
  const spans = batch.spans.length > 0 ? insertSpans(database, batch.spans) : NOTHING;
  const logs = batch.logs.length > 0 ? insertLogs(database, batch.logs) : NOTHING;
  return {
    spans: spans.count,
    logs: logs.count,
    duplicates: batch.spans.length + batch.logs.length - spans.count - logs.count,
    traceIds: [...new Set([...spans.traceIds, ...logs.traceIds])],
  };
}

function close(database: Database): void {
  if (!database.isOpen) return;
  try {
    // libsql lets go of the file only at garbage collection, so the log is moved into it here.
    database.exec('PRAGMA busy_timeout = 0');
    database.rows('PRAGMA wal_checkpoint(TRUNCATE)');
  } finally {
    database.close();
  }
}

/**
 * Opens the database at `path`, or `':memory:'`, and creates or migrates it as needed. Several processes may
 * have one file open: nothing about its content is remembered between calls.
 */
export function openStore(path: string): Store {
  const database = connect(path);
  return {
    insert: (batch) => database.write(() => insert(database, batch)),
    list: (query) => database.read(() => listTraces(database, query)),
    summaries: (traceIds) => readSummaries(database, traceIds),
    trace: (traceId) => database.read(() => readTrace(database, traceId)),
    stats: (query) => database.read(() => readStats(database, query)),
    facets: () => readFacets(database),
    totals: () => readTotals(database),
    export: (query = {}) => exportBatches(database, query),
    prune: (limits) => prune(database, limits),
    close: () => close(database),
  };
}

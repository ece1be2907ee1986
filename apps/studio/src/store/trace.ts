import type { Trace } from '../model.ts';
import type { Database } from './database.ts';
import { ID_STARTS_WITH } from './list.ts';
import type { Outline } from './outline.ts';
import { fitting, loadRecords, SIZED, type Sized } from './records.ts';

// What one answer holds. An export has the rest.
export const MAX_SPANS = 20_000;
const MAX_LOGS = 5000;
const MAX_SPAN_BYTES = 64 * 2 ** 20;
const MAX_LOG_BYTES = 16 * 2 ** 20;

export function readTrace(database: Database, idOrStart: string): Trace | undefined {
  const start = idOrStart.toLowerCase();
  if (!/^[0-9a-f]+$/.test(start)) return undefined;
  const [found, another] = database.rows<[number, string]>(
    `SELECT id, outline FROM traces WHERE ${ID_STARTS_WITH} LIMIT 2`,
    start,
    start,
  );
  if (!found || another) return undefined;
  const { summary, lead }: Outline = JSON.parse(found[1]);

  // The root mostly arrives last, and must not be what is cut.
  const spans = database.rows<Sized>(
    `SELECT ${SIZED} FROM spans WHERE trace = ? ORDER BY span_id = ? DESC, id LIMIT ${MAX_SPANS}`,
    found[0],
    lead?.[3] ?? null,
  );
  const logs = database.rows<Sized>(
    `SELECT ${SIZED} FROM logs WHERE trace_id = ? ORDER BY id LIMIT ${MAX_LOGS + 1}`,
    summary.traceId,
  );
  const spanIds = fitting(spans, MAX_SPANS, MAX_SPAN_BYTES);
  const logIds = fitting(logs, MAX_LOGS, MAX_LOG_BYTES);
  return {
    summary,
    spans: loadRecords(database, 'spans', spanIds).sort(
      (a, b) => a.startTime - b.startTime || b.endTime - a.endTime,
    ),
    logs: loadRecords(database, 'logs', logIds).sort((a, b) => a.time - b.time),
    truncated: spanIds.length < summary.spanCount || logIds.length < logs.length,
  };
}

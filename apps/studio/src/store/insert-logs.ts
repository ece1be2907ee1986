import { hash } from 'node:crypto';
import type { StoredLog } from '../model.ts';
import { type Database, LIST, type Value } from './database.ts';
import { recordJson, sourcesJson } from './records.ts';
import { retain } from './shared.ts';

/**
 * Stores the logs that are new. Runs in a write transaction.
 *
 * A log has no id, so it is known by its time and content. Equal logs of one batch are numbered: they are
 * a line that was written twice, whereas the same batch again is a retry.
 */
export function insertLogs(database: Database, sent: readonly StoredLog[]) {
  const sources = sourcesJson(sent);
  const repeats = new Map<string, number>();
  const all = sent.map((log, at) => {
    const source = sources[at] as string;
    const json = recordJson(log);
    const content = `${Math.floor(log.time)} ${hash('sha256', source + json, 'base64url').slice(0, 16)}`;
    const repeat = repeats.get(content) ?? 0;
    repeats.set(content, repeat + 1);
    return { fingerprint: `${content} ${repeat}`, traceId: log.traceId ?? null, source, json };
  });
  const stored = new Set(
    database.column<string>(
      `SELECT fingerprint FROM logs WHERE fingerprint IN ${LIST}`,
      JSON.stringify(all.map((log) => log.fingerprint)),
    ),
  );
  const logs = all.filter((log) => !stored.has(log.fingerprint));

  const arrived = Date.now();
  const newSources = logs.map((log) => log.source);
  const sourceIds = retain(database, 'sources', newSources);
  database.insert(
    'INSERT INTO logs (fingerprint, trace_id, arrived, source, json)',
    logs.map((log, at) => [log.fingerprint, log.traceId, arrived, sourceIds[at], log.json] as Value[]),
  );
  database.run('UPDATE totals SET logs = logs + ?', logs.length);
  const traceIds = database.column<string>(
    `SELECT trace_id FROM traces WHERE trace_id IN ${LIST}`,
    JSON.stringify(logs.map((log) => log.traceId)),
  );
  return { count: logs.length, traceIds };
}

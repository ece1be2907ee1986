// Where `import` writes.
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { NoServerError, type StudioClient } from '../client.ts';
import type { Batch } from '../model.ts';
import { defaultDatabasePath } from '../server/defaults.ts';
import type { SourceFlags } from './flags.ts';
import { clientFor, openDatabase } from './source.ts';

/** Well under the server's limit for a body. */
const MAX_REQUEST_BYTES = 4 * 1024 * 1024;

export interface Destination {
  /** An address or a path. */
  readonly name: string;
  /** Throws unless every record was taken. */
  write(batch: Batch): Promise<unknown>;
  close(): void;
}

/** The given database, or the server, or the default database if no server runs on this machine's port. */
export async function destinationFor(flags: SourceFlags, note: (line: string) => void): Promise<Destination> {
  if (flags.db !== undefined) return database(flags.db);
  const client = clientFor(flags);
  try {
    await checkRecording(client);
    return { name: client.origin, write: (batch) => send(client, batch), close() {} };
  } catch (error) {
    if (!(error instanceof NoServerError) || flags.url !== undefined) throw error;
    note(`No Studio is running at ${client.origin}, so this goes to the default database.`);
    return database(defaultDatabasePath());
  }
}

async function database(path: string): Promise<Destination> {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const store = await openDatabase(path);
  return { name: path, write: async (batch) => store.insert(batch), close: () => store.close() };
}

/** A paused Studio acknowledges what it throws away. */
async function checkRecording(client: StudioClient): Promise<void> {
  if ((await client.status()).recording) return;
  throw new Error(`Recording is paused at ${client.origin}. Resume it, then import again.`);
}

async function send(client: StudioClient, batch: Batch): Promise<void> {
  const { toOtlpJson } = await import('../ingest/encode.ts');
  const { spans, logs } = batch;
  const count = spans.length + logs.length;
  const requests = toOtlpJson(batch).map((request) => ({
    signal: 'resourceLogs' in request ? ('logs' as const) : ('traces' as const),
    body: JSON.stringify(request),
  }));
  if (count > 1 && requests.some(({ body }) => Buffer.byteLength(body) > MAX_REQUEST_BYTES)) {
    const spanCut = Math.ceil(spans.length / 2);
    const logCut = Math.floor(logs.length / 2);
    await send(client, { spans: spans.slice(0, spanCut), logs: logs.slice(0, logCut) });
    return send(client, { spans: spans.slice(spanCut), logs: logs.slice(logCut) });
  }
  for (const { signal, body } of requests) {
    const { rejected, problem = 'no reason given' } = await client.send(signal, body);
    if (rejected > 0) throw new Error(`Studio refused ${rejected} of the records: ${problem}`);
  }
  await checkRecording(client);
}

// Where a command gets its traces: a running Studio, or a database file.
import { existsSync } from 'node:fs';
import { StudioClient } from '../client.ts';
import type { Store, Trace } from '../model.ts';
import { DEFAULT_PORT } from '../server/defaults.ts';
import { messageOf } from './errors.ts';
import { checkedToken, checkedUrl, type SourceFlags } from './flags.ts';

const TRACE_ID_LENGTH = 32;

export type Source = StudioClient | Store;

export const isServer = (source: Source): source is StudioClient => source instanceof StudioClient;

/** `--url` may be the page's address as copied, with a path and a token. */
export function clientFor({ url, port = DEFAULT_PORT, token }: SourceFlags): StudioClient {
  const address = checkedUrl(url ?? `http://127.0.0.1:${port}`);
  return new StudioClient(address.origin, checkedToken(address.searchParams.get('token') ?? token));
}

/** Opens a database, or makes it. SQLite is loaded only here, so that the other commands start sooner. */
export async function openDatabase(path: string): Promise<Store> {
  const { openStore } = await import('../store/open.ts');
  try {
    return openStore(path);
  } catch (error) {
    const message = messageOf(error);
    throw new Error(message.includes(path) ? message : `Can't open ${path}: ${message}`);
  }
}

/** Runs `work` on the source that the flags name. A mistyped `--db` is an error, not a new database. */
export async function reading(flags: SourceFlags, work: (source: Source) => Promise<void>): Promise<void> {
  if (flags.db === undefined) return work(clientFor(flags));
  if (!existsSync(flags.db)) throw new Error(`There is no database at ${flags.db}.`);
  const store = await openDatabase(flags.db);
  try {
    await work(store);
  } finally {
    store.close();
  }
}

/** The trace with this id, or the only one whose id starts so. */
export async function findTrace(source: Source, id: string): Promise<Trace> {
  const trace = await source.trace(id);
  if (trace) return trace;
  if (id.length === TRACE_ID_LENGTH) throw new Error(`No trace has the id ${id}.`);
  throw new Error(`No trace id starts with ${id}, or several do.`);
}

export function findSpan(trace: Trace, id: string) {
  const [span, other] = trace.spans.filter(({ spanId }) => spanId.startsWith(id.toLowerCase()));
  if (other) throw new Error(`Several span ids start with ${id}. Give more of it.`);
  if (!span) throw new Error(`Trace ${trace.summary.traceId} has no span ${id}.`);
  return span;
}

import { fileURLToPath } from 'node:url';
import type { Store } from '../model.ts';
import { openStore } from '../store/open.ts';
import { DEFAULT_MAX_AGE_MS, DEFAULT_MAX_BYTES, DEFAULT_PORT, defaultDatabasePath } from './defaults.ts';
import { messageOf } from './exchange.ts';
import { isLoopback } from './guard.ts';
import { createHandler } from './handler.ts';
import { listen } from './listen.ts';
import { LiveFeed } from './live.ts';
import { Recorder } from './recorder.ts';

export const PRUNE_INTERVAL_MS = 10_000;

export interface StudioOptions {
  /** 0 takes any that is free. */
  readonly port?: number | undefined;
  /** Default `localhost`, which is 127.0.0.1 and ::1. Any address but loopback needs a `token`. */
  readonly host?: string | undefined;
  /** A file, or `:memory:`. */
  readonly db?: string | undefined;
  readonly token?: string | undefined;
  readonly maxAgeMs?: number | undefined;
  readonly maxBytes?: number | undefined;
  /** The folder of the built page. */
  readonly webRoot?: string | undefined;
}

export interface Studio {
  readonly url: string;
  readonly store: Store;
  close(): Promise<void>;
}

/** Opens the database and serves OTLP, the API and the page on one port. */
export async function startStudio({
  port = DEFAULT_PORT,
  host = 'localhost',
  db = defaultDatabasePath(),
  token,
  maxAgeMs = DEFAULT_MAX_AGE_MS,
  maxBytes = DEFAULT_MAX_BYTES,
  // Once built, this code lies in dist, beside the page.
  webRoot = fileURLToPath(new URL('./web', import.meta.url)),
}: StudioOptions = {}): Promise<Studio> {
  checkAccess(host, token);
  if (!(maxAgeMs > 0 && maxBytes > 0)) throw new Error('The limits of age and size must be above 0.');

  const store = openStore(db);
  const recorder = new Recorder(store, (traceIds) => feed.announce(traceIds));
  const feed: LiveFeed = new LiveFeed({
    status: () => recorder.status(),
    summaries: (traceIds) => store.summaries(traceIds),
  });
  const handler = createHandler({ store, recorder, feed, token, webRoot });
  const listener = await listen(handler, host, port).catch((error) => {
    feed.close();
    store.close();
    throw error;
  });
  // Only now, so that a start that fails removes nothing.
  const stopPruning = keepPruning(() => recorder.prune({ maxAgeMs, maxBytes }));

  async function close() {
    stopPruning();
    feed.close();
    await listener.close();
    store.close();
  }
  let closing: Promise<void> | undefined;
  return { url: listener.url, store, close: () => (closing ??= close()) };
}

function checkAccess(host: string, token: string | undefined): void {
  if (token === undefined && !isLoopback(host)) {
    throw new Error(
      `Other machines could reach the address "${host}", so it needs a token: add --token, or leave out --host.`,
    );
  }
  if (token !== undefined && !/^[!-~]+$/.test(token)) {
    throw new Error(
      'The token must be one or more ASCII letters, digits or punctuation marks, with no space.',
    );
  }
}

function keepPruning(prune: () => void): () => void {
  let reported: string | undefined;
  function attempt() {
    try {
      prune();
    } catch (error) {
      if (reported !== messageOf(error))
        console.error(`Old traces could not be removed: ${messageOf(error)}`);
      reported = messageOf(error);
    }
  }
  attempt();
  const timer = setInterval(attempt, PRUNE_INTERVAL_MS).unref();
  return () => clearInterval(timer);
}

// The JSON API, on which the page, the CLI and the MCP server are built.
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { toOtlpJson } from '../ingest/encode.ts';
import type { Store, Trace } from '../model.ts';
import { readBody } from './body.ts';
import { type Exchange, HttpError, mediaTypeOf, quote, requireMethod, sendJson } from './exchange.ts';
import type { LiveFeed } from './live.ts';
import { parseStatsQuery, parseTraceQuery } from './query.ts';
import type { Recorder } from './recorder.ts';

const MAX_SETTING_BYTES = 1024;

export interface Services {
  readonly store: Store;
  readonly recorder: Recorder;
  readonly feed: LiveFeed;
}

export async function answerApi(exchange: Exchange, { store, recorder, feed }: Services): Promise<void> {
  const { response, url } = exchange;
  const path = url.pathname.slice('/api/'.length);
  if (path === 'recording') {
    requireMethod(exchange, 'PUT');
    recorder.setRecording(await readRecording(exchange));
    return sendJson(response, recorder.status());
  }

  requireMethod(exchange, 'GET');
  if (path.startsWith('traces/')) return sendJson(response, findTrace(store, path.slice('traces/'.length)));
  switch (path) {
    case 'traces':
      return sendJson(
        response,
        ask(() => store.list(parseTraceQuery(url))),
      );
    case 'stats':
      return sendJson(response, store.stats(parseStatsQuery(url)));
    case 'facets':
      return sendJson(response, store.facets());
    case 'status':
      return sendJson(response, recorder.status());
    case 'live':
      return feed.add(response);
    case 'export':
      return sendExport(exchange, store);
    default:
      throw new HttpError(404, `Nothing is at ${quote(url.pathname)}.`);
  }
}

/** Only the store can judge a cursor, and it refuses one with a RangeError. */
function ask<Answer>(question: () => Answer): Answer {
  try {
    return question();
  } catch (error) {
    throw error instanceof RangeError ? new HttpError(400, error.message) : error;
  }
}

function findTrace(store: Store, id: string): Trace {
  if (!/^[0-9a-f]{1,32}$/i.test(id)) {
    throw new HttpError(400, `A trace id is up to 32 hexadecimal digits, not ${quote(id)}.`);
  }
  const trace = store.trace(id.toLowerCase());
  if (trace) return trace;
  const cause =
    id.length === 32 ? 'No trace has the id' : 'No trace, or more than one, has an id that starts with';
  throw new HttpError(404, `${cause} ${id}.`);
}

async function readRecording(exchange: Exchange): Promise<boolean> {
  if (mediaTypeOf(exchange.request) !== 'application/json') {
    throw new HttpError(415, 'The Content-Type must be application/json.');
  }
  const body = await readBody(exchange, MAX_SETTING_BYTES);
  try {
    const { recording } = JSON.parse(body.toString());
    if (typeof recording === 'boolean') return recording;
  } catch {
    // The same advice serves.
  }
  throw new HttpError(400, 'The body must be {"recording":true} or {"recording":false}.');
}

async function sendExport({ response, url }: Exchange, store: Store): Promise<void> {
  const batches = store.export(parseTraceQuery(url))[Symbol.iterator]();
  // Read before the headers go, so that a bad query still gets its status.
  const first = ask(() => batches.next());
  async function* lines() {
    try {
      for (let next = first; !next.done; next = batches.next()) {
        for (const request of toOtlpJson(next.value)) yield `${JSON.stringify(request)}\n`;
        // A fast reader would otherwise keep every other request waiting.
        await setImmediate();
      }
    } finally {
      batches.return?.();
    }
  }
  response.writeHead(200, {
    'content-type': 'application/x-ndjson',
    'content-disposition': 'attachment; filename="traces.ndjson"',
  });
  await pipeline(lines, response);
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { TraceQuery, TraceSummary } from '../model.ts';
import { hasFilter } from './flags.ts';
import { isServer, type Source } from './source.ts';

/** A trace is reported once it has not grown for this long, as its spans come in several batches. */
const SETTLE_MS = 600;
const PAGE_SIZE = 500;
const MAX_PAGES = 20;
const MAX_REMEMBERED = 50_000;

/** Yields the last `earlier` traces that match, then those that arrive or grow, oldest first, until `stop`. */
export async function* follow(
  source: Source,
  query: TraceQuery,
  earlier: number,
  stop: AbortSignal,
): AsyncGenerator<TraceSummary[]> {
  const done = new AbortController();
  const spanCounts = new Map<string, number>();
  let announced: TraceSummary[] = [];
  let hasNews = false;
  let failure: unknown;

  /** Notes the traces' sizes, and returns those that are new or have grown. */
  const grownOf = (traces: readonly TraceSummary[]) =>
    traces.filter(({ traceId, spanCount }) => {
      if (spanCount <= (spanCounts.get(traceId) ?? 0)) return false;
      spanCounts.set(traceId, spanCount);
      if (spanCounts.size > MAX_REMEMBERED) spanCounts.delete(spanCounts.keys().next().value as string);
      return true;
    });

  const listen = async (feed: AsyncIterable<TraceSummary[]>) => {
    for await (const traces of feed) {
      hasNews = true;
      // The feed is unfiltered, but unlike the list it also tells of a trace that began long ago.
      if (!hasFilter(query)) announced.push(...traces);
    }
  };

  /** The newest pages, back to one that has a known trace. */
  const look = async () => {
    const found = announced;
    announced = [];
    hasNews = false;
    let cursor: string | undefined;
    for (let pages = 0; pages < MAX_PAGES; pages++) {
      const { traces, next } = await source.list({ ...query, limit: PAGE_SIZE, cursor });
      found.push(...traces);
      if (!next || traces.some(({ traceId }) => spanCounts.has(traceId))) break;
      cursor = next;
    }
    return grownOf(found);
  };

  try {
    if (isServer(source)) {
      listen(await source.live(done.signal)).catch((error) => {
        failure = error;
      });
    }
    const { traces } = await source.list({ ...query, limit: PAGE_SIZE });
    yield grownOf(traces).slice(0, earlier).reverse();

    let growing = new Map<string, TraceSummary>();
    while (!stop.aborted && !failure) {
      await sleep(SETTLE_MS, undefined, { signal: stop }).catch(() => {});
      const shouldLook = !failure && (hasNews || !isServer(source));
      const grown = new Map((shouldLook ? await look() : []).map((trace) => [trace.traceId, trace]));
      yield oldestFirst([...growing.values()].filter(({ traceId }) => !grown.has(traceId)));
      growing = grown;
    }
    yield oldestFirst([...growing.values()]);
    if (failure && !stop.aborted) throw failure;
  } finally {
    done.abort();
  }
}

const oldestFirst = (traces: TraceSummary[]) => traces.sort((a, b) => a.startTime - b.startTime);

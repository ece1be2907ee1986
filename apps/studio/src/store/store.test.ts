import * as fc from 'fast-check';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Batch, Store, StoredSpan, TraceQuery } from '../model.ts';
import { logOf, spanOf, T0, traceIdOf, VERSION_1 } from './fixtures/records.ts';
import { openStore } from './open.ts';
import { MAX_SERIES, OTHER } from './series.ts';
import { MAX_SPANS } from './trace.ts';

const NO_LIMIT = Number.POSITIVE_INFINITY;
const times = <Item>(length: number, make: (at: number) => Item) =>
  Array.from({ length }, (_, at) => make(at));
const only = (spans: readonly StoredSpan[]): Batch => ({ spans, logs: [] });
const found = (store: Store, query: TraceQuery) => store.list(query).traces.map((trace) => trace.traceId);

function storeWith(...batches: Batch[]): Store {
  const store = openStore(':memory:');
  onTestFinished(() => store.close());
  for (const batch of batches) store.insert(batch);
  return store;
}

afterEach(() => void vi.useRealTimers());

describe('insert', () => {
  test('sums a trace up, with each token once', () => {
    expect(storeWith(VERSION_1).summaries([traceIdOf(1), traceIdOf(9)])).toEqual([
      {
        traceId: traceIdOf(1),
        name: 'GET /users/:id',
        service: 'shop',
        services: ['agent', 'shop'],
        route: 'GET /users/:id',
        httpStatus: 200,
        startTime: T0 + 1000,
        durationMs: 250.5,
        spanCount: 2,
        errorCount: 0,
        models: ['small'],
        session: 's1',
        inputTokens: 30,
        outputTokens: 5,
        cost: 0.25,
      },
    ]);
  });

  test('any order, batching and repetition give the same answers', async () => {
    const spans = [
      ...VERSION_1.spans,
      spanOf(1, 3, { startTime: T0, attributes: { 'session.id': 's0' } }),
      ...times(3, (at) => spanOf(3, at + 2, { name: `orphan ${at}`, startTime: T0 + 5 })),
    ];
    const answers = (store: Store) => [
      store.list({}).traces,
      found(store, { model: 'small', route: '/users/:id', session: 's0', q: 'chat' }),
      store.stats({}).operations.toSorted((a, b) => a.name.localeCompare(b.name)),
      store.stats({}).models,
      store.totals().spans,
    ];
    const expected = answers(storeWith(only(spans)));
    const repeats = fc.array(fc.array(fc.constantFrom(...spans), { maxLength: 4 }), { maxLength: 6 });
    const order = fc.shuffledSubarray(spans, { minLength: spans.length });
    await fc.assert(
      fc.asyncProperty(repeats, order, async (batches, rest) => {
        const store = storeWith(...batches.map(only), ...rest.map((span) => only([span])));
        expect(answers(store)).toEqual(expected);
      }),
      { seed: 8, numRuns: 25 },
    );
  });

  test('keeps a line that was logged twice, but not a batch that was sent twice', () => {
    const batch = { spans: [], logs: times(2, () => logOf('again', { traceId: traceIdOf(1) })) };
    const store = storeWith(only([spanOf(1)]));
    expect(store.insert(batch)).toEqual({ spans: 0, logs: 2, duplicates: 0, traceIds: [traceIdOf(1)] });
    expect(store.insert(batch)).toEqual({ spans: 0, logs: 0, duplicates: 2, traceIds: [] });
  });

  test.each(['a\0b', '\ud800 half', '"; DROP --', 'two\nlines', '🧵 AND *', ''])(
    'keeps and finds %j',
    (text) => {
      const span = spanOf(1, 1, {
        name: text,
        attributes: { [text]: text },
        resource: { 'service.name': text },
      });
      const store = storeWith(only([span]));
      expect(store.trace(traceIdOf(1))?.spans).toEqual([span]);
      expect(found(store, { q: text, service: text, attribute: [`${text}=${text}`] })).toEqual([
        traceIdOf(1),
      ]);
    },
  );

  test('a batch that fails leaves nothing, and the store works on', () => {
    const store = storeWith();
    const broken = spanOf(2, 1, { startTime: Number.NaN });
    expect(() => store.insert(only([spanOf(1), broken]))).toThrow();
    expect(store.insert(only([spanOf(1), spanOf(2)]))).toMatchObject({ spans: 2, duplicates: 0 });
  });
});

describe('list', () => {
  test.each<[TraceQuery, number[]]>([
    [{}, [2, 1]],
    [{ q: 'USERS/' }, [1]],
    [{ q: 'überzogen' }, [2]],
    [{ q: '%' }, [2]],
    [{ q: traceIdOf(2).toUpperCase() }, [2]],
    [{ service: 'agent' }, [1]],
    [{ service: 'small' }, []],
    [{ route: 'GET /users/:id' }, [1]],
    [{ status: 'error' }, [2]],
    [{ status: 'ok' }, [1]],
    [{ minMs: 250.5 }, [1]],
    [{ maxMs: 10 }, [2]],
    [{ since: T0 + 2000 }, [2]],
    [{ until: T0 + 1000 }, [1]],
    [{ attribute: ['tags=b'] }, [2]],
    [{ attribute: ['user.id', 'http.status_code=200', 'session.id=s1'] }, [1]],
    [{ attribute: ['user.id=7', 'tags'] }, []],
  ])('%j', (query, traces) => {
    expect(found(storeWith(VERSION_1), query)).toEqual(traces.map(traceIdOf));
  });

  test('pages through traces that start at one time, by a value that thousands have', () => {
    const spans = times(4300, (at) => spanOf(at, 1, { startTime: T0 + 0.1, attributes: { hot: at >= 100 } }));
    const store = storeWith(only(spans));
    const seen: string[] = [];
    let cursor: string | undefined;
    do {
      const page = store.list({ attribute: ['hot=true'], limit: 500, cursor });
      seen.push(...page.traces.map((trace) => trace.traceId));
      cursor = page.next;
    } while (cursor);
    expect(seen).toEqual(times(4200, (at) => traceIdOf(4299 - at)));
    expect(() => store.list({ cursor: '1_' })).toThrow('cursor');
  });

  test('finds a big trace by any of its spans', () => {
    const spans = times(900, (at) => spanOf(1, at + 1, { name: `step ${at}.`, attributes: { at } }));
    const store = storeWith(
      only(spans.slice(0, 800)),
      only(spans.slice(800)),
      only([spanOf(1, 901), spanOf(2)]),
    );
    for (const at of [0, 799, 899]) {
      expect(found(store, { q: `step ${at}.`, attribute: [`at=${at}`, 'at=1'] })).toEqual([traceIdOf(1)]);
    }
    expect(found(store, { attribute: ['at=900'] })).toEqual([]);
  });
});

describe('trace', () => {
  test('takes the start of exactly one id', () => {
    const store = storeWith(only([spanOf(0x100), spanOf(0x200)]));
    expect(store.trace(traceIdOf(0x100).slice(0, 30))?.summary.traceId).toBe(traceIdOf(0x100));
    expect(store.trace('aaaa')).toBeUndefined();
    expect(store.trace('b')).toBeUndefined();
  });

  test('keeps the root of a trace that is cut', () => {
    const store = storeWith(
      only(times(MAX_SPANS + 1, (at) => spanOf(1, MAX_SPANS + 1 - at, { startTime: T0 }))),
    );
    const trace = store.trace(traceIdOf(1));
    expect([trace?.truncated, trace?.spans.length]).toEqual([true, MAX_SPANS]);
    expect(trace?.spans.some((span) => !span.parentSpanId)).toBe(true);
  }, 30_000);
});

describe('stats', () => {
  test.each([10, 3000, 600_000])(
    'counts exactly, with percentiles within a hundredth: a span each %i ms',
    (gap) => {
      const batches = times(20, (batch) =>
        times(50, (at) => {
          const startTime = T0 + (at * 20 + batch) * gap;
          const index = batch * 50 + at;
          const status = { code: index % 10 === 0 ? 'error' : 'unset' } as const;
          return spanOf(index, 1, { kind: 'server', startTime, endTime: startTime + index + 1, status });
        }),
      );
      const { requests, routes, operations, bucketCount, since, until } = storeWith(
        ...batches.map(only),
      ).stats({});
      expect(requests).toMatchObject({ count: 1000, errors: 100 });
      for (const ratio of [requests.p50Ms / 500, requests.p95Ms / 950, requests.p99Ms / 990]) {
        expect(Math.abs(ratio - 1)).toBeLessThan(0.01);
      }
      expect(requests.series).toHaveLength(bucketCount);
      expect(requests.series.reduce((sum, bucket) => sum + bucket.count, 0)).toBe(1000);
      expect(routes).toMatchObject([{ route: 'work', perSecond: 1_000_000 / (until - since) }]);
      expect(operations).toMatchObject([{ name: 'work', totalMs: 500_500 }]);
    },
  );

  test('narrows by service and time', () => {
    const store = storeWith(VERSION_1);
    expect(store.stats({ service: 'agent' })).toMatchObject({
      routes: [],
      models: [{ model: 'small', calls: 1, inputTokens: 30, outputTokens: 5, cost: 0.25 }],
    });
    expect(store.stats({ since: T0 + 2000 }).operations).toMatchObject([{ name: 'work', errors: 1 }]);
    expect(store.stats({ since: 0, until: T0 - 86_400_000 }).operations).toEqual([]);
    expect(storeWith().stats({}).requests.count).toBe(0);
  });

  test('names that hold ids are counted together past the limit', () => {
    const store = storeWith(only(times(MAX_SERIES + 30, (at) => spanOf(1, at + 1, { name: `job ${at}` }))));
    expect(store.stats({}).operations[0]).toMatchObject({ name: OTHER, count: 30 });
  });
});

test('an export has the traces that match, past any page, with their logs', () => {
  const store = storeWith(VERSION_1, only(times(600, (at) => spanOf(at + 3))));
  const counts = (query?: TraceQuery) => {
    const batches = [...store.export(query)];
    return [batches.flatMap((batch) => batch.spans).length, batches.flatMap((batch) => batch.logs).length];
  };
  expect(counts()).toEqual([603, 2]);
  expect(counts({ status: 'ok' })).toEqual([602, 1]);
  expect(counts({ limit: 130 })).toEqual([130, 0]);
});

test('retention goes by arrival, and leaves nothing of what it removes', () => {
  const late = { spans: [spanOf(0, 1, { startTime: T0 + 2000 })], logs: [logOf('late')] };
  vi.useFakeTimers({ now: 1_000_000, toFake: ['Date'] });
  const store = storeWith(VERSION_1);
  vi.setSystemTime(1_060_000);
  store.insert(late);

  expect(store.prune({ maxAgeMs: 61_000, maxBytes: NO_LIMIT })).toBe(0);
  expect(store.prune({ maxAgeMs: 30_000, maxBytes: NO_LIMIT })).toBe(2);
  const answers = (each: Store) => [
    each.list({ service: 'shop' }),
    each.stats({}),
    each.facets(),
    [...each.export()],
    { ...each.totals(), bytes: 0 },
  ];
  expect(answers(store)).toEqual(answers(storeWith(late)));
});

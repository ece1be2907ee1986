import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { captureLog, record, useFakeTimers } from '../test-support.ts';
import { DELIVERED } from './backend.ts';
import { Backoff } from './backoff.ts';
import { spanSink } from './span-sink.ts';

const problem = { cause: 'refused' };
const DOWN = { kind: 'retry', problem, status: 503 };
const TOO_LARGE = { kind: 'too_large', problem, status: 413 };
const ERROR = { code: 'error' };
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

/** The engine on a fake clock, with a backend that gets the spans' names. */
function engine(
  options = {},
  answer = (_names) => DELIVERED,
  { format = {}, service = 'shop', ...setup } = {},
) {
  if (!vi.isFakeTimers()) useFakeTimers();
  const backend = { answer, sent: [], arrived: [], log: captureLog() };
  const counts = {};
  const count = (amount, outcome) => {
    counts[outcome] = (counts[outcome] ?? 0) + amount;
  };
  const sink = spanSink({
    name: 'test',
    options,
    host: {
      resource: { service },
      added: (amount) => count(amount, 'added'),
      delivered: (amount) => count(amount, 'delivered'),
      dropped: count,
      guard: (_what, callback) => callback(),
      untraced: (work) => work(),
    },
    format: (resource) => ({
      id: 'names/1',
      write: (span, out) => out.text(span.name),
      groupOf: (span) => span.kind,
      frame(runs) {
        const names = runs.flatMap((run) => run.records().map((bytes) => Buffer.from(bytes).toString()));
        return Buffer.from(JSON.stringify({ ...resource, names }));
      },
      ...format,
    }),
    transport: {
      target: 'backend',
      concurrency: 4,
      async send(body, batch) {
        const request = { ...JSON.parse(body.toString()), ...batch };
        backend.sent.push(request);
        const outcome = await backend.answer(request.names);
        if (outcome.kind === 'delivered') backend.arrived.push(...request.names);
        return outcome;
      },
    },
    ...setup,
  });
  const add = (name, fields = {}) => sink.span(record({ name, traceId: name.padStart(32, '0'), ...fields }));
  const addAll = (names) => {
    for (const name of names) add(name);
  };
  return { sink, add, addAll, backend, counts, flush: () => sink.flush(new AbortController().signal) };
}

function storeOf(held, earlier = []) {
  return () => ({
    put: (batch) => held.add(batch),
    release: (batch) => held.delete(batch),
    recover: () => earlier.splice(0, 1),
  });
}

const numbered = (length) => Array.from({ length }, (_, index) => String(index).padStart(4, '0'));

test('a store is asked again later, for a process that died after this one started', async () => {
  const recover = vi.fn(() => []);
  engine({ store: () => ({ put() {}, release() {}, recover }) });
  await pass(29_999);
  expect(recover).toHaveBeenCalledTimes(1);
  await pass(1);
  expect(recover).toHaveBeenCalledTimes(2);
});

test('destinations never share a batch, however many there are', async () => {
  const { addAll, backend, flush } = engine({}, undefined, {
    format: { destinationOf: (span) => span.name },
  });
  addAll([...'abab']);
  await flush();
  expect(backend.sent).toMatchObject([
    { destination: 'a', names: ['a', 'a'], count: 2 },
    { destination: 'b', names: ['b', 'b'], count: 2 },
  ]);
  addAll(numbered(100));
  await pass(0);
  expect(backend.sent).toHaveLength(2 + 100 - 64);
  await flush();
  expect(backend.arrived.slice(4)).toEqual(numbered(100));
});

test("no option raises a backend's caps", async () => {
  const caps = { maxBatchSize: 2, maxRecordBytes: 3 };
  const { addAll, backend, flush, counts } = engine({ maxBatchSize: 9 }, undefined, { caps });
  addAll(['a', 'b', 'long', 'c']);
  await flush();
  expect(backend.sent.map(({ names }) => names.join(''))).toEqual(['ab', 'c']);
  expect(counts).toEqual({ delivered: 3, too_large: 1 });
});

test('a batch that is too large is split down to one record, and the size is remembered', async () => {
  const { addAll, backend, flush, counts } = engine({}, (names) =>
    names.join('').length > 50 ? TOO_LARGE : DELIVERED,
  );
  addAll([...numbered(100), 'x'.repeat(51)]);
  await flush();
  expect([backend.arrived.sort(), counts]).toEqual([numbered(100), { delivered: 100, too_large: 1 }]);
  const bodies = backend.sent.splice(0).map(({ names }) => names.join());
  expect(new Set(bodies).size).toBe(bodies.length);
  addAll(numbered(100));
  await flush();
  expect(backend.sent.flatMap(({ names }) => names).sort()).toEqual(numbered(100));
});

test('a partial success retries only what it names, and the callbacks hear of each part', async () => {
  const heard = [];
  const hear = (report) => heard.push(report);
  const partial = {
    kind: 'partial',
    rejectedIndexes: [0],
    retryIndexes: [2],
    reason: 'invalid',
    problem,
    status: 200,
  };
  const { addAll, backend, counts } = engine({ onSuccess: hear, onFailure: hear, onDrop: hear }, (names) =>
    names.length > 1 ? partial : DELIVERED,
  );
  addAll('abcd');
  await pass(1000);
  expect([backend.sent[1].names, counts]).toEqual([['c'], { delivered: 3, invalid: 1 }]);
  expect(heard).toMatchObject([
    { emitter: 'test', count: 2, status: 200 },
    { count: 1, cause: 'refused', willRetry: false },
    { count: 1, cause: 'refused', willRetry: true },
    { count: 1, reason: 'invalid' },
    { count: 1 },
  ]);
});

test('a callback may reject, or close the emitter', async () => {
  const onSuccess = async () => {
    sink.close();
    throw new RangeError('oops');
  };
  const { sink, addAll, backend, counts } = engine({ onSuccess, maxBatchSize: 1, concurrency: 1 });
  addAll('ab');
  await pass(500);
  expect([counts, backend.log]).toEqual([
    { delivered: 1 },
    [expect.stringContaining('onSuccess failed: RangeError')],
  ]);
});

test('a full queue keeps whole failed traces and the newest of the rest', async () => {
  const { add, addAll, backend, flush } = engine({ maxQueueSize: 100, maxBatchSize: 10 });
  const traceId = 'f'.repeat(32);
  add('before', { traceId });
  addAll(numbered(50));
  add('failed', { traceId, status: ERROR });
  addAll(numbered(500));
  add('after', { traceId });
  addAll(numbered(500));
  await flush();
  expect(backend.arrived).toEqual(expect.arrayContaining(['before', 'failed', 'after', '0499']));
  expect(backend.arrived.length).toBeGreaterThan(95);
  expect(backend.arrived.length).toBeLessThanOrEqual(100);
});

test('a failed span displaces a healthy one from the batch that is filling, but no failed one', async () => {
  const { add, backend, flush, counts } = engine({ maxQueueSize: 3, maxBatchSize: 2 });
  add('a', { status: ERROR });
  add('b', { status: ERROR });
  add('c');
  add('d', { status: ERROR });
  add('e', { status: ERROR });
  await flush();
  expect([backend.arrived, counts]).toEqual([[...'abd'], { delivered: 3, queue_full: 2 }]);
});

test('by default nothing is lost in an outage of a day', async () => {
  const { add, backend, counts } = engine({}, () => DOWN);
  add('a');
  await pass(86_400_000);
  backend.answer = () => DELIVERED;
  await pass(60_000);
  expect(counts).toEqual({ delivered: 1 });
});

test('pauses stay short in a short outage, and reach a minute in a long one', () => {
  useFakeTimers();
  const backoff = new Backoff();
  const pauses = [];
  for (let elapsed = 0; elapsed < 3_600_000; elapsed += pauses.at(-1)) {
    backoff.fail();
    pauses.push(Math.ceil(backoff.remainingMs(false)));
    expect(pauses.at(-1)).toBeLessThanOrEqual(elapsed <= 60_000 ? 6001 : 60_001);
    vi.advanceTimersByTime(pauses.at(-1));
  }
  expect(pauses.at(-1)).toBeGreaterThanOrEqual(30_000);
});

test('batches that always fail do not block the others', async () => {
  const { addAll, backend } = engine({ maxBatchSize: 1 }, ([name]) => (name === '!' ? DOWN : DELIVERED));
  addAll('!!');
  await pass(30_000);
  addAll('ab');
  await pass(5000);
  expect(backend.arrived).toEqual(['a', 'b']);
});

test('a store has each record within half a second in an outage, and the next process sends it', async () => {
  const held = new Set();
  const first = engine({ store: storeOf(held), batchDelayMs: 5000 }, () => DOWN, { service: 'old' });
  for (const [index, name] of [...'abc'].entries()) {
    first.add(name);
    await pass(500);
    expect(held.size).toBe(index + 1);
  }
  first.add('d');
  first.sink.flushSync();
  expect(held.size).toBe(4);
  first.sink.close();
  expect(first.counts).toEqual({ spooled: 4 });

  const second = engine({ store: storeOf(held, [...held, { count: 2 }]) });
  await second.flush();
  expect(second.backend.sent).toMatchObject([...'abcd'].map((name) => ({ service: 'old', names: [name] })));
  expect([second.counts, held.size]).toEqual([{ added: 6, delivered: 4, corrupt: 2 }, 0]);
});

test('a broken store costs no record', async () => {
  const fail = () => {
    throw new Error('broken');
  };
  for (const store of [fail, () => ({ put: fail, release: async () => fail(), recover: fail })]) {
    const { add, flush, counts, backend } = engine({ store });
    add('a');
    await flush();
    expect(counts).toEqual({ delivered: 1 });
    expect(backend.log[0]).toContain('its store failed');
  }
});

test('whatever the backend answers, counters, callbacks and the store add up', async () => {
  const indexes = fc.option(fc.array(fc.integer({ min: -1, max: 8 })), { nil: undefined });
  const outcome = fc.oneof(
    fc.constantFrom(
      DELIVERED,
      DOWN,
      TOO_LARGE,
      { kind: 'interrupted' },
      { kind: 'dropped', reason: 'rejected', problem },
      'throw',
    ),
    fc.record({
      kind: fc.constant('partial'),
      problem: fc.constant(problem),
      rejected: fc.oneof(fc.integer({ min: -2, max: 20 }), fc.double()),
      rejectedIndexes: indexes,
      retryIndexes: indexes,
    }),
  );
  const span = fc.record({
    size: fc.nat(30),
    trace: fc.nat(9),
    failed: fc.nat(5),
    waitMs: fc.constantFrom(0, 0, 0, 20, 700),
  });
  const limits = fc.record({
    maxBatchSize: fc.integer({ min: 1, max: 40 }),
    maxQueueSize: fc.integer({ min: 1, max: 40 }),
    maxQueueBytes: fc.integer({ min: 20, max: 600 }),
    retryForMs: fc.constantFrom(0, 900, Infinity),
  });
  const format = {
    countOf: ({ name }) => name.length % 3,
    destinationOf: ({ name }) => `${name.length % 2}`,
  };
  const many = { size: 'medium', maxLength: 80 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(span, many),
      fc.array(outcome, many),
      limits,
      async (spans, outcomes, limit) => {
        const held = new Set();
        const told = { delivered: 0, dropped: 0 };
        const answers = [...outcomes];
        const options = {
          ...limit,
          store: storeOf(held),
          onSuccess: ({ count }) => (told.delivered += count),
          onDrop: ({ count }) => (told.dropped += count),
        };
        const answer = async () => {
          await new Promise((resolve) => setTimeout(resolve, 30));
          const next = answers.shift() ?? DELIVERED;
          if (next === 'throw') throw new Error('broken');
          return next;
        };
        const { add, sink, counts, backend } = engine(options, answer, { format });
        let accepted = 0;
        for (const [index, { size, trace, failed, waitMs }] of spans.entries()) {
          const name = `${index}${'x'.repeat(size)}`;
          add(name, { traceId: `${trace}`.repeat(32), ...(failed === 0 && { status: ERROR }) });
          accepted += name.length % 3;
          expect(sink.queuedBytes()).toBeLessThanOrEqual(limit.maxQueueBytes);
          if (waitMs) await pass(waitMs);
        }
        sink.flushSync();
        expect(total(Object.values(counts)) + total([...held].map(({ count }) => count))).toBe(accepted);
        await pass(600_000);
        const { delivered = 0, ...drops } = counts;
        expect(told).toEqual({ delivered, dropped: total(Object.values(drops)) });
        expect([delivered + told.dropped, held.size, sink.queuedBytes()]).toEqual([accepted, 0, 0]);
        expect(new Set(backend.arrived).size).toBe(backend.arrived.length);
      },
    ),
  );
});

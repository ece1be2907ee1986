import { expect, test, vi } from 'vitest';
import { captureLog, setEnv, start, useFakeTimers } from '../test-support.ts';
import { DELIVERED } from './backend.ts';
import { concatBytes } from './byte-writer.ts';
import { spanLimits } from './limits.ts';
import { spanSink } from './span-sink.ts';

const DOWN = { kind: 'retry', problem: { cause: 'down', fix: 'Start it.' } };
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** The engine on a fake clock, with a backend whose bodies are the spans' names. */
function engine(options = {}, answer = () => DELIVERED) {
  useFakeTimers();
  const backend = { answer, sent: [], log: captureLog() };
  const format = {
    write(span, out) {
      out.text(span.name);
      if (span.name === 'throws') throw new Error('half written');
    },
    groupOf: (span) => span.scope,
    frame: (runs) => concatBytes(runs.map((run) => run.bytes)),
  };
  const send = async (body) => {
    backend.sent.push(Buffer.from(body).toString());
    return backend.answer();
  };
  const transport = { target: 'backend', concurrency: 4, send };
  const started = start({
    name: 'test',
    start: (host) => spanSink({ name: 'test', host, options, format: () => format, transport }),
  });
  const add = (...names) => {
    for (const name of names) started.add({ name });
  };
  return { ...started, add, backend };
}

test('a batch leaves after half a second, and an idle engine has no timer', async () => {
  const { add, backend, counts, sink } = engine();
  add('a');
  await pass(499);
  add('b');
  expect([backend.sent, sink.queuedBytes()]).toEqual([[], 2]);
  await pass(1);
  expect([backend.sent, counts, sink.queuedBytes(), vi.getTimerCount()]).toEqual([
    ['ab'],
    { delivered: 2 },
    0,
    0,
  ]);
});

test('a full batch leaves at once, but not on the stack of the span that filled it', async () => {
  const { add, backend } = engine({ maxBatchSize: 3, maxBatchBytes: 5 });
  add('a', 'b', 'c', 'ddd', 'eee', 'oversize', 'f');
  expect(backend.sent).toEqual([]);
  await pass(0);
  expect(backend.sent).toEqual(['abc', 'ddd', 'eee', 'oversize']);
  await pass(500);
  expect(backend.sent.at(-1)).toBe('f');
});

test('OTEL_BSP_* set the limits, code wins, and a bad value falls back', () => {
  const log = captureLog();
  setEnv({
    OTEL_BSP_SCHEDULE_DELAY: '5s',
    OTEL_BSP_MAX_QUEUE_SIZE: '10',
    OTEL_BSP_MAX_EXPORT_BATCH_SIZE: '20',
  });
  expect(spanLimits({})).toMatchObject({ batchDelayMs: 500, maxQueueSize: 10, maxBatchSize: 10 });
  expect(spanLimits({ maxQueueSize: 99 })).toMatchObject({ maxQueueSize: 99, maxBatchSize: 20 });
  expect(log).toEqual([expect.stringContaining('OTEL_BSP_SCHEDULE_DELAY')]);
});

test.each([{ maxQueueSize: 2 }, { maxQueueBytes: 5 }])(
  '%o bounds the queue, sends included',
  async (limit) => {
    const { add, counts, backend } = engine(limit, () => new Promise(() => {}));
    add('aa', 'bb');
    await pass(500);
    add('cc', 'dd');
    expect(counts).toEqual({ queue_full: 2 });
    expect(backend.log).toEqual([expect.stringContaining('is full')]);
  },
);

test('a record that is too large, or fails to encode, spoils no other', async () => {
  const { add, counts, backend, flush } = engine({ maxQueueBytes: 20 });
  add('a', 'x'.repeat(21));
  expect(() => add('throws')).toThrow('half written');
  add('b');
  await flush();
  expect([backend.sent, counts]).toEqual([['ab'], { delivered: 2, too_large: 1 }]);
});

test('after an outage everything arrives, with few attempts and two lines of log', async () => {
  const { add, counts, backend } = engine({}, () => DOWN);
  for (let second = 0; second < 60; second++) {
    add(...'x'.repeat(500));
    await pass(500);
  }
  expect(backend.sent.length).toBeGreaterThan(5);
  expect(backend.sent.length).toBeLessThan(18);
  backend.answer = () => DELIVERED;
  await pass(5000);
  expect(counts).toEqual({ delivered: 30_000 });
  expect(backend.log).toEqual([
    "[spanloom] test: can't deliver to backend: down. Start it. Records are kept and retried.",
    '[spanloom] test: delivering to backend again.',
  ]);
});

test('a backend that keeps failing and recovering does not flood the log', async () => {
  let attempts = 0;
  const { add, backend, counts } = engine({}, () => (attempts++ % 2 ? DELIVERED : DOWN));
  for (let round = 0; round < 20; round++) {
    add('a');
    await pass(2000);
  }
  expect([counts, backend.log.length]).toEqual([{ delivered: 20 }, 2]);
});

test('retries end after retryForMs', async () => {
  const { add, counts } = engine({ retryForMs: 300_000 }, () => DOWN);
  add('a');
  await pass(300_000);
  expect(counts).toEqual({});
  await pass(35_000);
  expect([counts, vi.getTimerCount()]).toEqual([{ retries_exhausted: 1 }, 0]);
});

test('a flush skips our own backoff', async () => {
  const { add, counts, backend, flush } = engine({}, () => DOWN);
  add('a');
  await pass(60_000);
  backend.answer = () => DELIVERED;
  await flush();
  expect(counts).toEqual({ delivered: 1 });
});

test('a flush retries without spinning, and keeps the records when its deadline passes', async () => {
  const { add, counts, backend, flush, sink } = engine({}, () => DOWN);
  const deadline = new AbortController();
  add('a');
  const flushed = flush(deadline.signal);
  await pass(2000);
  deadline.abort();
  await flushed;
  expect(backend.sent.length).toBeGreaterThan(4);
  expect(backend.sent.length).toBeLessThan(10);
  expect([counts, sink.queuedBytes()]).toEqual([{}, 1]);
});

test('even a flush respects a pause that the backend asked for', async () => {
  const { add, backend, flush, counts } = engine({}, () => ({ ...DOWN, afterMs: 5000 }));
  add('a');
  await pass(500);
  backend.answer = () => DELIVERED;
  const flushed = flush();
  await pass(4999);
  expect(backend.sent).toHaveLength(1);
  await pass(1);
  await flushed;
  expect(counts).toEqual({ delivered: 1 });
});

test('a flush does not wait for records that came after it', async () => {
  const { add, flush, counts } = engine();
  add('a');
  const flushed = flush();
  add('b');
  await flushed;
  expect(counts).toEqual({ delivered: 1 });
});

test('requests in flight are bounded, and closing ends a flush and all reports', async () => {
  const slowly = () => new Promise((resolve) => setTimeout(resolve, 100, DELIVERED));
  const { add, backend, flush, sink, counts } = engine({ maxBatchSize: 1 }, slowly);
  add(...'abcdefgh');
  const flushed = flush();
  await pass(50);
  sink.close();
  await flushed;
  await pass(500);
  expect([backend.sent, counts]).toEqual([[...'abcd'], {}]);
});

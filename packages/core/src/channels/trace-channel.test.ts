import { tracingChannel } from 'node:diagnostics_channel';
import { setImmediate as tick } from 'node:timers/promises';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { type ChannelOptions, traceChannel, traceDatabases } from '../channels.ts';
import {
  addSpanListener,
  createTracer,
  currentSpan,
  getBaggage,
  init,
  span,
  stats,
  withBaggage,
} from '../index.ts';
import { memory } from '../memory.ts';

const channel = tracingChannel('shop:work');
const emitter = memory();
const names = () => emitter.spans.map((each) => each.name);
const named = (name: string) => emitter.spans.find((each) => each.name === name);
const currentId = () => currentSpan().spanContext().spanId;
const boom = new RangeError('boom');
const fail = () => {
  throw boom;
};

function trace(options?: ChannelOptions) {
  const undo = traceChannel('shop:work', options);
  onTestFinished(undo);
  return undo;
}

/** Runs `work` as a traced function that takes a callback. */
const withCallback = (work: (done: (error?: unknown, result?: unknown) => void) => void, message = {}) =>
  new Promise((resolve, reject) => {
    channel.traceCallback(work, 0, message, null, (error, result) =>
      error ? reject(error) : resolve(result),
    );
  });

const styles: Record<string, (work: () => unknown, message?: object) => unknown> = {
  sync: (work, message = {}) => channel.traceSync(work, message),
  promise: (work, message = {}) => channel.tracePromise(() => tick().then(work), message),
  'promise that does not wait': (work, message = {}) =>
    channel.tracePromise(() => Promise.resolve(work()), message),
  callback: (work, message) =>
    withCallback(
      (done) =>
        void tick()
          .then(work)
          .then((result) => done(null, result), done),
      message,
    ),
  'callback that does not wait': (work, message) => withCallback((done) => done(null, work()), message),
};

beforeEach(() => {
  emitter.clear();
  init({ emitters: [emitter] });
});
afterEach(() => {
  vi.restoreAllMocks();
  expect(stats().spansOpen).toBe(0);
});

test.each(Object.entries(styles))('%s: one span, around the work and under the caller', async (_, call) => {
  const onEnd = vi.fn((ending, message) => ending.setAttribute('result', message.result));
  trace({ kind: 'client', attributes: ({ item }) => ({ item }), onEnd });
  const result = await span('caller', () => call(() => span('inside', () => 7), { item: 'hat', other: 1 }));
  expect(result).toBe(7);
  expect(names()).toEqual(['inside', 'shop:work', 'caller']);
  expect(named('shop:work')).toMatchObject({ kind: 'client', parentSpanId: named('caller')?.spanId });
  expect(named('shop:work')?.attributes).toEqual({ item: 'hat', result: 7 });
  expect(named('inside')?.parentSpanId).toBe(named('shop:work')?.spanId);
  expect(onEnd).toHaveBeenCalledOnce();
});

test.each(Object.entries(styles))('%s: an error is recorded once and reaches the caller', async (_, call) => {
  trace();
  await expect((async () => call(fail))()).rejects.toBe(boom);
  expect(emitter.spans).toMatchObject([
    { status: { code: 'error', message: 'boom' }, events: [{ name: 'exception' }] },
  ]);
});

test.each(Object.entries(styles))('%s: one message object may serve many calls', async (_, call) => {
  trace();
  const message = {};
  const work = () => span('inside', () => {});
  await call(work, message);
  await Promise.all([call(work, message), call(work, message)]);
  expect(names().filter((name) => name === 'shop:work')).toHaveLength(3);
  for (const inside of emitter.spans.filter((each) => each.name === 'inside')) {
    const parentAt = emitter.spans.findIndex((each) => each.spanId === inside.parentSpanId);
    expect(parentAt).toBeGreaterThan(emitter.spans.indexOf(inside));
  }
});

test.each([1, 0])("a callback gets its caller's context, with a sampling ratio of %d", (ratio) => {
  init({ emitters: [emitter], sampling: { ratio } });
  trace({ requireParent: true });
  const queue: (() => void)[] = [];
  const seen: unknown[] = [];
  const look = () => [currentSpan().spanContext().traceId, currentId(), getBaggage('user')];
  const call = () => {
    channel.traceCallback(
      (done: () => void) => queue.push(done),
      0,
      {},
      null,
      () => seen.push(look()),
    );
    return look();
  };
  const expected = [withBaggage({ user: 'a' }, () => span('caller', call)), call()];
  span('stranger', () => {
    for (const done of queue) done();
  });
  expect(seen).toEqual(expected);
  expect(names().filter((name) => name === 'shop:work')).toHaveLength(ratio);
});

test('options that throw cost nothing but their own part', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  trace({ name: fail, attributes: fail, onEnd: fail, onError: fail });
  expect(() => channel.traceSync(fail, {})).toThrow(boom);
  expect(await channel.tracePromise(async () => 1, {})).toBe(1);
  channel.start.runStores('text', () => {});
  await tick();
  expect(names()).toEqual(['shop:work', 'shop:work']);
  expect(stats().callbackErrors).toBe(7);
});

test('a second call gives no second span, and each undoes only itself', () => {
  const [undoFirst, undoSecond] = [trace({ name: 'first' }), trace({ name: 'second' })];
  for (const undo of [() => {}, undoSecond, undoSecond, undoFirst]) {
    undo();
    channel.traceSync(() => {}, {});
  }
  expect(names()).toEqual(['second', 'first', 'first']);
  expect(channel.start.hasSubscribers || channel.asyncStart.hasSubscribers).toBe(false);
});

test('a call that is under way at the undo still ends', async () => {
  const undo = trace();
  const pending = channel.tracePromise(() => tick(), {});
  undo();
  channel.traceSync(() => {}, {});
  await pending;
  expect(names()).toEqual(['shop:work']);
  expect(channel.start.hasSubscribers).toBe(false);
});

test('traces a library that publishes the events by hand', () => {
  trace();
  const message = {};
  for (const event of ['start', 'end', 'asyncStart', 'asyncEnd'] as const) channel[event].publish(message);
  expect(names()).toEqual(['shop:work']);
});

test('a span goes to the tracer of its parent, and a name of undefined makes none', async () => {
  const own = memory();
  const tracer = createTracer({ emitters: [own] });
  trace({ name: ({ step }) => step as string | undefined });
  tracer.span('caller', () => {
    channel.traceSync(() => {}, { step: 'pack' });
    channel.traceSync(() => {}, {});
  });
  await tracer.shutdown();
  expect(own.spans.map((each) => each.name)).toEqual(['pack', 'caller']);
  expect(names()).toEqual([]);
});

test("the tracer's own work, such as a listener that writes to a database, gets no span", () => {
  trace();
  const save = vi.fn();
  onTestFinished(addSpanListener({ close: () => channel.traceSync(save, {}) }));
  span('caller', () => {});
  expect(save).toHaveBeenCalledOnce();
  expect(names()).toEqual(['caller']);
});

test('set-up names what is wrong', () => {
  expect(() => traceChannel('tracing:shop:work:start')).toThrow('the name given to tracingChannel()');
  expect(() => traceChannel('a', { kind: 'db' as never })).toThrow('options.kind must be one of');
  expect(() => traceDatabases({ clients: ['pg' as never] })).toThrow(
    "'mysql2', 'postgres', 'redis'; got 'pg'",
  );
});

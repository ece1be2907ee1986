import { createTracer, flush, init, shutdown, type TracerOptions } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { configureLogs } from './configure.ts';
import { getLogger } from './logger.ts';

function setUp(options: TracerOptions = {}) {
  const kept = memory();
  const tracer = createTracer({ service: 'shop', emitters: [kept], ...options });
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await tracer.shutdown();
  });
  return {
    kept,
    tracer,
    log: getLogger('cart', { tracer }),
    bodies: () => kept.logs.map(({ body }) => body),
  };
}

function spy(name: string, calls: string[], overrides = {}) {
  const note = (hook: string) => () => void calls.push(`${name} ${hook}`);
  return {
    name,
    start: note('start'),
    onEmit: note('emit'),
    flush: note('flush'),
    shutdown: note('shutdown'),
    ...overrides,
  };
}

test('each level has its severity', () => {
  const { kept, log } = setUp();
  for (const level of ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const) log[level](level);
  expect(kept.logs.map((record) => `${record.severityText} ${record.severityNumber}`)).toEqual([
    'TRACE 1',
    'DEBUG 5',
    'INFO 9',
    'WARN 13',
    'ERROR 17',
    'FATAL 21',
  ]);
});

test.each([1, 0])("a record goes to the current span's tracer with its ids, at ratio %d", (ratio) => {
  const { kept, tracer, log } = setUp({ sampling: { ratio } });
  const { traceId, spanId, traceFlags } = tracer.span('work', (span) => {
    getLogger('library').info('inside');
    return span.spanContext();
  });
  log.info('outside');
  expect(kept.logs).toMatchObject([{ traceId, spanId, traceFlags }, { traceId: undefined }]);
});

test('a logger and processors may come before init()', async () => {
  const log = getLogger('early', { version: '2' });
  const start = vi.fn();
  configureLogs({ processors: [{ start, onEmit() {} }] });
  const kept = memory();
  init({ service: 'late', emitters: [kept] });
  log.info('hello');
  expect(await flush()).toEqual({ delivered: 1, dropped: 0, pending: 0 });
  expect(kept.logs[0]?.scope).toEqual({ name: 'early', version: '2' });
  expect(start.mock.calls).toMatchObject([[{ resource: { 'service.name': 'late' } }]]);
  await shutdown();
});

test('attributes are copied, merged with those of a child, and limited in number', () => {
  const { kept, log } = setUp({ limits: { attributes: 3 } });
  const cart = { items: 1 };
  log.child({ a: 1, b: 1 }).info('m', { b: 2, cart, extra: true });
  cart.items = 2;
  log.info('list', [1, 2]);
  expect(kept.logs.map((record) => [record.attributes, record.droppedAttributesCount])).toEqual([
    [{ a: 1, b: 2, cart: { items: 1 } }, 1],
    [{ value: [1, 2] }, 0],
  ]);
});

test('an error is found wherever it is passed', () => {
  const { kept, log, bodies } = setUp();
  const error = new RangeError('too far');
  log.error(error);
  log.error('second', error);
  log.error('named', { err: error });
  expect(bodies()).toEqual(['too far', 'second', 'named']);
  for (const { attributes } of kept.logs) {
    expect(attributes).toEqual({
      'exception.type': 'RangeError',
      'exception.message': 'too far',
      'exception.stacktrace': expect.stringContaining('logger.test.ts'),
    });
  }
});

test('whatever it is handed makes a record', async () => {
  const { kept, log } = setUp();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const getter = Object.defineProperty({}, 'a', { enumerable: true, get: () => JSON.parse('{') });
  for (const hostile of [proxy, getter, Symbol()]) log.info(hostile, hostile as object);
  expect(kept.logs).toHaveLength(3);
  const value = fc.anything({ withBigInt: true, withMap: true });
  await fc.assert(
    fc.property(value, value, (message, attributes) => {
      kept.clear();
      log.info(message, attributes as object);
      expect(kept.logs).toHaveLength(1);
    }),
  );
});

test('a long message is cut, and a sensitive span hides it', () => {
  const { kept, tracer, log } = setUp();
  log.info('word '.repeat(100_000));
  tracer.span('pay', { sensitive: true }, () => log.info('paid 12', { amount: 12 }));
  expect(String(kept.logs[0]?.body).length).toBeLessThanOrEqual(65_536);
  expect(kept.logs[0]?.body).toMatch(/^word word/);
  expect(kept.logs[1]).toMatchObject({ body: '[REDACTED]', attributes: { amount: '[REDACTED]' } });
});

test('the level comes from the environment, and code wins', () => {
  vi.stubEnv('SPANLOOM_MIN_SEVERITY', 'WARN');
  const { tracer, log, bodies } = setUp();
  log.info('no');
  log.warn('yes');
  configureLogs({ tracer, level: 'debug' });
  log.debug('now');
  expect(bodies()).toEqual(['yes', 'now']);
  expect([log.isEnabled('trace'), log.isEnabled('debug')]).toEqual([false, true]);
});

test('set-up names a bad option', () => {
  expect(() => getLogger('')).toThrow('name must be');
  expect(() => configureLogs({ level: 'loud' as 'info' })).toThrow('options.level must be one of');
  expect(() => configureLogs({ processors: [{} as never] })).toThrow('processors[0] must be');
});

test('processors change and drop records, and what they add is redacted', () => {
  const { kept, tracer, log } = setUp();
  configureLogs({
    tracer,
    processors: [
      { onEmit: ({ body }) => body !== 'ping' },
      {
        onEmit(record) {
          log.debug('from a processor');
          record.body = `${record.body} password=hunter2hunter2`;
          record.attributes.apiKey = 'abc';
        },
      },
    ],
  });
  log.info('ping');
  log.info('login');
  expect(kept.logs).toMatchObject([
    { body: 'from a processor' },
    { body: 'login password=[REDACTED]', attributes: { apiKey: '[REDACTED]' } },
  ]);
  expect(tracer.stats()).toMatchObject({ delivered: 2, pending: 0, droppedByReason: { log_processor: 1 } });
});

test('processors start, flush and shut down once, with the tracer or when replaced', async () => {
  const { tracer, log } = setUp();
  const calls: string[] = [];
  const [a, b] = [spy('a', calls), spy('b', calls)];
  configureLogs({ tracer, processors: [a, b] });
  log.info('one');
  configureLogs({ tracer, processors: [b] });
  await tracer.flush();
  await tracer.shutdown();
  log.info('late');
  await tracer.shutdown();
  const of = (name: string) => calls.filter((call) => call[0] === name).map((call) => call.slice(2));
  expect(of('a')).toEqual(['start', 'emit', 'flush', 'shutdown']);
  expect(of('b')).toEqual(['start', 'emit', 'flush', 'flush', 'shutdown']);
  expect(tracer.stats().droppedByReason).toEqual({ shutdown: 1 });
});

const failures = { throws: () => JSON.parse('{'), rejects: async () => JSON.parse('{') };

test.each(
  ['start', 'onEmit', 'flush'].flatMap((hook) =>
    (['throws', 'rejects'] as const).map((how) => [hook, how] as const),
  ),
)('a processor whose %s %s is removed, and the rest go on', async (hook, how) => {
  const { tracer, log, bodies } = setUp();
  const calls: string[] = [];
  configureLogs({ tracer, processors: [spy('bad', calls, { [hook]: failures[how] }), spy('good', calls)] });
  log.info('one');
  await tracer.flush();
  await expect.poll(() => calls).toContain('bad shutdown');
  calls.length = 0;
  log.info('two');
  await tracer.shutdown();
  expect(calls).toEqual(['good emit', 'good flush', 'good shutdown']);
  expect(bodies()).toEqual(['one', 'two']);
  expect(tracer.stats().callbackErrors).toBe(1);
});

test('a stuck processor holds shutdown no longer than its deadline', async () => {
  const kept = memory();
  const tracer = createTracer({ emitters: [kept] });
  configureLogs({ tracer, processors: [{ onEmit() {}, shutdown: () => new Promise(() => {}) }] });
  getLogger('a', { tracer }).info('one');
  expect(await tracer.shutdown({ timeoutMs: 50 })).toEqual({ delivered: 1, dropped: 0, pending: 0 });
});

import { expect, test, vi } from 'vitest';
import { readerOf, writerOf } from './carrier.ts';
import type { Propagator } from './propagator.ts';
import { combinePropagators } from './propagators.ts';

const spanContext = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };
const traceparent = `00-${spanContext.traceId}-${spanContext.spanId}-01`;

function setUp(custom: Partial<Propagator> = {}) {
  const onError = vi.fn();
  const own = { fields: ['X-Own'], extract: () => undefined, inject() {}, ...custom };
  return { onError, all: combinePropagators(['tracecontext', 'baggage', 'tracecontext', own, own], onError) };
}

test('uses each propagator once', () => {
  const { all } = setUp();
  const set = vi.fn();
  all.inject({ spanContext }, set);
  expect(set.mock.calls).toEqual([['traceparent', traceparent]]);
  expect(all.fields).toEqual(['traceparent', 'tracestate', 'baggage', 'x-own']);
});

test('finds nothing where there is no header', () => {
  expect(setUp().all.extract(readerOf({ host: 'shop' }))).toBeUndefined();
});

test('keeps the baggage that came with a malformed traceparent', () => {
  expect(setUp().all.extract(readerOf({ traceparent: 'x', baggage: 'a=1' }))).toEqual({
    baggage: new Map([['a', { value: '1' }]]),
    invalid: true,
  });
});

test('takes the last span found, and all the baggage', () => {
  const own = { ...spanContext, spanId: 'c'.repeat(16) };
  const { all } = setUp({ extract: () => ({ spanContext: own, baggage: new Map([['b', { value: '2' }]]) }) });
  const found = all.extract(readerOf({ traceparent, baggage: 'a=1' }));
  expect(found?.spanContext).toEqual({ ...own, isRemote: true });
  expect([...(found?.baggage?.keys() ?? [])]).toEqual(['a', 'b']);
});

test("counts and ignores nonsense ids from an app's propagator", () => {
  const { all } = setUp({ extract: () => ({ spanContext: { ...spanContext, traceId: 'nonsense' } }) });
  expect(all.extract(readerOf({ traceparent }))).toMatchObject({ spanContext, invalid: true });
});

test.each([
  [
    'throws',
    () => {
      throw new Error('broken');
    },
  ],
  ['rejects', () => Promise.reject(new Error('broken')) as never],
])('a propagator that %s harms no other', async (_, fail) => {
  const { all, onError } = setUp({ extract: fail, inject: fail });
  const sent = {};
  all.inject(all.extract(readerOf({ traceparent })) ?? {}, writerOf(sent));
  expect(sent).toEqual({ traceparent });
  await vi.waitFor(() => expect(onError).toHaveBeenCalledTimes(2));
});

test("makes an app's headers safe to send", () => {
  const { all, onError } = setUp({
    inject(_, set) {
      set('X-Own', 'é\r\nx: 1');
      set('bad name', '1');
    },
  });
  const sent = {};
  all.inject({}, writerOf(sent));
  expect(sent).toEqual({ 'x-own': '%C3%A9%0D%0Ax: 1' });
  expect(onError).toHaveBeenCalledOnce();
});

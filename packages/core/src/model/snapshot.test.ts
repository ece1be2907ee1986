import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { snapshot } from './snapshot.ts';

const fail = () => {
  throw new Error('no');
};
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  ['undefined', undefined, undefined],
  ['a function', fail, undefined],
  ['a symbol', Symbol('s'), undefined],
  ['members with no value', { a: undefined, b: [undefined, fail], c: null }, { b: [null, null], c: null }],
  ['BigInt', [1n, 2n ** 64n], [1, '18446744073709551616']],
  ['dates', [new Date(0), new Date(Number.NaN)], ['1970-01-01T00:00:00.000Z', 'Invalid Date']],
  ['URLs', [new URL('http://a.test/b'), new URLSearchParams('a=1')], ['http://a.test/b', '?a=1']],
  ['a Map', new Map().set('a', new Set([1])).set({}, 2), { a: [1], '[Object 0]': 2 }],
  [
    'Headers',
    new Headers([
      ['A', '1'],
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ]),
    { a: '1', 'set-cookie': ['a=1', 'b=2'] },
  ],
  [
    'binary',
    [Buffer.alloc(3), new ArrayBuffer(2), new Blob(['a'])],
    ['[Buffer: 3 bytes]', '[ArrayBuffer: 2 bytes]', '[Blob: 1 bytes]'],
  ],
  ['boxed values', [Object('ab'), Object(1), /a/g], ['ab', 1, '/a/g']],
  ['toJSON', { hidden: 1, toJSON: () => ({ shown: 1 }) }, { shown: 1 }],
  ['a throwing toJSON', [{ toJSON: fail }], ['[Unreadable]']],
  [
    'a throwing getter',
    Object.defineProperty({ a: 1 }, 'b', { get: fail, enumerable: true }),
    { a: 1, b: '[Unreadable]' },
  ],
  ['a revoked proxy', [revoked.proxy], ['[Unreadable]']],
  ['a proxy that hides its keys', [new Proxy({}, { ownKeys: fail })], [{ '…': '[Unreadable]' }]],
])('copies %s', (_, value, expected) => {
  expect(snapshot(value)).toEqual(expected);
});

test('copies an error with its cause and its own fields', () => {
  const error = Object.assign(new TypeError('outer', { cause: new Error('inner') }), { code: 'E' });
  expect(snapshot(error)).toMatchObject({
    name: 'TypeError',
    stack: error.stack,
    code: 'E',
    cause: { message: 'inner' },
  });
});

test('marks a cycle, but not an object met twice', () => {
  const twice = { n: 1 };
  const value: Record<string, unknown> = { a: twice, b: twice };
  value.self = value;
  expect(snapshot(value)).toEqual({ a: twice, b: twice, self: '[Circular]' });
});

test('keeps __proto__ as a plain key', () => {
  const json = '{"__proto__":{"a":1}}';
  expect(JSON.stringify(snapshot(JSON.parse(json)))).toBe(json);
});

test('is not reached by later changes', () => {
  const cart = { items: [1] };
  const copy = snapshot(cart);
  cart.items.push(2);
  expect(copy).toEqual({ items: [1] });
});

test('bounds depth', () => {
  let deep: unknown = 1;
  for (let level = 0; level < 100_000; level++) deep = [deep];
  expect(JSON.stringify(snapshot(deep))).toBe(`${'['.repeat(32)}"[Too deep]"${']'.repeat(32)}`);
});

test('bounds the number of values', () => {
  const wide: Record<number, number> = {};
  for (let key = 0; key < 1_000_000; key++) wide[key] = key;
  const entries = Object.entries(snapshot(wide) as object);
  expect([entries.length, entries.at(-1)]).toEqual([10_001, ['…', '[Truncated]']]);
  expect(snapshot(new Array(2 ** 32 - 1))).toHaveLength(10_001);
});

test('bounds text without cutting a string', () => {
  const long = 'x'.repeat(600_000);
  expect(snapshot([long, long, long, long])).toEqual([long, long, '[Truncated]']);
});

test('gives plain data for anything', async () => {
  const options = {
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
  };
  await fc.assert(
    fc.property(fc.anything(options), (value) => {
      const copy = snapshot(value);
      expect(structuredClone(copy)).toEqual(copy);
      expect(snapshot(copy)).toEqual(copy);
    }),
  );
});

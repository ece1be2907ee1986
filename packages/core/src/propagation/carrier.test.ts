import { expect, test } from 'vitest';
import { readerOf, writerOf } from './carrier.ts';

test.each([
  ['an object', { baggage: 'a=1' }, 'a=1'],
  ['names in several cases', { Baggage: 'a=1', baggage: 'b=2' }, 'a=1,b=2'],
  ['buffers and arrays', { baggage: [Buffer.from('a=1'), null, 'b=2'] }, 'a=1,b=2'],
  ['a value that is not text', { baggage: {} }, undefined],
  ['Headers', new Headers({ Baggage: 'a=1' }), 'a=1'],
  ['a Map', new Map([['BAGGAGE', 'a=1']]), 'a=1'],
])('reads %s', (_, carrier, value) => {
  const reader = readerOf(carrier);
  expect(reader.get('baggage')).toBe(value);
  expect(reader.get('constructor')).toBeUndefined();
  expect([...reader.names()]).toEqual(['baggage']);
});

test('writing replaces a name of another case', () => {
  const object = { Baggage: 'old', other: '1' };
  const map = new Map(Object.entries(object));
  const headers = new Headers(object);
  for (const carrier of [object, map, headers]) writerOf(carrier)('baggage', 'new');
  for (const written of [object, Object.fromEntries(map), Object.fromEntries(headers)]) {
    expect(written).toEqual({ baggage: 'new', other: '1' });
  }
});

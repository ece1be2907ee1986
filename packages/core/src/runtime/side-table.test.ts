import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { sideTable } from './side-table.ts';

test.each([
  ['a plain object', () => ({})],
  ['a frozen object', () => Object.freeze({})],
  ['an object with no prototype', () => Object.create(null)],
  ['a proxy', () => new Proxy({}, {})],
])('%s keeps its last value in each table, and shows none', (_, make) => {
  const [first, second, key] = [sideTable(), sideTable(), make()];
  first.set(key, 'old');
  first.set(key, 'new');
  expect([first.get(key), second.get(key), first.get(make())]).toEqual(['new', undefined, undefined]);
  expect(first.get(Object.create(key))).toBeUndefined();
  expect(Reflect.ownKeys(key)).toEqual([]);
  expect(inspect(key, { showHidden: true })).toBe(inspect(make(), { showHidden: true }));
});

test('what is no object has no value', () => {
  expect([undefined, null, 'text'].map(sideTable().get)).toEqual([undefined, undefined, undefined]);
});

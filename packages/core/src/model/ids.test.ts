import { expect, test } from 'vitest';
import { newSpanId, newTraceId } from './ids.ts';

test('ids stay whole and distinct across several refills of the pool', () => {
  const pairs = Array.from({ length: 3000 }, () => `${newTraceId()}-${newSpanId()}`);
  expect(pairs.filter((pair) => !/^[\da-f]{32}-[\da-f]{16}$/.test(pair))).toEqual([]);
  expect(new Set(pairs.flatMap((pair) => pair.match(/[\da-f]{16}/g))).size).toBe(9000);
});

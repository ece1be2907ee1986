import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { AttributeSet } from './attribute-set.ts';

test('the limit counts distinct keys, however often each is set, and no reserved one', async () => {
  const write = fc.record({ key: fc.constantFrom(...'abcdef', 'toString'), isReserved: fc.boolean() });
  await fc.assert(
    fc.property(fc.nat(5), fc.array(write, { maxLength: 20, size: 'max' }), (limit, writes) => {
      const attributes = new AttributeSet(limit);
      const expected = new Map<string, number>();
      let counted = 0;
      let dropped = 0;
      writes.forEach(({ key, isReserved }, value) => {
        if (isReserved) attributes.setReserved(key, value);
        else attributes.set(key, value);
        if (isReserved || expected.has(key) || counted++ < limit) expected.set(key, value);
        else dropped++;
      });
      expect(Object.entries(attributes.values)).toEqual([...expected]);
      expect(attributes.dropped).toBe(dropped);
    }),
    { seed: 9, numRuns: 500 },
  );
});

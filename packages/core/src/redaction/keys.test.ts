import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createKeyClassifier } from './keys.ts';

test('an ASCII key has the kind that it has when it is read as Unicode', async () => {
  const kindOf = createKeyClassifier(['taxId'], ['page_token']);
  const word = fc.constantFrom('api', 'Key', 'TOKEN', 'password', 'page', 'tax', 'id', 'cookie', '%2E');
  const keys = fc.array(fc.oneof(word, fc.string({ maxLength: 2 })), { maxLength: 6 });
  await fc.assert(
    fc.property(keys, (parts) => {
      const key = parts.join('');
      // A no-break space adds no word, but is not ASCII.
      expect(kindOf(key)).toBe(kindOf(`${key}\u00a0`));
    }),
    { numRuns: 2000 },
  );
});

import * as fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { captureLog } from '../emitters/test-support.ts';
import { shared } from '../runtime/shared.ts';
import { envChoices, envInteger, envList, envPairs, envRatio } from './env.ts';

const NAME = 'OTEL_UNDER_TEST';
afterEach(() => delete process.env[NAME]);

function read(reader, text) {
  shared('warnings', () => new Set()).clear();
  process.env[NAME] = text;
  return reader(NAME);
}

const PIECES = [...',=%"\' \t\n:.-ab01é😀', '%2C', '%20', '%E9', '%zz', ': ', 'e3', '__proto__'];
const anyText = fc.oneof(fc.string({ unit: fc.constantFrom(...PIECES) }), fc.string({ unit: 'binary' }));
const encode = (text) => encodeURIComponent(text).replaceAll("'", '%27');
/** The ways in which people wrap a value. */
const wrapping = fc.constantFrom(
  (text) => text,
  (text) => ` ${text}\t`,
  (text) => `"${text}"`,
  (text) => ` '${text}' `,
);

test('encoded pairs come back exactly, however they are spaced or quoted', async () => {
  const log = captureLog();
  const key = anyText.filter((text) => text !== '' && !text.includes(': '));
  await fc.assert(
    fc.property(fc.array(fc.tuple(key, anyText), { minLength: 1 }), wrapping, (pairs, wrap) => {
      const members = pairs.map((pair) => pair.map(encode));
      const plain = members.map((pair) => pair.join('='));
      expect(read(envPairs, wrap(plain.join(',')))).toEqual(pairs);
      expect(read(envPairs, `${plain.map(wrap).join(',')},`)).toEqual(pairs);
      expect(read(envPairs, members.map(([name, value]) => `${name}=${wrap(value)}`).join())).toEqual(pairs);
    }),
  );
  expect(log).toEqual([]);
});

test('any text gives pairs with keys, or one warning that quotes none of it', async () => {
  const log = captureLog();
  read(envPairs, 'no pair');
  const [warning] = log;
  await fc.assert(
    fc.property(anyText, (text) => {
      log.length = 0;
      const pairs = read(envPairs, text);
      const members = read(envList, text);
      expect(log).toEqual(members && !pairs ? [warning] : []);
      if (pairs) expect(pairs.filter(([key]) => key !== '')).toHaveLength(members.length);
    }),
  );
});

test('any text gives trimmed members, known choices and numbers in range', async () => {
  captureLog();
  await fc.assert(
    fc.property(anyText, (text) => {
      for (const member of read(envList, text) ?? []) expect(member).toMatch(/^[^\s,]([^,]*[^\s,])?$/);
      const choices = read((name) => envChoices(name, ['a', 'b']), text);
      expect([undefined, 'a', 'b', 'a,b', 'b,a']).toContain(choices?.join());
      expect(read(envRatio, text) ?? 0).toSatisfy((ratio) => ratio >= 0 && ratio <= 1);
      expect(read(envInteger, text) ?? 0).toSatisfy((count) => Number.isSafeInteger(count) && count >= 0);
    }),
  );
});

test.each([
  ['0.1', 0.1],
  ['0,1', 0.1],
  ['.1', 0.1],
  ['10%', 0.1],
  ['0,7 %', 0.007],
  ['1e-3', 0.001],
  ['100%', 1],
  ['10', undefined],
  ['101%', undefined],
  ['%', undefined],
  [',', undefined],
  ['1/10', undefined],
])('the ratio %j is %s', (text, ratio) => {
  const log = captureLog();
  expect([read(envRatio, text), log.length]).toEqual([ratio, ratio === undefined ? 1 : 0]);
});

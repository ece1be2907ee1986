import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { harvest, mayMarkSecret } from './harvest.ts';
import { rulesFrom } from './rules.ts';

const quick = rulesFrom({ environment: false });
// A pattern that matches everywhere and removes nothing sends each text through every rule.
const thorough = rulesFrom({ environment: false, patterns: [/(?:)/] });

const TAIL = 'aB3dE6gH9kK2mN5pQ8sT1vW4yZ7bC0eF3h';
const WORDS = [
  ...`/ / . - -- _ a 7 api users password token code key 4111111111111111 4111-1111-1111-1111 ghp_ sk- xoxb-1
  SG. AKIA ABCDEFGH12345678 eyJhbGciOi .eyJzdWIiOi ${TAIL} 7c9e6679-7425-40de-944b-e07fc1f90ae7`.split(/\s+/),
];
const MARKS = [
  ...`= = : : ? & + , " ' @ % %3D %20 \\ \\u003d https:// user:pw@ Bearer sqlplus --password data:image/png
  ;base64, cookie é \ud800`.split(/\s+/),
  ' ',
  ' ',
  '…[truncated from 99999 bytes]',
];
const textOf = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));
const texts = fc.oneof(
  textOf(WORDS),
  textOf([...WORDS, ...MARKS]),
  textOf(['password', 'key', TAIL, ...MARKS]),
);
const runs = { seed: 9, numRuns: 10_000 };

test('the cheap tests never change what is removed', async () => {
  await fc.assert(
    fc.property(texts, fc.boolean(), fc.subarray([TAIL, 'users/api']), (text, isQuery, known) => {
      expect(quick.text.redact(text, isQuery)).toBe(thorough.text.redact(text, isQuery));
      expect(quick.text.redact(text, isQuery, known)).toBe(thorough.text.redact(text, isQuery, known));
    }),
    runs,
  );
});

test('a text with no mark has nothing to learn', async () => {
  await fc.assert(
    fc.property(texts, fc.boolean(), (text, isQuery) => {
      const found: string[] = [];
      harvest(text, quick, isQuery, (value) => found.push(value));
      expect(mayMarkSecret(text) || found.length === 0).toBe(true);
    }),
    runs,
  );
});

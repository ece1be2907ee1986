import { expect, test } from 'vitest';
import { display } from './values.ts';

const note = 'x'.repeat(80);

test('indents long JSON', () => {
  expect(display(JSON.stringify({ note }))).toBe(`{\n  "note": "${note}"\n}`);
});

test.each([`{"id":12345678901234567891,"note":"${note}"}`, `{"a":1,"a":"${note}"}`, `{"cut":"${note}`])(
  'leaves alone JSON that would not come back the same: %#',
  (text) => expect(display(text)).toBe(text),
);

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentOf } from './content.ts';
import { parseForm } from './form.ts';
import { parseJson } from './json.ts';
import { BodySample } from './sample.ts';

const leaves = (value, path = '') =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, member]) => leaves(member, `${path}/${key}`))
    : [`${path}=${JSON.stringify(value)}`];

test('JSON cut anywhere parses, and holds only whole values of the original', async () => {
  await fc.assert(
    fc.property(fc.array(fc.jsonValue()), fc.nat(), (value, at) => {
      const text = JSON.stringify(value);
      const parsed = parseJson(text.slice(0, 1 + (at % text.length)), true);
      expect(parsed).toBeInstanceOf(Array);
      expect(leaves(value)).toEqual(expect.arrayContaining(leaves(parsed)));
    }),
  );
});

test('a form cannot reach a prototype', () => {
  const form = parseForm('__proto__[polluted]=1&constructor[prototype][polluted]=1&a=1&a[b]=2', false);
  expect(Object.keys(form)).toEqual(['__proto__', 'constructor', 'a']);
  expect('polluted' in {}).toBe(false);
});

test('any bytes of any type have a content with their true size', async () => {
  const types = fc.constantFrom('application/json', 'application/x-www-form-urlencoded', 'text/plain', '');
  const chunk = fc.oneof(
    fc.uint8Array(),
    fc.json().map((text) => Buffer.from(text)),
  );
  await fc.assert(
    fc.property(fc.array(chunk), types, fc.integer({ min: 1, max: 50 }), (chunks, type, maxBytes) => {
      const sample = new BodySample(maxBytes);
      for (const each of chunks) sample.add(each);
      sample.complete = true;
      const headers = { get: (name) => (name === 'content-type' ? type : undefined), names: () => [] };
      expect(contentOf(sample, headers)?.size ?? 0).toBe(Buffer.concat(chunks).length);
    }),
  );
});

test('a sample holds the limit and its lookahead, however much passes', () => {
  const sample = new BodySample(100);
  for (let count = 0; count < 1000; count++) sample.add(new Uint8Array(999));
  expect([sample.size, sample.bytes.buffer.byteLength]).toEqual([999_000, 100 + 8192]);
});

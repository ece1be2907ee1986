import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import type { BaggageEntry } from '../model/baggage.ts';
import { baggagePropagator } from './baggage.ts';
import { readerOf } from './carrier.ts';

afterEach(() => vi.restoreAllMocks());

function extract(baggage: string | string[]) {
  const found = baggagePropagator.extract(readerOf({ baggage }));
  return { entries: Object.fromEntries(found?.baggage ?? []), invalid: found?.invalid };
}

function inject(entries: Record<string, BaggageEntry>) {
  let header: string | undefined;
  baggagePropagator.inject({ baggage: new Map(Object.entries(entries)) }, (_, value) => {
    header = value;
  });
  return header;
}

test.each([
  ['a = 1 \t,, b=', { a: { value: '1' }, b: { value: '' } }],
  [['a=1', 'A=2,a=3'], { a: { value: '3' }, A: { value: '2' } }],
  ['a=x=y+z', { a: { value: 'x=y+z' } }],
  ['a=Am%c3%A9lie%20%2C', { a: { value: 'Amélie ,' } }],
  ['a=%FF,b=100%', { a: { value: '\ufffd' }, b: { value: '100%' } }],
  ['a%20=1', { 'a%20': { value: '1' } }],
  ['a=1 ; secure; ttl = 5', { a: { value: '1', properties: 'secure; ttl = 5' } }],
])('reads %j', (header, entries) => {
  expect(extract(header)).toEqual({ entries, invalid: false });
});

test.each(['bare', '=1', 'a b=1', 'a="1"', 'a=1 2', 'a=é', 'a=1;bad property', 'a=1;p=\r\n'])(
  'drops %j and keeps the rest',
  (member) => {
    expect(extract(`${member},ok=1`)).toEqual({ entries: { ok: { value: '1' } }, invalid: true });
  },
);

test('escapes values and passes properties on', () => {
  expect(inject({ a: { value: 'é "%,;\\+=\r\n\ud800', properties: 'ttl=5' } })).toBe(
    'a=%C3%A9%20%22%25%2C%3B%5C%2B=%0D%0A%EF%BF%BD;ttl=5',
  );
});

test('leaves out a bad key, with a warning, and bad properties', () => {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(inject({ 'a b': { value: '1' } })).toBeUndefined();
  expect(warn.mock.calls.join()).toContain('a key may hold only');
  expect(inject({ a: { value: '1', properties: 'x,y=1' } })).toBe('a=1');
});

test('carries 8192 bytes and 180 members, and drops whole members past that', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const full = `a=${'x'.repeat(8186)},b=1`;
  expect(inject(extract(full).entries)).toBe(full);
  expect(extract(`${full},c=1`)).toEqual({ entries: extract(full).entries, invalid: true });
  expect(inject({ big: { value: 'x'.repeat(8189) }, small: { value: '1' } })).toBe('small=1');

  const many = Array.from({ length: 180 }, (_, index) => `k${index}=1`).join(',');
  expect(inject({ ...extract(many).entries, extra: { value: '1' } })).toBe(many);
  expect(extract(`${many},extra=1`)).toEqual({ entries: extract(many).entries, invalid: true });
});

test("any value is read back, by us and by the platform's decoder", async () => {
  await fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), (value) => {
      const header = inject({ k: { value } }) ?? '';
      expect(decodeURIComponent(header.slice(2))).toBe(value);
      expect(extract(header)).toEqual({ entries: { k: { value } }, invalid: false });
    }),
  );
});

test('whatever comes in, what goes out is a valid header with the same meaning', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aaab==,;% \t"é\n', '%C3', 'k=v,'), size: 'medium' });
  await fc.assert(
    fc.property(text, (header) => {
      const { entries } = extract(header);
      const sent = inject(entries) ?? '';
      expect(sent).toMatch(/^[\t -~]*$/);
      expect(extract(sent)).toEqual({ entries, invalid: false });
    }),
  );
});

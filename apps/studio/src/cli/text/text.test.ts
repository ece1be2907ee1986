import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Trace } from '../../model.ts';
import { spanIdOf, spanOf, T0 } from '../../store/fixtures/records.ts';
import { age, latency, moment, size } from '../values.ts';
import { clip, inert, inertJson } from './inert.ts';
import { treeEntries } from './trace.ts';
import { localTime } from './units.ts';

const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: 'binary', maxLength: 1 }),
    fc.constantFrom(...'\x1b\x9b\n\u202e\u061c\\"'),
  ),
});
const ACTIVE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/u;

test('no text stays active, and JSON keeps its meaning', async () => {
  await fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      const json = inertJson(JSON.stringify(text));
      expect(inert(text) + clip(text, 8) + json).not.toMatch(ACTIVE);
      expect(clip(text, 8).length).toBeLessThanOrEqual(8);
      expect(JSON.parse(json)).toBe(text);
    }),
  );
  expect(inert('naïve 日本語 שלום 👩‍💻')).toBe('naïve 日本語 שלום 👩‍💻');
});

test('a tree has every span once, whatever the parents are', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(12), { minLength: 1, maxLength: 10 }), async (parents) => {
      const spans = parents.map((parent, index) => spanOf(1, index + 1, { parentSpanId: spanIdOf(parent) }));
      const entries = treeEntries({ spans, logs: [], summary: { startTime: T0 } } as unknown as Trace);
      expect(entries.map(([line]) => line?.slice(0, 16)).sort()).toEqual(spans.map(({ spanId }) => spanId));
    }),
  );
});

test('flags take units, and the times that the tables print', async () => {
  expect([age('1.5h'), latency('250'), latency('2s'), size('500MB'), size('2GiB')]).toEqual([
    5_400_000,
    250,
    2000,
    5e8,
    2 ** 31,
  ]);
  expect(moment(localTime(T0))).toBe(T0);
  await fc.assert(
    fc.asyncProperty(fc.stringMatching(/^[-\d.]{0,20}(ms|h|mb|e9|constructor)?$/), async (text) => {
      for (const read of [age, latency, size, moment]) {
        const value = await (async () => read(text))().catch((error: Error) => error.message);
        expect(String(value)).toMatch(/^(Expected |\d)/);
      }
    }),
  );
});

import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBatch, encodeBatch } from './format.ts';
import { batchOf, pathsIn, recordsOf } from './test-support.ts';

const records = fc.array(fc.string({ minLength: 1 }), { minLength: 1, maxLength: 20 });
const numbered = (texts) =>
  batchOf(texts, {
    counts: texts.map((_, index) => index + 1),
    count: (texts.length * (texts.length + 1)) / 2,
    groups: texts.map((_, index) => ({ group: index, length: 1 })),
  });

/** Where each record's checksum starts and its bytes end. */
function extents(texts, fileLength) {
  let end = fileLength - texts.reduce((sum, text) => sum + 4 + text.length, 0);
  return texts.map((text, index) => {
    const start = end;
    end += 4 + text.length;
    return { index, start, end };
  });
}

function expectOnly(batch, texts, kept) {
  expect(recordsOf(batch)).toEqual(kept.map(({ index }) => texts[index]));
  expect(batch?.groups ?? []).toEqual(kept.map(({ index }) => ({ group: index, length: 1 })));
  expect(batch?.count ?? 0).toBe(kept.reduce((sum, { index }) => sum + index + 1, 0));
}

test('version 1 is written and read as its fixture has it', () => {
  const fixture = readFileSync(pathsIn(`${import.meta.dirname}/fixtures`, '.batch')[0]);
  const batch = batchOf(['one', 'twö', 'three'], {
    counts: [1, 2, 1],
    count: 4,
    groups: [{ group: { name: 'http' }, length: 2 }, { length: 1 }],
    destination: 'orders',
    failed: true,
  });
  expect(decodeBatch(fixture)).toEqual(batch);
  expect(encodeBatch(batch)).toEqual(fixture);
});

test('a file cut anywhere yields exactly the records before the cut', async () => {
  await fc.assert(
    fc.property(records, fc.nat(), (texts, cut) => {
      const file = encodeBatch(numbered(texts));
      const length = file.length - (cut % (file.length + 1));
      const kept = extents(texts, file.length).filter(({ end }) => end <= length);
      expectOnly(decodeBatch(file.subarray(0, length)), texts, kept);
    }),
  );
});

test('a changed byte costs the record that it is in, or in the header the batch', async () => {
  await fc.assert(
    fc.property(records, fc.nat(), fc.integer({ min: 1, max: 255 }), (texts, where, bits) => {
      const file = encodeBatch(numbered(texts));
      const at = file.length - 1 - (where % file.length);
      file[at] ^= bits;
      const all = extents(texts, file.length);
      const kept = at < all[0].start ? [] : all.filter(({ start, end }) => at < start || at >= end);
      expectOnly(decodeBatch(file), texts, kept);
    }),
  );
});

test('a header of the wrong shape yields nothing, even with a good checksum', async () => {
  const field = fc.constantFrom('sizes', 'counts', 'groups', 'resource');
  const wrong = fc.constantFrom(null, 7, 'x', true);
  const wrongList = fc.constantFrom([], [null], [-1], [1.5], ['3'], [{ length: 2 }]);
  const change = fc.oneof(
    fc.tuple(field, wrong),
    fc.tuple(fc.constantFrom('sizes', 'counts', 'groups'), wrongList),
  );
  await fc.assert(
    fc.property(change, ([name, value]) => {
      const good = Buffer.from(encodeBatch(batchOf(['one'])));
      const header = Buffer.from(
        JSON.stringify({ ...JSON.parse(good.subarray(25, -7).toString()), [name]: value }),
      );
      good.writeUInt32LE(header.length, 17);
      good.writeUInt32LE(crc32(header), 21);
      expect(decodeBatch(Buffer.concat([good.subarray(0, 25), header, good.subarray(-7)]))).toBeUndefined();
    }),
  );
});

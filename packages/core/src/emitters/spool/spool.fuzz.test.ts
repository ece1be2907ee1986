import { writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { fuzz, mutatedBytes, mutatedText } from '@spanloom/testkit/fuzz';
import * as fc from 'fast-check';
import { beforeEach, expect } from 'vitest';
import { captureLog, scratchFolder } from '../test-support.ts';
import { decodeBatch, encodeBatch } from './format.ts';
import { openSpool } from './index.ts';
import { batchOf, pathsIn, recordsOf } from './test-support.ts';

const RECORDS = ['first record', 'second', 'the third record, with é', '4'];
const FILE = Buffer.from(encodeBatch(batchOf(RECORDS)));
const HEADER_START = FILE.indexOf('{"sizes"');
const HEADER_END = HEADER_START + FILE.readUInt32LE(HEADER_START - 8);

/** The records whose bytes and checksum lie where they were written, if the header does too. */
function undamagedIn(file) {
  const isSame = (start, end) => FILE.subarray(start, end).equals(file.subarray(start, end));
  let end = HEADER_END;
  return RECORDS.filter((record) => {
    const start = end;
    end += 4 + Buffer.byteLength(record);
    return isSame(0, HEADER_END) && isSame(start, end);
  });
}

let root = '';
beforeEach(() => {
  captureLog();
  root = scratchFolder();
});

fuzz(
  'a damaged file on disk',
  mutatedBytes(fc.constant(FILE)),
  async (damaged) => {
    let lost = 0;
    const context = { name: 'test', formatId: 'test/1', target: 'there', lost: (count) => (lost += count) };
    const dead = openSpool(root, context);
    for (const records of [RECORDS, ['neighbour']]) dead.put(batchOf(records));
    dead.close();
    writeFileSync(pathsIn(root, `-${FILE.length}-ok.batch`)[0], damaged);

    const heir = openSpool(root, context);
    const batches = await heir.recover(1e6);
    for (const batch of batches) heir.release(batch);
    heir.close();
    const kept = undamagedIn(damaged);
    expect(recordsOf(...batches)).toEqual([...kept, 'neighbour']);
    expect([lost, pathsIn(root)]).toEqual([RECORDS.length - kept.length, []]);
  },
  50,
);

const HEADER = JSON.stringify({
  ...batchOf(RECORDS),
  bytes: undefined,
  counts: [1, 2, 1, 1],
  destination: 'a',
});

fuzz(
  'a wrong header with a right checksum',
  mutatedText(fc.constant(HEADER), ['-', '1e9', '[]', '{}', '"1"']),
  (text) => {
    const header = Buffer.from(text);
    const start = Buffer.from(FILE.subarray(0, HEADER_START));
    start.writeUInt32LE(header.length, HEADER_START - 8);
    start.writeUInt32LE(crc32(header), HEADER_START - 4);
    const batch = decodeBatch(Buffer.concat([start, header, FILE.subarray(HEADER_END)]));
    if (!batch) return;
    expect(RECORDS).toEqual(expect.arrayContaining(recordsOf(batch)));
    expect(batch.groups.reduce((total, { length }) => total + length, 0)).toBe(batch.sizes.length);
    expect(Number.isSafeInteger(batch.count)).toBe(true);
  },
);

// Version 1 of a batch's file. Numbers are 32 bits, little-endian:
//   MAGIC, the header's length, its CRC-32, the header in JSON, then each record after its own CRC-32.
// The header holds the records' lengths, so a damaged record can't hide the ones after it.
import { concatBytes } from '../delivery/byte-writer.ts';
import type { StoredBatch } from '../delivery/store.ts';
import { zlib } from './node.ts';

export const VERSION = 1;

const MAGIC = `spanloom spool ${VERSION}\n`;
const WORD = 4;
const HEADER_START = MAGIC.length + 2 * WORD;

type Header = Omit<StoredBatch, 'bytes'>;

export function encodeBatch(batch: StoredBatch): Uint8Array {
  const { crc32 } = zlib();
  const { bytes, sizes, counts, count, groups, destination, resource, failed } = batch;
  const header = Buffer.from(JSON.stringify({ sizes, counts, count, groups, destination, resource, failed }));
  const file = Buffer.alloc(HEADER_START + header.length + sizes.length * WORD + bytes.length);
  file.write(MAGIC);
  file.writeUInt32LE(header.length, MAGIC.length);
  file.writeUInt32LE(crc32(header), MAGIC.length + WORD);
  file.set(header, HEADER_START);

  let from = 0;
  let to = HEADER_START + header.length;
  for (const size of sizes) {
    const record = bytes.subarray(from, from + size);
    file.writeUInt32LE(crc32(record), to);
    file.set(record, to + WORD);
    from += size;
    to += WORD + size;
  }
  return file;
}

/** The batch of the records that are intact, if there are any. */
export function decodeBatch(contents: Uint8Array): StoredBatch | undefined {
  const { crc32 } = zlib();
  const file = Buffer.from(contents.buffer, contents.byteOffset, contents.length);
  if (file.length < HEADER_START || file.toString('latin1', 0, MAGIC.length) !== MAGIC) return undefined;
  let offset = HEADER_START + file.readUInt32LE(MAGIC.length);
  const json = file.subarray(HEADER_START, offset);
  if (offset > file.length || crc32(json) !== file.readUInt32LE(MAGIC.length + WORD)) return undefined;
  const header = parseHeader(json.toString());
  if (!header) return undefined;

  const records = header.sizes.map((size) => {
    const start = offset + WORD;
    offset = start + size;
    const record = file.subarray(start, offset);
    return offset <= file.length && crc32(record) === file.readUInt32LE(start - WORD) ? record : undefined;
  });
  return assemble(header, records);
}

function assemble(header: Header, records: readonly (Uint8Array | undefined)[]): StoredBatch | undefined {
  const intact = records.filter((record) => record !== undefined);
  if (intact.length === 0) return undefined;
  const counts = header.counts?.filter((_, index) => records[index]);
  let end = 0;
  const groups = header.groups.map(({ group, length }) => {
    end += length;
    return { group, length: records.slice(end - length, end).filter(Boolean).length };
  });
  return {
    bytes: concatBytes(intact),
    sizes: intact.map((record) => record.length),
    counts,
    count: counts ? sum(counts) : intact.length,
    groups: groups.filter(({ length }) => length > 0),
    destination: header.destination,
    resource: header.resource,
    failed: header.failed === true,
  };
}

const sum = (numbers: readonly number[]) => numbers.reduce((total, number) => total + number, 0);
const areCounts = (list: readonly number[]) => list.every((item) => Number.isSafeInteger(item) && item >= 0);

function parseHeader(json: string): Header | undefined {
  try {
    const header: Header = JSON.parse(json);
    const { sizes, counts = sizes, resource } = header;
    const lengths = header.groups.map((run) => (typeof run === 'object' ? run.length : -1));
    const addsUp = counts.length === sizes.length && sum(lengths) === sizes.length;
    return addsUp && [sizes, counts, lengths].every(areCounts) && Object(resource) === resource
      ? header
      : undefined;
  } catch {
    return undefined;
  }
}

// The body of Honeycomb's batch API. A row is what Honeycomb calls an event.
import type { Attributes, AttributeValue } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import { NO_TRACE, traceNumber } from '../delivery/failed-traces.ts';
import { isoTime, plainJson } from '../plain-json.ts';
import { quote } from '../strict-json.ts';

/** One event for Honeycomb, already sampled and redacted. */
export interface Row {
  readonly dataset: string;
  /** Milliseconds since the epoch. */
  readonly time: number;
  /** The whole number N of "1 in N". */
  readonly sampleRate: number;
  /** Sets of fields. Of two with one name the earlier wins, and the last are the first to be left out. */
  readonly fields: readonly Attributes[];
  /** A failed row, and the others of its trace, are the last to go from a full queue. */
  readonly failed: boolean;
  readonly traceId: string | undefined;
}

const MAX_FIELDS = 2000;
const MAX_VALUE_BYTES = 64_000;
/** UTF-8 takes at most three bytes for each UTF-16 unit. */
const SURELY_FITS = Math.floor(MAX_VALUE_BYTES / 3);
const CUT_MARK = '…';
const DROPPED_FIELDS = 'meta.dropped_fields';

/** The brackets of a body add one byte to its rows. */
export const ROW_CAPS = { maxBatchSize: 1000, maxBatchBytes: 999_999, maxRecordBytes: 999_999 };

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const CLOSE = encoder.encode(']');
const OPEN = 0x5b;

/** Encodes rows, in batches that each have one dataset. */
export const rowFormat: Format<Row, null> = {
  id: 'honeycomb/rows/1',
  write: (row, out) => out.text(`,${rowJson(row)}`),
  groupOf: () => null,
  destinationOf: (row) => row.dataset,
  isFailed: (row) => row.failed,
  traceOf: (row) => (row.traceId ? traceNumber(row.traceId) : NO_TRACE),
  frame(runs) {
    const body = concatBytes([...runs.map((run) => run.bytes), CLOSE]);
    body[0] = OPEN;
    return body;
  },
};

function rowJson({ time, sampleRate, fields }: Row): string {
  let data = '';
  let count = 0;
  for (let layer = 0; layer < fields.length; layer++) {
    const values = fields[layer] as Attributes;
    for (const name of Object.keys(values)) {
      const value = values[name];
      // The last place is kept for the count of those left out.
      if (value === undefined || isTaken(name, fields, layer) || ++count >= MAX_FIELDS) continue;
      data += `${data && ','}${quote(name)}:${valueJson(value)}`;
    }
  }
  if (count >= MAX_FIELDS) data += `,"${DROPPED_FIELDS}":${count - MAX_FIELDS + 1}`;
  return `{"time":"${isoTime(time)}","samplerate":${sampleRate},"data":{${data}}}`;
}

function isTaken(name: string, fields: readonly Attributes[], layer: number): boolean {
  for (let earlier = 0; earlier < layer; earlier++) {
    if (Object.hasOwn(fields[earlier] as Attributes, name)) return true;
  }
  return false;
}

/** Honeycomb stores an object or an array as its JSON text, so the limit for text applies to those too. */
function valueJson(value: AttributeValue): string {
  const json = plainJson(value);
  if (json.length <= SURELY_FITS) return json;
  const bytes = encoder.encode(typeof value === 'string' ? value : json);
  if (bytes.length <= MAX_VALUE_BYTES) return json;
  let end = MAX_VALUE_BYTES - encoder.encode(CUT_MARK).length;
  while (((bytes[end] as number) & 0xc0) === 0x80) end--;
  return quote(decoder.decode(bytes.subarray(0, end)) + CUT_MARK);
}

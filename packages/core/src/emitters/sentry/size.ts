import type { Attributes, SpanRecord } from '../../model/record.ts';
import { strictJson } from '../strict-json.ts';
import { byteLength, MAX_PAYLOAD_BYTES } from './envelope.ts';

const MAX_SPANS = 1000;
/** So that a root and any one child fit in an item. */
const MAX_SPAN_BYTES = 450_000;
const KEPT_VALUE_LENGTH = 256;
const KEPT_VALUES = 128;

export interface Encoded {
  readonly json: string;
  readonly bytes: number;
}

/** A span too large for Sentry loses its long values and its links, and keeps its place in the trace. */
export function encodeWithin(span: SpanRecord, shape: (span: SpanRecord) => object): Encoded {
  const whole = encoded(shape(span));
  if (whole.bytes <= MAX_SPAN_BYTES) return whole;
  const status = { code: span.status.code, message: span.status.message?.slice(0, KEPT_VALUE_LENGTH) };
  const name = span.name.slice(0, KEPT_VALUE_LENGTH);
  return encoded(shape({ ...span, name, status, attributes: shortValues(span.attributes), links: [] }));
}

function encoded(value: object): Encoded {
  const json = strictJson(value);
  return { json, bytes: byteLength(json) };
}

function shortValues(attributes: Attributes): Attributes {
  const short = Object.entries(attributes).filter(
    (entry) => JSON.stringify(entry).length <= KEPT_VALUE_LENGTH,
  );
  return { ...Object.fromEntries(short.slice(0, KEPT_VALUES)), 'spanloom.truncated': true };
}

/** Lists of spans, at least one, that each fit in an item beside `reserved` bytes. */
export function chunksOf(spans: readonly Encoded[], reserved = 0): string[][] {
  let chunk: string[] = [];
  const chunks = [chunk];
  let used = reserved;
  for (const { json, bytes } of spans) {
    if (chunk.length >= MAX_SPANS || (chunk.length > 0 && used + bytes > MAX_PAYLOAD_BYTES)) {
      chunk = [];
      chunks.push(chunk);
      used = reserved;
    }
    chunk.push(json);
    used += bytes + 1;
  }
  return chunks;
}

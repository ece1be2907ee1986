import { currentSpan, type Tracer } from '@spanloom/core';
import { redactorFor } from '@spanloom/core/adapter';
import { idsOf } from '../lines/ids.ts';
import { jsonLine } from '../lines/json.ts';

const MAX_VALUE_BYTES = 8192;
const MAX_KIND_LENGTH = 256;
const MAX_RECORD_BYTES = 64 * 1024;

/** A redacted record as JSON, not yet signed. */
export function describe(tracer: Tracer | undefined, kind: string, given: unknown): string {
  const span = currentSpan();
  const redactor = redactorFor(span, MAX_VALUE_BYTES, tracer);
  const attributes = redactor.attributes(membersOf(given));
  const ids = idsOf(span);
  const facts = {
    time: new Date().toISOString(),
    kind: redactor.text(kind).slice(0, MAX_KIND_LENGTH),
    trace_id: ids?.traceId,
    span_id: ids?.spanId,
  };
  const record = jsonLine({ ...facts, attributes });
  if (Buffer.byteLength(record) <= MAX_RECORD_BYTES) return record;

  // Who did what is in the short values, so the longest give way.
  const bySize = Object.entries(attributes)
    .map((entry) => ({ entry, bytes: Buffer.byteLength(jsonLine(entry)) }))
    .sort((one, other) => one.bytes - other.bytes);
  let room = MAX_RECORD_BYTES - Buffer.byteLength(jsonLine(facts));
  const kept = bySize.filter(({ bytes }) => {
    room -= bytes;
    return room >= 0;
  });
  return jsonLine({
    ...facts,
    attributes: Object.fromEntries(kept.map(({ entry }) => entry)),
    dropped_attributes: bySize.length - kept.length,
  });
}

function membersOf(given: unknown): Record<string, unknown> {
  if (given === undefined || given === null) return {};
  const hasMembers = Object.prototype.toString.call(given) === '[object Object]';
  return hasMembers ? (given as Record<string, unknown>) : { value: given };
}

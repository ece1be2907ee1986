import type { Attributes, AttributeValue, SpanRecord } from './record.ts';

const BYTES_PER_RECORD = 200;
const BYTES_PER_VALUE = 16;

/** About how many bytes a record holds, for buffers that keep records without encoding them. */
export function recordSize(record: SpanRecord): number {
  let size = BYTES_PER_RECORD + record.name.length + (record.status.message?.length ?? 0);
  for (const event of record.events) size += event.name.length + valueSize(event.attributes);
  for (const link of record.links) size += BYTES_PER_RECORD + valueSize(link.attributes);
  return size + valueSize(record.attributes);
}

export function valueSize(value: AttributeValue): number {
  let size = BYTES_PER_VALUE;
  if (typeof value === 'string') return size + value.length;
  if (typeof value !== 'object' || value === null) return size;
  if (Array.isArray(value)) for (const member of value) size += valueSize(member);
  else for (const key in value) size += key.length + valueSize((value as Attributes)[key] as AttributeValue);
  return size;
}

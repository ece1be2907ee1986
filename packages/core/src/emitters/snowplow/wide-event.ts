import type { WideEventRecord } from '../../model/event.ts';
import type { AttributeValue } from '../../model/record.ts';
import type { SelfDescribing, SnowplowEvent } from './events.ts';
import { EVENT_SCHEMA, igluUri } from './schemas.ts';

const EVENT_URI = igluUri(EVENT_SCHEMA);

/** A wide event under our schema. With a schema of its own, its fields are the event and the rest is an entity. */
export function wideEvent(event: WideEventRecord, entities: readonly SelfDescribing[]): SnowplowEvent {
  const { time, fields, schema } = event;
  const data: Record<string, AttributeValue> = { sample_rate: event.sampleRate };
  if (event.dataset) data.dataset = event.dataset;
  if (event.traceId && event.spanId) {
    data.trace_id = event.traceId;
    data.span_id = event.spanId;
  }
  if (!schema) return { time, body: { schema: EVENT_URI, data: { ...data, fields } }, entities };
  return { time, body: { schema, data: fields }, entities: [...entities, { schema: EVENT_URI, data }] };
}

import type { Attributes, AttributeValue, SpanRecord } from '../../model/record.ts';
import { adjustedCount } from '../adjusted-count.ts';
import { durationMs, isoTime } from '../plain-json.ts';
import type { SelfDescribing, SnowplowEvent } from './events.ts';
import { igluUri, RESOURCE_SCHEMA, SPAN_SCHEMA } from './schemas.ts';

const SPAN_URI = igluUri(SPAN_SCHEMA);

/** The entity that says which service made an event. */
export function resourceEntity(attributes: Attributes): SelfDescribing {
  const name = attributes['service.name'];
  const data: Attributes = typeof name === 'string' ? { service_name: name, attributes } : { attributes };
  return { schema: igluUri(RESOURCE_SCHEMA), data };
}

/** A span, with its events and links, as one Snowplow event. */
export function spanEvent(span: SpanRecord, entities: readonly SelfDescribing[]): SnowplowEvent {
  const data: Record<string, AttributeValue> = {
    trace_id: span.traceId,
    span_id: span.spanId,
    name: span.name,
    kind: span.kind,
    start_time: isoTime(span.startTime),
    duration_ms: durationMs(span.startTime, span.endTime),
    status: span.status.code,
    adjusted_count: adjustedCount(span),
    scope_name: span.scope.name,
    attributes: span.attributes,
  };
  if (span.parentSpanId) data.parent_span_id = span.parentSpanId;
  if (span.traceState) data.trace_state = span.traceState;
  if (span.status.message) data.status_message = span.status.message;
  if (span.scope.version) data.scope_version = span.scope.version;
  if (span.events.length > 0) {
    data.events = span.events.map(({ name, time, attributes }) => ({
      name,
      time: isoTime(time),
      attributes,
    }));
  }
  if (span.links.length > 0) {
    data.links = span.links.map(({ context, attributes }) => ({
      trace_id: context.traceId,
      span_id: context.spanId,
      attributes,
    }));
  }
  if (span.droppedAttributesCount > 0) data.dropped_attributes_count = span.droppedAttributesCount;
  if (span.droppedEventsCount > 0) data.dropped_events_count = span.droppedEventsCount;
  if (span.droppedLinksCount > 0) data.dropped_links_count = span.droppedLinksCount;
  return { time: span.startTime, body: { schema: SPAN_URI, data }, entities };
}

// A span as rows, with the field names that Honeycomb gives to a span that comes by OTLP.
import type { Attributes, AttributeValue, SpanRecord } from '../../model/record.ts';
import { adjustedCount } from '../adjusted-count.ts';
import { STATUS_CODES } from '../otlp/model.ts';
import { durationMs } from '../plain-json.ts';
import type { Row } from './rows.ts';
import { wholeSampleRate } from './sample-rate.ts';

type Fields = Record<string, AttributeValue>;

const PADDING = '0'.repeat(16);

/** An attribute with one of these names would bend the trace, or be hidden by the field. */
const RESERVED = new Set([
  'trace.trace_id',
  'trace.span_id',
  'trace.parent_id',
  'trace.link.trace_id',
  'trace.link.span_id',
  'meta.annotation_type',
  'meta.signal_type',
  'name',
  'parent_name',
  'duration_ms',
  'span.kind',
  'span.num_events',
  'span.num_links',
  'status_code',
  'status_message',
  'error',
  'library.name',
  'library.version',
]);

/** Makes the rows of a service's spans: the span's own, then one for each event and each link. */
export function spanRows(dataset: string, resource: Attributes): (span: SpanRecord) => Row[] {
  const service = withoutClashes(resource);
  return (span) => {
    const sampleRate = wholeSampleRate(adjustedCount(span), span.traceId);
    const row = (time: number, own: Fields, attributes: Attributes): Row => ({
      dataset,
      time,
      sampleRate,
      fields: [own, withoutClashes(attributes), service],
      failed: span.status.code === 'error',
      traceId: span.traceId,
    });
    const rows = [row(span.startTime, spanFields(span), span.attributes)];
    for (const { name, time, attributes } of span.events) {
      const own = annotationFields(span, 'span_event');
      own.name = name;
      rows.push(row(time, own, attributes));
    }
    for (const { context, attributes } of span.links) {
      const own = annotationFields(span, 'link');
      own['trace.link.trace_id'] = shortTraceId(context.traceId);
      own['trace.link.span_id'] = context.spanId;
      rows.push(row(span.startTime, own, attributes));
    }
    return rows;
  };
}

function spanFields(span: SpanRecord): Fields {
  const fields = commonFields(span);
  fields['trace.span_id'] = span.spanId;
  if (span.parentSpanId) fields['trace.parent_id'] = span.parentSpanId;
  fields.name = span.name;
  fields.duration_ms = durationMs(span.startTime, span.endTime);
  fields['span.kind'] = span.kind;
  fields['span.num_events'] = span.events.length;
  fields['span.num_links'] = span.links.length;
  fields.status_code = STATUS_CODES[span.status.code];
  if (span.status.message) fields.status_message = span.status.message;
  return fields;
}

function annotationFields(span: SpanRecord, type: 'span_event' | 'link'): Fields {
  const fields = commonFields(span);
  fields['trace.parent_id'] = span.spanId;
  fields.parent_name = span.name;
  fields['meta.annotation_type'] = type;
  return fields;
}

function commonFields({ traceId, scope, status }: SpanRecord): Fields {
  const fields: Fields = {
    'trace.trace_id': shortTraceId(traceId),
    'meta.signal_type': 'trace',
    'library.name': scope.name,
  };
  if (scope.version) fields['library.version'] = scope.version;
  if (status.code === 'error') fields.error = true;
  return fields;
}

/** Honeycomb strips the padding from a 64-bit id that comes by OTLP, and joins spans by the id's text. */
export function shortTraceId(traceId: string): string {
  return traceId.startsWith(PADDING) ? traceId.slice(PADDING.length) : traceId;
}

const isReserved = (name: string) => RESERVED.has(name);

function withoutClashes(attributes: Attributes): Attributes {
  if (!Object.keys(attributes).some(isReserved)) return attributes;
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => {
      let free = name;
      if (isReserved(name)) while (Object.hasOwn(attributes, free)) free = `app.${free}`;
      return [free, value];
    }),
  );
}

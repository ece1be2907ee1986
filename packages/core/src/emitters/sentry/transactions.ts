import { newSpanId } from '../../model/ids.ts';
import { SAMPLED_FLAG, type SpanRecord } from '../../model/record.ts';
import { dataOf, descriptionOf, opOf, seconds, sourceOf, statusOf } from './conventions.ts';
import type { Envelope } from './envelope.ts';
import { eventFields, type Project, requestFields, samplingContext } from './project.ts';
import { hasFailure, type Segment } from './segments.ts';
import { chunksOf, encodeWithin } from './size.ts';

/** A segment as transactions: one, unless it is past Sentry's limits. */
export function transactionsOf(segment: Segment, project: Project): Envelope[] {
  const { spans, isTree, root } = segment;
  const [first] = spans;
  const children = (isTree ? spans.slice(1) : spans).map((span) => encodeWithin(span, childOf));
  const failed = hasFailure(segment);
  const trace = samplingContext(project, first, root?.name);
  const headOf = (span: SpanRecord) => {
    const fields = eventFields(project);
    return { id: fields.event_id, ...encodeWithin(span, (fitted) => transactionOf(fitted, fields, project)) };
  };
  const firstHead = headOf(isTree ? first : carrierOf(segment));

  return chunksOf(children, firstHead.bytes).map((chunk, index) => {
    const head = index === 0 ? firstHead : headOf(carrierOf(segment));
    return {
      category: 'transaction',
      count: chunk.length + (isTree && index === 0 ? 1 : 0),
      failed,
      header: { event_id: head.id, trace },
      itemHeader: { type: 'transaction' },
      payload: `${head.json.slice(0, -1)},"spans":[${chunk.join(',')}]}`,
    };
  });
}

/** Stands in as the root of spans that can't travel with their own, which saves a transaction for each. */
function carrierOf({ spans, isTree, root }: Segment): SpanRecord {
  const [first] = spans;
  return {
    ...first,
    spanId: newSpanId(),
    parentSpanId: isTree ? first.spanId : first.parentSpanId,
    name: root ? `${root.name} (continued)` : '(continued)',
    kind: 'internal',
    startTime: spans.reduce((earliest, span) => Math.min(earliest, span.startTime), Infinity),
    endTime: spans.reduce((latest, span) => Math.max(latest, span.endTime), 0),
    status: { code: 'unset' },
    attributes: { 'sentry.op': 'continued' },
    links: [],
  };
}

function transactionOf(span: SpanRecord, fields: object, { resource }: Project) {
  return {
    ...fields,
    type: 'transaction',
    transaction: span.name,
    transaction_info: { source: sourceOf(span) },
    start_timestamp: seconds(span.startTime),
    timestamp: seconds(span.endTime),
    ...(span.kind === 'server' && requestFields(span.attributes)),
    contexts: { trace: traceFields(span), otel: { resource } },
  };
}

function childOf(span: SpanRecord) {
  return {
    ...traceFields(span),
    description: descriptionOf(span),
    start_timestamp: seconds(span.startTime),
    timestamp: seconds(span.endTime),
  };
}

function traceFields(span: SpanRecord) {
  const links = span.links.map(({ context, attributes }) => ({
    trace_id: context.traceId,
    span_id: context.spanId,
    sampled: (context.traceFlags & SAMPLED_FLAG) !== 0,
    attributes,
  }));
  return {
    trace_id: span.traceId,
    span_id: span.spanId,
    parent_span_id: span.parentSpanId,
    op: opOf(span),
    status: statusOf(span),
    data: dataOf(span),
    links: links.length > 0 ? links : undefined,
  };
}

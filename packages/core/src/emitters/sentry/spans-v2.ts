import { type AttributeValue, SAMPLED_FLAG, type SpanRecord } from '../../model/record.ts';
import { ownContext } from '../../propagation/sentry-sampling.ts';
import { plainJson } from '../plain-json.ts';
import { dataOf, opOf, seconds } from './conventions.ts';
import { type Envelope, SDK } from './envelope.ts';
import { type Project, samplingContext } from './project.ts';
import { hasFailure, type Root, type Segment } from './segments.ts';
import { chunksOf, encodeWithin } from './size.ts';

const CONTENT_TYPE = 'application/vnd.sentry.items.span.v2+json';

/** A segment in Sentry's span v2 protocol. */
export function spanListsOf(segment: Segment, project: Project): Envelope[] {
  const { spans, root } = segment;
  // These envelopes are refused without a context, even where the caller froze an empty one.
  const trace = samplingContext(project, spans[0], root?.name) ?? ownContext(project.sampling, spans[0]);
  const failed = hasFailure(segment);
  const items = spans.map((span) => encodeWithin(span, (fitted) => itemOf(fitted, root, project)));
  return chunksOf(items).map((chunk) => ({
    category: 'span',
    count: chunk.length,
    failed,
    header: { trace },
    itemHeader: { type: 'span', item_count: chunk.length, content_type: CONTENT_TYPE },
    payload: `{"version":2,"items":[${chunk.join(',')}]}`,
  }));
}

function itemOf(span: SpanRecord, root: Root | undefined, { resource, release, environment }: Project) {
  const isSegment = span.spanId === root?.spanId;
  const links = span.links.map(({ context, attributes }) => ({
    trace_id: context.traceId,
    span_id: context.spanId,
    sampled: (context.traceFlags & SAMPLED_FLAG) !== 0,
    attributes: typedAttributes(attributes),
  }));
  return {
    trace_id: span.traceId,
    span_id: span.spanId,
    parent_span_id: span.parentSpanId,
    name: span.name,
    status: span.status.code === 'error' ? 'error' : 'ok',
    is_segment: isSegment,
    start_timestamp: seconds(span.startTime),
    end_timestamp: seconds(span.endTime),
    attributes: typedAttributes({
      ...(isSegment && resource),
      ...dataOf(span),
      'sentry.op': opOf(span),
      'sentry.release': release,
      'sentry.environment': environment,
      'sentry.segment.id': root?.spanId,
      'sentry.segment.name': root?.name,
      'sentry.segment.name.source': isSegment ? root.source : undefined,
      // The same under its former name, for an older Sentry.
      'sentry.span.source': isSegment ? root.source : undefined,
      'sentry.trace_lifecycle': 'stream',
      'sentry.kind': span.kind,
      'sentry.sdk.name': SDK.name,
      'sentry.sdk.version': SDK.version,
    }),
    links: links.length > 0 ? links : undefined,
  };
}

export function typedAttributes(values: Readonly<Record<string, AttributeValue | undefined>>) {
  return Object.fromEntries(
    Object.entries(values).flatMap(([key, value]) =>
      value === undefined || value === null ? [] : [[key, typed(value)]],
    ),
  );
}

/** JSON writes a number that is not finite as `null`, which would make its array a mixed one. */
const isPrimitive = (item: unknown) =>
  typeof item === 'number' ? Number.isFinite(item) : typeof item !== 'object';

/** Sentry drops objects and mixed arrays, so those go as JSON text. */
function typed(value: AttributeValue) {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return { type: 'string', value: String(value) };
    return { type: Number.isSafeInteger(value) ? 'integer' : 'double', value };
  }
  if (typeof value !== 'object') return { type: typeof value, value };
  const isUniform =
    Array.isArray(value) && value.every((item) => isPrimitive(item) && typeof item === typeof value[0]);
  return isUniform ? { type: 'array', value } : { type: 'string', value: plainJson(value) };
}

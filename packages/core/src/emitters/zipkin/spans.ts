// Zipkin's v2 JSON, mapped as OpenTelemetry specifies.
import type { Attributes, AttributeValue, EventRecord, SpanRecord } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import { quote } from '../strict-json.ts';

const OPEN = Uint8Array.of(0x5b);
const CLOSE = Uint8Array.of(0x5d);

/** What names the other side of a call, best first. */
const PEER_NAMES = ['peer.service', 'server.address', 'net.peer.name', 'db.namespace'];
// The Collector, and so Jaeger and Tempo, refuse a whole batch for one address that is not valid.
const IPV4 = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/;
const isIpv6 = (text: string) => /^[\da-f]*:[\da-f:.]+$/i.test(text) && URL.canParse(`http://[${text}]`);

/** Spans as a JSON array. Each carries its own resource, since the format has no envelope to hold one. */
export const zipkinSpans: Format<SpanRecord, null> = {
  id: 'zipkin/json/2',
  write: (span, out) => out.text(`,${spanJson(span)}`),
  groupOf: () => null,
  frame: (runs) =>
    concatBytes([OPEN, ...runs.map(({ bytes }, index) => (index ? bytes : bytes.subarray(1))), CLOSE]),
};

/** A time of zero means "none", and an annotation must have one. */
const microseconds = (milliseconds: number) => Math.max(Math.round(milliseconds * 1000), 1);

function spanJson(span: SpanRecord): string {
  const start = microseconds(span.startTime);
  return (
    `{"traceId":"${span.traceId}","id":"${span.spanId}"` +
    (span.parentSpanId ? `,"parentId":"${span.parentSpanId}"` : '') +
    `,"name":${quote(span.name)}` +
    (span.kind === 'internal' ? '' : `,"kind":"${span.kind.toUpperCase()}"`) +
    // A duration of zero means "unfinished".
    `,"timestamp":${start},"duration":${Math.max(microseconds(span.endTime) - start, 1)}` +
    `,"localEndpoint":{"serviceName":${quote(textOf(span.resource['service.name'] ?? 'unknown_service'))}}` +
    (span.kind === 'client' || span.kind === 'producer' ? remoteEndpointField(span.attributes) : '') +
    (span.events.length > 0 ? `,"annotations":[${span.events.map(annotationJson).join(',')}]` : '') +
    `,"tags":${tagsJson(span)}}`
  );
}

function textOf(value: AttributeValue): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Zipkin draws its dependency graph from this. */
function remoteEndpointField(attributes: Attributes): string {
  const fields = new Map<string, string | number>();
  for (const key of [...PEER_NAMES, 'network.peer.address']) {
    const value = attributes[key];
    if (typeof value !== 'string' || value === '') continue;
    const field = IPV4.test(value) ? 'ipv4' : isIpv6(value) ? 'ipv6' : 'serviceName';
    if (!fields.has(field)) fields.set(field, quote(value));
  }
  if (fields.size === 0) return '';
  const port = attributes['server.port'] ?? attributes['network.peer.port'];
  if (typeof port === 'number' && Number.isInteger(port) && port > 0 && port <= 0xffff)
    fields.set('port', port);
  return `,"remoteEndpoint":{${Array.from(fields, ([name, json]) => `"${name}":${json}`).join(',')}}`;
}

function annotationJson({ name, time, attributes }: EventRecord): string {
  const text = Object.keys(attributes).length > 0 ? `${quote(name)}:${JSON.stringify(attributes)}` : name;
  // The Collector takes two bars for its own `name|json|count`, and refuses the whole batch if they aren't.
  const value = text.indexOf('|') === text.lastIndexOf('|') ? text : text.replaceAll('|', '\\u007c');
  return `{"timestamp":${microseconds(time)},"value":${quote(value)}}`;
}

function tagsJson(span: SpanRecord): string {
  const { status, scope } = span;
  const tags: Record<string, AttributeValue | undefined> = { ...span.resource, ...span.attributes };
  // Any `error` tag marks a failure, whatever it says.
  if (tags.error === false || tags.error === 'false') tags.error = undefined;
  if (status.code === 'error') tags.error = status.message || (tags.error ?? '');
  if (status.code !== 'unset') tags['otel.status_code'] = status.code.toUpperCase();
  tags['otel.scope.name'] = scope.name;
  if (scope.version) tags['otel.scope.version'] = scope.version;
  if (span.droppedAttributesCount) tags['otel.dropped_attributes_count'] = span.droppedAttributesCount;
  if (span.droppedEventsCount) tags['otel.dropped_events_count'] = span.droppedEventsCount;
  // The format has no place for links.
  const droppedLinks = span.droppedLinksCount + span.links.length;
  if (droppedLinks) tags['otel.dropped_links_count'] = droppedLinks;

  let json = '';
  for (const key of Object.keys(tags)) {
    const value = tags[key];
    if (value !== undefined && value !== null) json += `${json && ','}${quote(key)}:${quote(textOf(value))}`;
  }
  return `{${json}}`;
}

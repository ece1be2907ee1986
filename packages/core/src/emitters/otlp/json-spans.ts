import type { Attributes, EventRecord, LinkRecord, Scope, SpanRecord } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { quote } from '../strict-json.ts';
import { attributesJson, countField, jsonFormat, textField, timeJson } from './json-common.ts';
import { flagsOf, KIND_CODES, STATUS_CODES } from './model.ts';

/** Spans as a JSON `ExportTraceServiceRequest`. */
export function jsonSpans(resource: Attributes): Format<SpanRecord, Scope> {
  return jsonFormat('otlp/json/1', ['resourceSpans', 'scopeSpans', 'spans'], resource, spanJson);
}

function spanJson(span: SpanRecord): string {
  return (
    `{"traceId":"${span.traceId}","spanId":"${span.spanId}"` +
    textField('traceState', span.traceState) +
    textField('parentSpanId', span.parentSpanId) +
    `,"flags":${flagsOf(span.traceFlags, span.parentIsRemote)}` +
    `,"name":${quote(span.name)},"kind":${KIND_CODES[span.kind]}` +
    `,"startTimeUnixNano":${timeJson(span.startTime)},"endTimeUnixNano":${timeJson(span.endTime)}` +
    attributeFields(span) +
    (span.events.length > 0 ? `,"events":[${span.events.map(eventJson).join(',')}]` : '') +
    countField('droppedEventsCount', span.droppedEventsCount) +
    (span.links.length > 0 ? `,"links":[${span.links.map(linkJson).join(',')}]` : '') +
    countField('droppedLinksCount', span.droppedLinksCount) +
    `,"status":{"code":${STATUS_CODES[span.status.code]}${textField('message', span.status.message)}}}`
  );
}

function eventJson(event: EventRecord): string {
  return `{"timeUnixNano":${timeJson(event.time)},"name":${quote(event.name)}${attributeFields(event)}}`;
}

function linkJson(link: LinkRecord): string {
  const { traceId, spanId, traceState, traceFlags, isRemote } = link.context;
  return (
    `{"traceId":"${traceId}","spanId":"${spanId}"${textField('traceState', traceState)}` +
    `${attributeFields(link)},"flags":${flagsOf(traceFlags, isRemote)}}`
  );
}

function attributeFields({
  attributes,
  droppedAttributesCount,
}: SpanRecord | EventRecord | LinkRecord): string {
  return `,"attributes":${attributesJson(attributes)}${countField('droppedAttributesCount', droppedAttributesCount)}`;
}

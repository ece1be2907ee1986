// One span or log record, from its parsed message. Nothing here is redacted yet.
import type { Attributes, EventRecord, Scope } from '@spanloom/core';
import type { StoredLink, StoredLog, StoredSpan } from '../model.ts';
import {
  anyValue,
  attributes,
  code,
  count,
  excess,
  id,
  type Message,
  members,
  message,
  text,
  time,
} from './fields.ts';
import { KINDS, STATUSES } from './protocol.ts';

const KIND_NAMES = KINDS.map(
  (kind, index) => `SPAN_KIND_${index === 0 ? 'UNSPECIFIED' : kind.toUpperCase()}`,
);
const STATUS_NAMES = STATUSES.map((status) => `STATUS_CODE_${status.toUpperCase()}`);
const SEVERITY_NAMES = [
  'UNSPECIFIED',
  ...['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'].flatMap((level) =>
    ['', 2, 3, 4].map((step) => level + step),
  ),
].map((name) => `SEVERITY_NUMBER_${name}`);

function eventOf(given: unknown, spanStart: number): EventRecord {
  const event = message(given, 'an event');
  return {
    name: text(event.name, "an event's name"),
    time: time(event.timeUnixNano, 'timeUnixNano') || spanStart,
    attributes: attributes(event.attributes),
    droppedAttributesCount:
      count(event.droppedAttributesCount, 'droppedAttributesCount') + excess(event.attributes),
  };
}

/** A link may have an empty context, and matter for its attributes alone. */
function linkOf(given: unknown): StoredLink {
  const link = message(given, 'a link');
  return {
    traceId: id(link.traceId, "a link's traceId", 16) || '0'.repeat(32),
    spanId: id(link.spanId, "a link's spanId", 8) || '0'.repeat(16),
    attributes: attributes(link.attributes),
  };
}

function droppedBy(span: Message): StoredSpan['dropped'] {
  const attributes = count(span.droppedAttributesCount, 'droppedAttributesCount') + excess(span.attributes);
  const events = count(span.droppedEventsCount, 'droppedEventsCount') + excess(span.events);
  const links = count(span.droppedLinksCount, 'droppedLinksCount') + excess(span.links);
  return attributes + events + links > 0 ? { attributes, events, links } : undefined;
}

/** The span, or why it is rejected. */
export function spanOf(span: Message, scope: Scope, resource: Attributes): StoredSpan | string {
  const traceId = id(span.traceId, 'traceId', 16);
  const spanId = id(span.spanId, 'spanId', 8);
  const parentSpanId = id(span.parentSpanId, 'parentSpanId', 8);
  const startTime = time(span.startTimeUnixNano, 'startTimeUnixNano');
  if (!traceId) return 'traceId must be 16 bytes (32 hex digits), not all zero';
  if (!spanId) return 'spanId must be 8 bytes (16 hex digits), not all zero';
  if (parentSpanId === undefined) return 'parentSpanId must be 8 bytes (16 hex digits), or empty';
  if (startTime === 0) return 'startTimeUnixNano is missing';
  const status = message(span.status, 'status');
  const outcome = STATUSES[code(status.code, 'status.code', STATUS_NAMES)] ?? 'unset';
  const reason = text(status.message, 'status.message');
  return {
    traceId,
    spanId,
    parentSpanId: parentSpanId || undefined,
    name: text(span.name, 'name'),
    kind: KINDS[code(span.kind, 'kind', KIND_NAMES)] ?? 'internal',
    startTime,
    endTime: Math.max(startTime, time(span.endTimeUnixNano, 'endTimeUnixNano')),
    status: outcome === 'error' && reason ? { code: outcome, message: reason } : { code: outcome },
    attributes: attributes(span.attributes),
    events: members(span.events, 'events').map((event) => eventOf(event, startTime)),
    links: members(span.links, 'links').map(linkOf),
    scope,
    resource,
    traceState: text(span.traceState, 'traceState') || undefined,
    traceFlags: count(span.flags, 'flags') & 0xff || undefined,
    dropped: droppedBy(span),
  };
}

/** The record, or why it is rejected. By the protocol, an invalid id only means that it is in no trace. */
export function logOf(log: Message, scope: Scope, resource: Attributes): StoredLog | string {
  if (excess(log.attributes) > 0) return 'it has more than 4,096 attributes';
  const traceId = id(log.traceId, 'traceId', 16) || undefined;
  const severity = code(log.severityNumber, 'severityNumber', SEVERITY_NAMES);
  return {
    time:
      time(log.timeUnixNano, 'timeUnixNano') ||
      time(log.observedTimeUnixNano, 'observedTimeUnixNano') ||
      Date.now(),
    severityNumber: SEVERITY_NAMES[severity] ? severity : 0,
    severityText: text(log.severityText, 'severityText'),
    body: anyValue(message(log.body, 'body')),
    eventName: text(log.eventName, 'eventName') || undefined,
    attributes: attributes(log.attributes),
    traceId,
    spanId: (traceId && id(log.spanId, 'spanId', 8)) || undefined,
    scope,
    resource,
  };
}

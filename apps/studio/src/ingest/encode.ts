import type { Attributes, AttributeValue } from '@spanloom/core';
import type { Batch, StoredLog, StoredSpan } from '../model.ts';
import { ENVELOPES, KINDS, type Signal, STATUSES } from './protocol.ts';

function nanoseconds(time: number): string {
  const whole = Math.floor(time);
  return String(BigInt(whole) * 1_000_000n + BigInt(Math.round((time - whole) * 1e6)));
}

function anyValue(value: AttributeValue): object {
  if (value === null) return {};
  switch (typeof value) {
    case 'string':
      return { stringValue: value };
    case 'boolean':
      return { boolValue: value };
    case 'number':
      if (Number.isSafeInteger(value)) return { intValue: String(value) };
      return { doubleValue: Number.isFinite(value) ? value : String(value) };
    default:
      return Array.isArray(value)
        ? { arrayValue: { values: value.map(anyValue) } }
        : { kvlistValue: { values: keyValues(value as Attributes) } };
  }
}

const keyValues = (attributes: Attributes) =>
  Object.entries(attributes).map(([key, value]) => ({ key, value: anyValue(value) }));

const spanMessage = (span: StoredSpan) => ({
  traceId: span.traceId,
  spanId: span.spanId,
  parentSpanId: span.parentSpanId,
  traceState: span.traceState,
  flags: span.traceFlags,
  name: span.name,
  kind: KINDS.lastIndexOf(span.kind),
  startTimeUnixNano: nanoseconds(span.startTime),
  endTimeUnixNano: nanoseconds(span.endTime),
  attributes: keyValues(span.attributes),
  events: span.events.map((event) => ({
    timeUnixNano: nanoseconds(event.time),
    name: event.name,
    attributes: keyValues(event.attributes),
    droppedAttributesCount: event.droppedAttributesCount || undefined,
  })),
  links: span.links.map(({ traceId, spanId, attributes }) => ({
    traceId,
    spanId,
    attributes: keyValues(attributes),
  })),
  droppedAttributesCount: span.dropped?.attributes,
  droppedEventsCount: span.dropped?.events,
  droppedLinksCount: span.dropped?.links,
  status: { code: STATUSES.indexOf(span.status.code), message: span.status.message },
});

const logMessage = (log: StoredLog) => ({
  timeUnixNano: nanoseconds(log.time),
  severityNumber: log.severityNumber,
  severityText: log.severityText,
  body: anyValue(log.body),
  eventName: log.eventName,
  attributes: keyValues(log.attributes),
  traceId: log.traceId,
  spanId: log.spanId,
});

/** Groups by content, and writes each distinct object only once to learn it. */
function groupBy<Item>(items: readonly Item[], partOf: (item: Item) => object): [Item, ...Item[]][] {
  const keys = new Map<object, string>();
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const part = partOf(item);
    const key = keys.get(part) ?? JSON.stringify(part);
    keys.set(part, key);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

function requests<Item extends StoredSpan | StoredLog>(
  signal: Signal,
  items: readonly Item[],
  toMessage: (item: Item) => object,
): object[] {
  const [resources, scopes, records] = ENVELOPES[signal];
  const groups = groupBy(items, (item) => item.resource).map((ofResource) => ({
    resource: { attributes: keyValues(ofResource[0].resource) },
    [scopes]: groupBy(ofResource, (item) => item.scope).map((ofScope) => ({
      scope: ofScope[0].scope,
      [records]: ofScope.map(toMessage),
    })),
  }));
  return groups.length > 0 ? [{ [resources]: groups }] : [];
}

/** An OTLP/JSON request for the spans, if there are any, and then one for the logs, if there are any. */
export function toOtlpJson({ spans, logs }: Batch): object[] {
  return [...requests('traces', spans, spanMessage), ...requests('logs', logs, logMessage)];
}

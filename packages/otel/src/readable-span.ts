// Records in the shape that the SDK gives its exporters, with the members of both its older and newer versions.
import type * as otel from '@opentelemetry/api';
import type { Attributes, AttributeValue, SpanRecord } from '@spanloom/core';
import { KINDS, toOtelSpanContext } from './convert.ts';

const STATUS_CODES = { unset: 0, ok: 1, error: 2 } as const;

function hrTime(millis: number): otel.HrTime {
  const seconds = Math.floor(millis / 1e3);
  return [seconds, Math.min(Math.round((millis - seconds * 1e3) * 1e6), 999_999_999)];
}

const isScalar = (value: AttributeValue) => typeof value !== 'object';

/** Exporters expect a scalar, or a list of one type. Anything else goes as JSON text. */
function flatValue(value: AttributeValue): unknown {
  if (isScalar(value)) return value;
  const isList =
    Array.isArray(value) && value.every((item) => isScalar(item) && typeof item === typeof value[0]);
  return isList ? value : JSON.stringify(value);
}

function flat(attributes: Attributes) {
  const entries = Object.entries(attributes).filter(([, value]) => value !== null);
  return Object.fromEntries(entries.map(([key, value]) => [key, flatValue(value)]));
}

function resourceOf(attributes: Attributes) {
  const values = flat(attributes);
  return {
    attributes: values,
    asyncAttributesPending: false,
    waitForAsyncAttributes: async () => {},
    getRawAttributes: () => Object.entries(values),
    merge: (other: { attributes: Attributes } | null): object =>
      resourceOf({ ...attributes, ...other?.attributes }),
  };
}

/** The spans of a batch share one resource object, by which exporters group them. */
export function toReadableSpans(records: readonly SpanRecord[]): object[] {
  const resource = resourceOf(records[0]?.resource ?? {});
  return records.map((record) => {
    const { traceId, spanId, parentSpanId, traceFlags, traceState, scope, status } = record;
    const context = toOtelSpanContext({ traceId, spanId, traceFlags, traceState });
    return {
      name: record.name,
      kind: KINDS.indexOf(record.kind),
      spanContext: () => context,
      parentSpanId,
      parentSpanContext: parentSpanId && {
        ...context,
        spanId: parentSpanId,
        isRemote: record.parentIsRemote,
      },
      startTime: hrTime(record.startTime),
      endTime: hrTime(record.endTime),
      duration: hrTime(record.endTime - record.startTime),
      ended: true,
      status: { ...status, code: STATUS_CODES[status.code] },
      attributes: flat(record.attributes),
      events: record.events.map((event) => ({
        ...event,
        time: hrTime(event.time),
        attributes: flat(event.attributes),
      })),
      links: record.links.map((link) => ({
        ...link,
        context: toOtelSpanContext(link.context),
        attributes: flat(link.attributes),
      })),
      resource,
      instrumentationScope: scope,
      instrumentationLibrary: scope,
      droppedAttributesCount: record.droppedAttributesCount,
      droppedEventsCount: record.droppedEventsCount,
      droppedLinksCount: record.droppedLinksCount,
    };
  });
}

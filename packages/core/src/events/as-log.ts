import type { WideEventRecord } from '../model/event.ts';
import type { LogRecord } from '../model/log.ts';
import { VERSION } from '../model/version.ts';

const SCOPE = { name: 'spanloom.events', version: VERSION };
const INFO = 9;

/** A wide event as an OpenTelemetry event: a log record with a name. */
export function eventAsLog(event: WideEventRecord): LogRecord {
  const { time, fields, sampleRate, traceId, spanId, traceFlags, dataset: eventName = 'event' } = event;
  return {
    time,
    severityNumber: INFO,
    severityText: undefined,
    body: null,
    // Collectors from before OTLP 1.5 drop `eventName`. Honeycomb reads a rate from `sampleRate`.
    attributes: { 'event.name': eventName, ...fields, ...(sampleRate > 1 && { sampleRate }) },
    droppedAttributesCount: 0,
    scope: SCOPE,
    eventName,
    traceId,
    spanId,
    traceFlags,
  };
}

import type { WideEventRecord } from '../model/event.ts';
import type { LogRecord } from '../model/log.ts';
import { VERSION } from '../model/version.ts';

const SCOPE = { name: 'spanloom.events', version: VERSION };
const INFO = 9;

/** A wide event as an OpenTelemetry event: a log record with a name. */
export function eventAsLog(event: WideEventRecord): LogRecord {
  const { time, fields, sampleRate, traceId, spanId, traceFlags } = event;
  return {
    time,
    severityNumber: INFO,
    severityText: undefined,
    body: null,
    // The name that Honeycomb reads a rate from.
    attributes: sampleRate > 1 ? { ...fields, sampleRate } : fields,
    droppedAttributesCount: 0,
    scope: SCOPE,
    eventName: event.dataset ?? 'event',
    traceId,
    spanId,
    traceFlags,
  };
}

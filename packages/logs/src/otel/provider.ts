import * as otel from '@opentelemetry/api';
import type { LoggerProvider, LogRecord } from '@opentelemetry/api-logs';
import type { Scope, Tracer } from '@spanloom/core';
import { log } from '@spanloom/core/adapter';
import { logPolicy, sendLog } from '@spanloom/core/signals';

/** `options` gives `undefined` while the provider is not registered. */
export function createProvider(options: () => { tracer?: Tracer | undefined } | undefined): LoggerProvider {
  return {
    getLogger(name, version) {
      const scope: Scope = version ? { name, version } : { name };
      return {
        enabled: (record) =>
          options() !== undefined &&
          (record?.severityNumber || Infinity) >= logPolicy(options()?.tracer).minSeverity,
        emit(record) {
          try {
            if (options()) emit(options()?.tracer, scope, record);
          } catch {
            log.warnOnce('A log record could not be read, so it was left out.');
          }
        },
      };
    },
  };
}

function emit(tracer: Tracer | undefined, scope: Scope, record: LogRecord): void {
  const { body, severityNumber, severityText, attributes, eventName, exception: error } = record;
  const time = epochTime(record.timestamp ?? record.observedTimestamp);
  const input = { scope, body, severityNumber, severityText, attributes, eventName, error, time };
  const context = record.context ?? otel.context.active();
  const ids = otel.trace.getSpanContext(context);
  if (!ids) {
    sendLog(tracer, input);
    return;
  }
  const spanContext = { traceId: ids.traceId, spanId: ids.spanId, traceFlags: ids.traceFlags };
  // Where spanloom serves the tracing API too, this brings that span's secrets and `sensitive` mark.
  otel.context.with(context, () => sendLog(tracer, { ...input, spanContext }));
}

function epochTime(time: otel.TimeInput | undefined): number | Date | undefined {
  if (Array.isArray(time)) return time[0] * 1e3 + time[1] / 1e6;
  // A number is either since the epoch or a reading of `performance.now()`, which is decades smaller.
  return typeof time === 'number' && time < performance.timeOrigin / 2 ? performance.timeOrigin + time : time;
}

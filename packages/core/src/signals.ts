// What the packages for logs, events and metrics are built from. Adapters load none of it.
export { envInteger } from './config/env.ts';
export { type TextStream, writeText } from './emitters/text-stream.ts';
export type { EventInput, EventResponse, EventResult, EventSettings } from './events/types.ts';
export type {
  Exemplar,
  HistogramPoint,
  MetricAttributes,
  MetricFamily,
  MetricIdentity,
  NumberPoint,
} from './model/metric.ts';
export { recordSize } from './model/record-size.ts';
export { attachTo, watchSpans } from './setup/companions.ts';
export { type LogDraft, type LogPolicy, logPolicy } from './setup/log-policy.ts';
export { sendEvent } from './setup/send-event.ts';
export { type LogInput, sendLog } from './setup/send-log.ts';
export { sendMetrics } from './setup/send-metrics.ts';
export type { Companion, SpanWatcher } from './tracer/companions.ts';
export type { ModelCallReport } from './tracer/model-call.ts';

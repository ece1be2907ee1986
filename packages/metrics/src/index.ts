export type {
  Exemplar,
  HistogramPoint,
  MetricAttributes,
  MetricFamily,
  NumberPoint,
} from '@spanloom/core/signals';
export { enableMetrics, type MetricsOptions } from './enable.ts';
export { type MetricsHandlerOptions, metricsHandler } from './handler.ts';
export type {
  Counter,
  Gauge,
  GaugeOptions,
  Histogram,
  HistogramOptions,
  InstrumentOptions,
  Labels,
} from './instruments.ts';
export type { Metrics } from './metrics.ts';
export type { Operation } from './operations.ts';
export type { PushOptions } from './push.ts';
export type { RecentSpans, RecentSpansFilter, RecentSpansOptions } from './recent.ts';
export type { Health } from './sources/health.ts';

import type { Tracer } from '@spanloom/core';
import type { MetricFamily } from '@spanloom/core/signals';
import { watchSpans } from '@spanloom/core/signals';
import {
  type Counter,
  type Gauge,
  type GaugeOptions,
  type Histogram,
  type HistogramOptions,
  type InstrumentOptions,
  Instruments,
} from './instruments.ts';
import { type Operation, operationsOf, top } from './operations.ts';
import { type RecentSpans, SpanRing } from './recent.ts';
import { Exemplars } from './series/exemplars.ts';
import type { SeriesLimit } from './series/table.ts';
import { type Health, watchHealth } from './sources/health.ts';
import { ModelUsage } from './sources/models.ts';
import { collectReadings, READINGS } from './sources/readings.ts';
import { RequestDurations } from './sources/requests.ts';
import { SpanDurations } from './sources/spans.ts';

/** A tracer's metrics. */
export interface Metrics {
  /** Defines a counter, or finds the one of this name. A bad or clashing name throws. */
  counter(name: string, options?: InstrumentOptions): Counter;
  /** Like `counter`, for a gauge. */
  gauge(name: string, options?: GaugeOptions): Gauge;
  /** Like `counter`, for a histogram. */
  histogram(name: string, options?: HistogramOptions): Histogram;
  /** Every metric that has a series, as it stands. It resets nothing. */
  collect(): MetricFamily[];
  /** The totals of every route and span name. */
  operations(): Operation[];
  /** The operations with the longest mean duration. Default limit: 10. */
  slowest(limit?: number): Operation[];
  /** The operations that ran most often. Default limit: 10. */
  busiest(limit?: number): Operation[];
  /** Of the operations that have failed, those with the highest error rate. Default limit: 10. */
  mostFailing(limit?: number): Operation[];
  /** How the process and its tracer are doing. */
  health(): Health;
  readonly recent: RecentSpans;
  /** Stops counting and pushing. A later `enableMetrics()` starts from zero. */
  disable(): void;
}

/** Starts counting. `onDisable` runs once, while there is still something to collect. */
export function startMetrics(tracer: Tracer, limit: SeriesLimit, onDisable: () => void): Metrics {
  const startTime = Date.now();
  const exemplars = new Exemplars();
  const spans = new SpanDurations(tracer, limit);
  const requests = new RequestDurations(limit, exemplars);
  const models = new ModelUsage(tracer, limit, exemplars);
  const instruments = new Instruments(tracer, limit, exemplars);
  const recent = new SpanRing();
  const health = watchHealth();

  const tables = [requests.table, spans.table, ...models.tables];
  for (const table of tables) instruments.reserve(table.identity, table.collect().type);
  for (const { identity, type } of READINGS) instruments.reserve(identity, type);

  const stops = [
    onDisable,
    health.stop,
    models.listen(),
    tracer.addRequestListener((request) => requests.ended(request)),
    watchSpans(tracer, {
      ended(name, kind, durationMs, failed, span) {
        spans.ended(name, kind, durationMs, failed, span);
        if (models.announced !== undefined) models.ended(span);
      },
      kept(record) {
        spans.kept(record);
        exemplars.kept(record);
        if (recent.isOn) recent.add(record);
      },
    }),
  ];

  function operations(): Operation[] {
    spans.settle();
    return operationsOf(requests.table, spans.table);
  }

  return {
    counter: (name, options) => instruments.counter(name, options),
    gauge: (name, options) => instruments.gauge(name, options),
    histogram: (name, options) => instruments.histogram(name, options),
    collect() {
      const own = instruments.collect();
      spans.settle();
      const state = {
        stats: tracer.stats(),
        health: health.read(),
        invalidMeasurements: instruments.invalid,
      };
      return [
        ...tables.map((table) => table.collect()),
        ...own,
        ...collectReadings(tracer, state, startTime),
      ].filter(({ points }) => points.length > 0);
    },
    operations,
    slowest: (count) => top(operations(), 'meanMs', count),
    busiest: (count) => top(operations(), 'count', count),
    mostFailing: (count) => top(operations(), 'errorRate', count).filter(({ errors }) => errors > 0),
    health: health.read,
    recent,
    disable() {
      for (const stop of stops.splice(0)) stop();
      recent.stop();
    },
  };
}

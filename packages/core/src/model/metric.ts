import type { Scope } from './record.ts';

/** A series' labels, redacted. */
export type MetricAttributes = Readonly<Record<string, string | number | boolean>>;

/** One measurement, from a span that was handed to the emitters. */
export interface Exemplar {
  readonly traceId: string;
  readonly spanId: string;
  readonly value: number;
  /** Milliseconds since the epoch. */
  readonly time: number;
}

/** One series of a counter or a gauge. */
export interface NumberPoint {
  readonly attributes: MetricAttributes;
  readonly value: number;
}

/** One series of a histogram. It has at least one measurement. */
export interface HistogramPoint {
  readonly attributes: MetricAttributes;
  /** The buckets' inclusive upper bounds, rising. */
  readonly bounds: readonly number[];
  /** For each bucket alone, not running totals. The last is for values above every bound. */
  readonly counts: readonly number[];
  readonly sum: number;
  readonly count: number;
  readonly min: number;
  readonly max: number;
  /** At most one for each bucket, in the buckets' order. */
  readonly exemplars: readonly Exemplar[];
}

/** What names a metric. */
export interface MetricIdentity {
  /** OpenTelemetry's dotted name. */
  readonly name: string;
  readonly description: string;
  /** As OpenTelemetry writes it, such as `s`, `By` or `{token}`. Empty if there is none. */
  readonly unit: string;
}

/** A metric and all its series. Counters and histograms are cumulative. */
export type MetricFamily = MetricIdentity & {
  /** When counting began, in milliseconds since the epoch. */
  readonly startTime: number;
} & (
    | { readonly type: 'counter' | 'gauge'; readonly points: readonly NumberPoint[] }
    | { readonly type: 'histogram'; readonly points: readonly HistogramPoint[] }
  );

/** A metric with some or all of its series, redacted, as they stood at `time`. */
export type MetricRecord = MetricFamily & { readonly scope: Scope; readonly time: number };

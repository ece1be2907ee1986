import type { Attributes, Scope } from './record.ts';

/** A histogram's series, whose `counts` are for each bucket alone, and one more than its `bounds`. */
export interface Distribution extends Readonly<Record<'count' | 'sum' | 'min' | 'max', number>> {
  readonly attributes: Attributes;
  readonly bounds: readonly number[];
  readonly counts: readonly number[];
  readonly exemplars: readonly { traceId: string; spanId: string; value: number; time: number }[];
}

/** A metric and its series. Counters and histograms are cumulative since `startTime`, in epoch milliseconds. */
export type MetricInput = Readonly<Record<'name' | 'description' | 'unit', string>> & {
  readonly startTime: number;
} & (
    | {
        readonly type: 'counter' | 'gauge';
        readonly points: readonly { attributes: Attributes; value: number }[];
      }
    | { readonly type: 'histogram'; readonly points: readonly Distribution[] }
  );

/** A metric with some or all of its series, redacted, as they stood at `time`. */
export type MetricRecord = MetricInput & { readonly scope: Scope; readonly time: number };

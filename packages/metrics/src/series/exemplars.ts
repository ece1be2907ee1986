import type { SpanRecord } from '@spanloom/core';
import type { Buckets } from './histogram.ts';

const MAX_WAITING = 2048;

type Waiting = Map<string, { buckets: Buckets; value: number }[]>;

/** Makes a measurement an exemplar once its span is kept, which tail sampling decides later or never. */
export class Exemplars {
  // Two generations, so that those of dropped spans are forgotten in one step.
  private young: Waiting = new Map();
  private old: Waiting = new Map();
  private youngCount = 0;
  /** A request is reported just after its span has been kept. */
  private lastRoot: { traceId: string; spanId: string; endTime: number } | undefined;

  /** For a measurement made in a sampled span. */
  offer(spanId: string, buckets: Buckets, value: number): void {
    if (this.lastRoot?.spanId === spanId) {
      illustrate(buckets, value, this.lastRoot);
      return;
    }
    if (++this.youngCount > MAX_WAITING) {
      this.old = this.young;
      this.young = new Map();
      this.youngCount = 1;
    }
    const waiting = this.young.get(spanId);
    if (waiting) waiting.push({ buckets, value });
    else this.young.set(spanId, [{ buckets, value }]);
  }

  kept(record: SpanRecord): void {
    const { traceId, spanId, endTime } = record;
    if (record.isLocalRoot) this.lastRoot = { traceId, spanId, endTime };
    this.resolve(this.old, record);
    this.resolve(this.young, record);
  }

  private resolve(generation: Waiting, record: SpanRecord): void {
    const waiting = generation.size > 0 && generation.get(record.spanId);
    if (!waiting) return;
    generation.delete(record.spanId);
    if (generation === this.young) this.youngCount -= waiting.length;
    for (const { buckets, value } of waiting) illustrate(buckets, value, record);
  }
}

export function illustrate(
  buckets: Buckets,
  value: number,
  { traceId, spanId, endTime }: Pick<SpanRecord, 'traceId' | 'spanId' | 'endTime'>,
): void {
  buckets.illustrate({ traceId, spanId, value, time: endTime });
}

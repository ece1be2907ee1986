import type { Exemplar, HistogramPoint, MetricAttributes } from '@spanloom/core/signals';

/** The measurements of one series. */
export class Buckets {
  count = 0;
  sum = 0;
  min = Infinity;
  max = 0;
  readonly bounds: readonly number[];
  readonly counts: Float64Array;
  private readonly exemplars: (Exemplar | undefined)[] = [];

  constructor(bounds: readonly number[]) {
    this.bounds = bounds;
    this.counts = new Float64Array(bounds.length + 1);
  }

  /** `value` is finite and not negative. */
  record(value: number): void {
    (this.counts[this.indexOf(value)] as number)++;
    this.count++;
    this.sum += value;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }

  /** Replaces its bucket's exemplar. An empty bucket takes none: a hook may have changed the span's times. */
  illustrate(exemplar: Exemplar): void {
    const index = this.indexOf(exemplar.value);
    if (this.counts[index] !== 0) this.exemplars[index] = exemplar;
  }

  toPoint(attributes: MetricAttributes): HistogramPoint {
    const { bounds, count, sum, min, max } = this;
    const exemplars = this.exemplars.filter((exemplar) => exemplar !== undefined);
    return { attributes, bounds: [...bounds], counts: [...this.counts], count, sum, min, max, exemplars };
  }

  private indexOf(value: number): number {
    const { bounds } = this;
    let index = 0;
    while (index < bounds.length && value > (bounds[index] as number)) index++;
    return index;
  }
}

/** The semantic conventions' bounds for HTTP requests, in seconds. */
export const HTTP_BOUNDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

/** Whether a counter or a histogram can take it. */
export const isAmount = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value < Infinity;

import { log } from '@spanloom/core/adapter';
import type { MetricAttributes, MetricFamily, MetricIdentity } from '@spanloom/core/signals';
import { Buckets } from './histogram.ts';
import { identityOf } from './labels.ts';

const OVERFLOW: MetricAttributes = Object.freeze({ 'otel.metric.overflow': true });
const OVERFLOW_KEY = identityOf(OVERFLOW);

/** Shared by all tables, so that a later `enableMetrics()` can change it. */
export interface SeriesLimit {
  maxSeries: number;
}

/** One metric's series. Past the limit, new label sets share the overflow series, so totals stay exact. */
abstract class Table<Cell> {
  readonly identity: MetricIdentity;
  protected readonly startTime = Date.now();
  private readonly limit: SeriesLimit;
  private readonly series = new Map<string, { labels: MetricAttributes; cell: Cell }>();
  private overflow: Cell | undefined;

  constructor(identity: MetricIdentity, limit: SeriesLimit) {
    this.identity = identity;
    this.limit = limit;
  }

  get isFull(): boolean {
    return this.series.size >= this.limit.maxSeries;
  }

  isOverflow(cell: Cell): boolean {
    return cell === this.overflow;
  }

  /** `labels` have passed the gate. */
  cell(labels: MetricAttributes): Cell {
    const key = identityOf(labels);
    const known = this.series.get(key);
    if (known) return known.cell;
    if (this.isFull || key === OVERFLOW_KEY) return this.overflowCell();
    const cell = this.newCell();
    this.series.set(key, { labels, cell });
    return cell;
  }

  overflowCell(): Cell {
    if (this.overflow) return this.overflow;
    log.warnOnce(
      'metric overflow',
      `A metric has reached maxSeries (${this.limit.maxSeries}): further labels are counted under otel.metric.overflow. Keep ids out of span names and labels.`,
    );
    this.overflow = this.newCell();
    return this.overflow;
  }

  /** Every series but the overflow. */
  named(): { labels: MetricAttributes; cell: Cell }[] {
    return [...this.series.values()];
  }

  protected all(): { labels: MetricAttributes; cell: Cell }[] {
    return this.overflow ? [...this.named(), { labels: OVERFLOW, cell: this.overflow }] : this.named();
  }

  protected abstract newCell(): Cell;
  abstract collect(): MetricFamily;
}

export class NumberTable extends Table<{ value: number }> {
  private readonly type: 'counter' | 'gauge';

  constructor(type: 'counter' | 'gauge', identity: MetricIdentity, limit: SeriesLimit) {
    super(identity, limit);
    this.type = type;
  }

  protected newCell() {
    return { value: 0 };
  }

  collect(): MetricFamily {
    const points = this.all().map(({ labels, cell }) => ({ attributes: labels, value: cell.value }));
    return { ...this.identity, type: this.type, startTime: this.startTime, points };
  }
}

export class HistogramTable extends Table<Buckets> {
  private readonly bounds: readonly number[];

  constructor(identity: MetricIdentity, bounds: readonly number[], limit: SeriesLimit) {
    super(identity, limit);
    this.bounds = [...bounds];
  }

  protected newCell() {
    return new Buckets(this.bounds);
  }

  collect(): MetricFamily {
    const points = this.all().map(({ labels, cell }) => cell.toPoint(labels));
    return { ...this.identity, type: 'histogram', startTime: this.startTime, points };
  }
}

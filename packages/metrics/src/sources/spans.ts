import type { Span, SpanKind, SpanRecord, Tracer } from '@spanloom/core';
import { illustrate } from '../series/exemplars.ts';
import { type Buckets, HTTP_BOUNDS } from '../series/histogram.ts';
import { fitted, gateFor, labelsFrom } from '../series/labels.ts';
import { HistogramTable, type SeriesLimit } from '../series/table.ts';

const IDENTITY = { name: 'spanloom.span.duration', unit: 's', description: 'Duration of spans.' };
const BOUNDS = [0.0005, 0.001, 0.0025, ...HTTP_BOUNDS, 30, 60, 300];

/** As long as core holds a request's spans back. */
const HOLD_MS = 250;
const MAX_HELD = 1024;

interface Measurement {
  readonly name: string;
  readonly kind: SpanKind;
  readonly seconds: number;
  readonly failed: boolean;
  readonly span: Span;
}

function slotOf(kind: SpanKind, failed: boolean): number {
  const index =
    kind === 'internal' ? 0 : kind === 'client' ? 2 : kind === 'server' ? 4 : kind === 'producer' ? 6 : 8;
  return failed ? index + 1 : index;
}

/** Durations by span name, kind and outcome. */
export class SpanDurations {
  readonly table: HistogramTable;
  private readonly tracer: Tracer;
  /** By redacted name. A raw name that is found here is a label already, and needs no gate. */
  private readonly byName = new Map<string, (Buckets | undefined)[]>();
  /** Spans with a new name, by trace id. Their request may yet show that the name holds a secret. */
  private readonly held = new Map<string, Measurement[]>();
  private heldCount = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(tracer: Tracer, limit: SeriesLimit) {
    this.tracer = tracer;
    this.table = new HistogramTable(IDENTITY, BOUNDS, limit);
  }

  ended(name: string, kind: SpanKind, durationMs: number, failed: boolean, span: Span): void {
    const buckets = this.byName.get(name)?.[slotOf(kind, failed)];
    if (buckets !== undefined) buckets.record(durationMs / 1000);
    else this.hold({ name, kind, seconds: durationMs / 1000, failed, span });
  }

  kept(record: SpanRecord): void {
    if (this.heldCount > 0) this.settleTrace(record.traceId);
    const slots = this.byName.get(record.name) ?? this.byName.get(fitted(record.name));
    const buckets = slots?.[slotOf(record.kind, record.status.code === 'error')];
    if (buckets) illustrate(buckets, (record.endTime - record.startTime) / 1000, record);
  }

  /** Counts every span that is being held. */
  settle(): void {
    for (const traceId of this.held.keys()) this.settleTrace(traceId);
  }

  private hold(measurement: Measurement): void {
    // A full table shows no new name.
    if (this.table.isFull) {
      this.count(measurement);
      return;
    }
    const { traceId } = measurement.span.spanContext();
    const others = this.held.get(traceId);
    if (others) others.push(measurement);
    else this.held.set(traceId, [measurement]);
    if (++this.heldCount >= MAX_HELD) this.settle();
    else if (this.timer === undefined) {
      this.timer = setTimeout(() => this.settle(), HOLD_MS);
      this.timer.unref?.();
    }
  }

  private settleTrace(traceId: string): void {
    const measurements = this.held.get(traceId);
    if (!measurements) return;
    this.held.delete(traceId);
    this.heldCount -= measurements.length;
    if (this.heldCount === 0) {
      clearTimeout(this.timer);
      this.timer = undefined;
    }
    for (const measurement of measurements) this.count(measurement);
  }

  private count({ name, kind, seconds, failed, span }: Measurement): void {
    const shown = fitted(gateFor(this.tracer, span).text(name));
    (this.byName.get(shown)?.[slotOf(kind, failed)] ?? this.add(shown, kind, failed)).record(seconds);
  }

  private add(name: string, kind: SpanKind, failed: boolean): Buckets {
    if (this.table.isFull) return this.table.overflowCell();
    const slots = this.byName.get(name) ?? [];
    const buckets = this.table.cell(
      labelsFrom({ 'span.name': name, 'span.kind': kind, 'status.code': failed ? 'error' : 'ok' }),
    );
    slots[slotOf(kind, failed)] = buckets;
    this.byName.set(name, slots);
    return buckets;
  }
}

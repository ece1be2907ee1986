import type { SpanKind } from '@spanloom/core';
import type { MetricAttributes } from '@spanloom/core/signals';
import type { Buckets } from './series/histogram.ts';
import type { HistogramTable } from './series/table.ts';

/** The totals of a route or a span name, since metrics were enabled. */
export interface Operation {
  /** A span's name, or a request's method and route. */
  readonly name: string;
  /** `request`, or the span's kind. */
  readonly kind: SpanKind | 'request';
  readonly count: number;
  readonly errors: number;
  /** From 0 to 1. */
  readonly errorRate: number;
  readonly totalMs: number;
  readonly meanMs: number;
  readonly minMs: number;
  readonly maxMs: number;
  /** Estimated from the histogram's buckets, as are `p95Ms` and `p99Ms`. */
  readonly p50Ms: number;
  readonly p95Ms: number;
  readonly p99Ms: number;
}

type Outcome = Pick<Operation, 'name' | 'kind'> & { failed: boolean };

const ofRequest = (labels: MetricAttributes): Outcome => ({
  name: [labels['http.request.method'], labels['http.route']]
    .join(' ')
    .trim()
    .replace(/^_OTHER/, 'HTTP'),
  kind: 'request',
  failed: 'error.type' in labels,
});

const ofSpan = (labels: MetricAttributes): Outcome => ({
  name: String(labels['span.name']),
  kind: labels['span.kind'] as SpanKind,
  failed: labels['status.code'] === 'error',
});

const total = (parts: readonly Buckets[], read: (part: Buckets) => number) =>
  parts.reduce((sum, part) => sum + read(part), 0);

function summarize({ name, kind }: Outcome, parts: readonly Buckets[], errors: number): Operation {
  const count = total(parts, (part) => part.count);
  const totalMs = total(parts, (part) => part.sum) * 1000;
  const min = parts.reduce((least, part) => Math.min(least, part.min), Infinity);
  const max = parts.reduce((most, part) => Math.max(most, part.max), 0);
  const { bounds } = parts[0] as Buckets;
  const quantileMs = (share: number) => {
    let rank = share * count;
    for (let index = 0; ; index++) {
      const within = total(parts, (part) => part.counts[index] as number);
      if (rank <= within || index === bounds.length) {
        const from = Math.max(bounds[index - 1] ?? 0, min);
        const to = Math.min(bounds[index] ?? Infinity, max);
        return (from + ((to - from) * rank) / within) * 1000;
      }
      rank -= within;
    }
  };
  return {
    name,
    kind,
    count,
    errors,
    errorRate: errors / count,
    totalMs,
    meanMs: totalMs / count,
    minMs: min * 1000,
    maxMs: max * 1000,
    p50Ms: quantileMs(0.5),
    p95Ms: quantileMs(0.95),
    p99Ms: quantileMs(0.99),
  };
}

function operationsIn(table: HistogramTable, describe: (labels: MetricAttributes) => Outcome): Operation[] {
  const groups = new Map<string, { outcome: Outcome; parts: Buckets[]; errors: number }>();
  for (const { labels, cell } of table.named()) {
    const outcome = describe(labels);
    const key = `${outcome.kind} ${outcome.name}`;
    const group = groups.get(key) ?? { outcome, parts: [], errors: 0 };
    groups.set(key, group);
    group.parts.push(cell);
    if (outcome.failed) group.errors += cell.count;
  }
  return [...groups.values()].map(({ outcome, parts, errors }) => summarize(outcome, parts, errors));
}

export function operationsOf(requests: HistogramTable, spans: HistogramTable): Operation[] {
  return [...operationsIn(requests, ofRequest), ...operationsIn(spans, ofSpan)];
}

/** The highest by `measure`; of equals, the busier comes first. */
export function top(
  operations: Operation[],
  measure: 'meanMs' | 'count' | 'errorRate',
  limit = 10,
): Operation[] {
  return operations.sort((a, b) => b[measure] - a[measure] || b.count - a.count).slice(0, Math.max(limit, 0));
}

// What each chart shows.
import type { Latency, ModelUsage } from '../../model.ts';
import { formatCost, formatCount, formatDuration } from '../format.ts';
import type { Plot } from './chart.tsx';

export const PERCENTILES = [
  { name: 'p50', key: 'p50Ms', color: 'var(--series-1)' },
  { name: 'p95', key: 'p95Ms', color: 'var(--series-0)' },
  { name: 'p99', key: 'p99Ms', color: 'var(--series-2)' },
] as const;

export const requestsPlot = (buckets: readonly Latency[]): Plot => ({
  kind: 'bars',
  format: formatCount,
  series: [{ name: 'Requests', color: 'var(--series-0)', values: buckets.map(({ count }) => count) }],
});

export const errorsPlot = (buckets: readonly Latency[]): Plot => ({
  kind: 'bars',
  format: formatCount,
  series: [{ name: 'Errors', color: 'var(--danger)', values: buckets.map(({ errors }) => errors) }],
});

export const latencyPlot = (buckets: readonly Latency[]): Plot => ({
  kind: 'lines',
  format: formatDuration,
  // The median is drawn last, on top, where the three are the same.
  series: PERCENTILES.toReversed().map(({ name, key, color }) => ({
    name,
    color,
    values: buckets.map((bucket) => (bucket.count > 0 ? bucket[key] : undefined)),
  })),
});

export const tokensPlot = (buckets: readonly ModelUsage[]): Plot => ({
  kind: 'bars',
  format: formatCount,
  series: [
    { name: 'Input', color: 'var(--series-4)', values: buckets.map(({ inputTokens }) => inputTokens) },
    { name: 'Output', color: 'var(--series-3)', values: buckets.map(({ outputTokens }) => outputTokens) },
  ],
});

export const costPlot = (buckets: readonly ModelUsage[]): Plot => ({
  kind: 'bars',
  format: formatCost,
  series: [{ name: 'Cost', color: 'var(--series-1)', values: buckets.map(({ cost }) => cost) }],
});

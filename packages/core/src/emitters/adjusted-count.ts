import type { SpanRecord } from '../model/record.ts';
import { ratioOf, thresholdIn } from '../propagation/threshold.ts';

/** How many spans this one stands for, given how it was sampled. 1 if nothing says. */
export function adjustedCount({ attributes, traceState }: SpanRecord): number {
  const stated = attributes['sampling.adjusted_count'];
  if (typeof stated === 'number' && stated >= 0 && stated < Infinity) return stated;
  const threshold = thresholdIn(traceState);
  return threshold === undefined ? 1 : 1 / ratioOf(threshold);
}

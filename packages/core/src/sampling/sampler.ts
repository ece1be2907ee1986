import { SAMPLED_FLAG, type SpanContext } from '../model/record.ts';

/** Decides whether to record a trace, where it enters the tracer. */
export type Sampler = (traceId: string, parent: SpanContext | undefined) => boolean;

/** Keeps a share of traces, drawn from the trace id, so that services with one ratio keep the same ones. */
export function ratioSampler(ratio: number): Sampler {
  if (ratio >= 1) return () => true;
  if (ratio <= 0) return () => false;
  // The id's last 14 digits are its random part. Hex strings of one length compare as their numbers do.
  const threshold = (2n ** 56n - BigInt(Math.ceil(ratio * 2 ** 56))).toString(16).padStart(14, '0');
  return (traceId) => traceId.slice(18) >= threshold;
}

/** Follows the caller's decision, and asks `root` where there is no caller. */
export function parentBased(root: Sampler): Sampler {
  return (traceId, parent) => (parent ? (parent.traceFlags & SAMPLED_FLAG) !== 0 : root(traceId, parent));
}

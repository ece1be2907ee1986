import type { Outcome, PartialOutcome } from './backend.ts';
import { type Batch, type Entry, sum } from './batch.ts';

/** How an outcome divides a batch. The counts add up to the batch's. */
export interface Verdict {
  readonly delivered: number;
  readonly dropped: number;
  readonly reason: string;
  readonly retried: number;
  /** Dropped because `retryForMs` has passed. */
  readonly exhausted: number;
  /** The batches to queue in its place: none if it is done with, and absent if it goes back as it is. */
  readonly parts: Entry[][] | undefined;
}

const NOTHING: Verdict = {
  delivered: 0,
  dropped: 0,
  reason: 'rejected',
  retried: 0,
  exhausted: 0,
  parts: [],
};

export function verdictOn(batch: Batch<unknown>, outcome: Outcome, mayRetry: boolean): Verdict {
  const { count } = batch.data;
  switch (outcome.kind) {
    case 'delivered':
      return { ...NOTHING, delivered: count };
    case 'dropped':
      return { ...NOTHING, dropped: count, reason: outcome.reason };
    case 'too_large':
      if (batch.length === 1) return { ...NOTHING, dropped: count, reason: 'too_large' };
      return { ...NOTHING, retried: count, parts: halves(batch) };
    case 'partial':
      return partialVerdict(batch, outcome, mayRetry);
    default:
      if (outcome.kind === 'retry' && !mayRetry) return { ...NOTHING, exhausted: count };
      return { ...NOTHING, retried: count, parts: undefined };
  }
}

export function halves(batch: Batch<unknown>): Entry[][] {
  const entries = batch.entries();
  const middle = Math.ceil(entries.length / 2);
  return [entries.slice(0, middle), entries.slice(middle)];
}

/** The numbers come from the backend, so they may be repeated or out of range. */
function partialVerdict(batch: Batch<unknown>, outcome: PartialOutcome, mayRetry: boolean): Verdict {
  const { rejectedIndexes, retryIndexes, reason = 'rejected' } = outcome;
  const rejected = new Set(rejectedIndexes);
  const retry = new Set(retryIndexes);
  const entries = rejected.size + retry.size > 0 ? batch.entries() : [];
  const again = entries.filter((_, index) => retry.has(index) && !rejected.has(index));
  const retried = countOf(again);
  const settled = batch.data.count - retried;
  const dropped = rejectedIndexes
    ? countOf(entries.filter((_, index) => rejected.has(index)))
    : Math.min(Math.max(Math.trunc(outcome.rejected ?? 0) || 0, 0), settled);
  const verdict = { ...NOTHING, delivered: settled - dropped, dropped, reason };
  return mayRetry && again.length > 0
    ? { ...verdict, retried, parts: [again] }
    : { ...verdict, exhausted: retried };
}

const countOf = (entries: Entry[]) => sum(entries.map((entry) => entry.count));

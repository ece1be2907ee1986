// For a sender that wants to hear what became of one record.
import type { Outcome } from './backend.ts';
import type { Batch } from './batch.ts';
import { describeProblem } from './health.ts';
import type { Verdict } from './verdict.ts';

/** What became of one record at one emitter. */
export interface Fate {
  /** Why it was dropped, as `stats()` names it. Absent if it was delivered. */
  readonly reason?: string | undefined;
  /** The backend's HTTP or gRPC status, for this very record if it gives one for each. */
  readonly status?: number | undefined;
  /** How long the last attempt took. */
  readonly durationMs?: number | undefined;
  /** What went wrong, in words. */
  readonly error?: string | undefined;
}

/** Called once, in the midst of the engine's work: it must not throw, or run the app's code. It is never stored. */
export type Receipt = (fate: Fate) => void;

/** Answers the receipts of the records that an attempt has finished with. */
export function answerReceipts(
  batch: Batch<unknown>,
  outcome: Outcome,
  verdict: Verdict,
  durationMs: number,
) {
  if (!batch.receipts || !verdict.parts) return;
  const requeued = new Set(verdict.parts.flat().map((entry) => entry.receipt));
  const answers = outcome.answers?.();
  const problem = 'problem' in outcome ? describeProblem(outcome.problem) : undefined;
  const reasonAt = reasons(outcome, verdict);
  // OTLP says how many records it refused, but not which.
  const isInDoubt = outcome.kind === 'partial' && !outcome.rejectedIndexes && verdict.dropped > 0;
  batch.receipts.forEach((receipt, index) => {
    if (!receipt || requeued.has(receipt)) return;
    const reason = reasonAt(index);
    const answer = answers?.[index];
    const error = reason || isInDoubt ? (answer?.error ?? problem) : undefined;
    receipt({ reason, status: answer?.status ?? outcome.status, durationMs, error });
  });
}

function reasons(outcome: Outcome, verdict: Verdict): (index: number) => string | undefined {
  if (outcome.kind === 'delivered') return () => undefined;
  if (outcome.kind !== 'partial') return () => (verdict.exhausted > 0 ? 'retries_exhausted' : verdict.reason);
  const rejected = new Set(outcome.rejectedIndexes);
  const retried = new Set(outcome.retryIndexes);
  return (index) => {
    if (retried.has(index) && !rejected.has(index)) return 'retries_exhausted';
    return rejected.has(index) || verdict.delivered === 0 ? verdict.reason : undefined;
  };
}

import type { Outcome } from './backend.ts';
import { Backoff } from './backoff.ts';
import type { Batch } from './batch.ts';
import type { Verdict } from './verdict.ts';

/** A size that was refused is tried again after this long, in case the backend's limit was raised. */
const REFUSED_SIZE_MS = 600_000;

/** Learns from each outcome how soon, and how much, to send next. */
export class Pace {
  readonly backoff = new Backoff();
  /** Half the smallest batch that the backend found too large. */
  private safeSize = { bytes: Infinity, until: 0 };

  get safeBytes(): number {
    return performance.now() < this.safeSize.until ? this.safeSize.bytes : Infinity;
  }

  /** `round` is the backoff's count of failures when the batch left. */
  learn(batch: Batch<unknown>, outcome: Outcome, verdict: Verdict, round: number): void {
    const { backoff } = this;
    if ('afterMs' in outcome && outcome.afterMs) backoff.respect(outcome.afterMs);
    if (outcome.kind === 'interrupted') {
      backoff.fail();
    } else if (outcome.kind === 'retry' || (outcome.kind === 'partial' && verdict.parts?.length)) {
      batch.failures++;
      batch.firstFailedAt ??= performance.now();
      if (verdict.delivered > 0) backoff.reset();
      // Requests that were on their way together count as one failure.
      if (round === backoff.failures || backoff.failures === 0) backoff.fail();
    } else {
      backoff.reset();
    }
    if (outcome.kind === 'too_large' && batch.length > 1) {
      const bytes = Math.min(this.safeBytes, Math.ceil(batch.data.bytes.length / 2));
      this.safeSize = { bytes, until: performance.now() + REFUSED_SIZE_MS };
    }
  }
}

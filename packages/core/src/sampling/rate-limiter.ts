import type { Verdict } from './head.ts';
import { NEVER } from './threshold.ts';

/** A token bucket that starts full, and holds one second's worth or one token. */
export class RateLimiter {
  private readonly perSecond: number;
  private tokens: number;
  private filledAt = performance.now();
  private refused = 0;

  constructor(perSecond: number) {
    this.perSecond = perSecond;
    this.tokens = perSecond > 0 ? Math.max(1, perSecond) : 0;
  }

  take(): boolean {
    if (this.perSecond === Infinity) return true;
    const now = performance.now();
    const earned = ((now - this.filledAt) / 1000) * this.perSecond;
    this.tokens = Math.min(Math.max(1, this.perSecond), this.tokens + earned);
    this.filledAt = now;
    if (this.tokens < 1) return false;
    this.tokens--;
    return true;
  }

  /** A kept trace stands for itself and for those refused since the last. */
  decide(): Verdict {
    if (!this.take()) {
      this.refused++;
      return NEVER;
    }
    const count = this.refused + 1;
    this.refused = 0;
    return count;
  }
}

/** Starts full, and holds one second's worth or one token. */
export class TokenBucket {
  private readonly perSecond: number;
  private tokens: number;
  private filledAt = performance.now();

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
}

import { NEVER } from '../propagation/threshold.ts';
import { TokenBucket } from '../runtime/token-bucket.ts';
import type { Verdict } from './head.ts';

/** Samples up to a number of traces a second. */
export class RateLimiter extends TokenBucket {
  private refused = 0;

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

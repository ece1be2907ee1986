const FIRST_PAUSE_MS = 500;
const MAX_PAUSE_MS = 60_000;
/** Pauses pass this only at a tenth of the outage so far, so that a short outage's end is noticed soon. */
const SHORT_PAUSE_MS = 5000;
const OUTAGE_SHARE = 0.1;
/** While a flush waits, pauses are this many times shorter: from 25 ms up to 1.5 s. */
const FLUSH_SPEED_UP = 20;
const MAX_FLUSH_PAUSE_MS = 1500;
/** A backend can't silence an emitter for longer than this with one reply. */
const MAX_REQUESTED_PAUSE_MS = 300_000;

/** Decides when a failing destination may be tried again. */
export class Backoff {
  /** Failed rounds since the last answer that needed no retry. */
  failures = 0;
  private failingSince = 0;
  private failedAt = 0;
  private pauseMs = 0;
  private flushPauseMs = 0;
  private requestedUntil = 0;

  fail(): void {
    this.failedAt = performance.now();
    if (this.failures === 0) this.failingSince = this.failedAt;
    const patience = Math.max(SHORT_PAUSE_MS, (this.failedAt - this.failingSince) * OUTAGE_SHARE);
    const doubled = FIRST_PAUSE_MS * 2 ** this.failures++;
    const jitter = 0.5 + Math.random() / 2;
    this.pauseMs = Math.min(doubled, patience, MAX_PAUSE_MS) * jitter;
    this.flushPauseMs = Math.min(doubled / FLUSH_SPEED_UP, MAX_FLUSH_PAUSE_MS) * jitter;
  }

  /** Notes a pause that the backend asked for. */
  respect(pauseMs: number): void {
    const until = performance.now() + Math.min(pauseMs, MAX_REQUESTED_PAUSE_MS);
    this.requestedUntil = Math.max(this.requestedUntil, until);
  }

  /** Ends our own pause, but not one that the backend asked for. */
  skip(): void {
    this.pauseMs = 0;
    this.flushPauseMs = 0;
  }

  reset(): void {
    this.failures = 0;
    this.skip();
  }

  remainingMs(flushing: boolean): number {
    const ownUntil = this.failedAt + (flushing ? this.flushPauseMs : this.pauseMs);
    return Math.max(ownUntil, this.requestedUntil) - performance.now();
  }
}

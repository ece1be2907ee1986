import type { HttpReply } from '../http/client.ts';
import { retryAfterMs } from '../http/transport.ts';

/** What Sentry counts and limits separately. */
export type Category = 'error' | 'transaction' | 'span' | 'log_item';

const KNOWN = new Set(['error', 'transaction', 'span', 'log_item']);
const ALL = '';
const DEFAULT_PAUSE_MS = 60_000;
/** One reply can't silence the emitter for good. If the limit still holds, the next reply renews it. */
const MAX_PAUSE_MS = 3_600_000;

/** The pauses that Sentry has asked for. */
export class RateLimits {
  private readonly until = new Map<string, number>();

  isLimited(category?: string): boolean {
    if (this.until.size === 0) return false;
    return performance.now() < Math.max(this.until.get(ALL) ?? 0, this.until.get(category ?? ALL) ?? 0);
  }

  read(reply: HttpReply): void {
    const header = reply.header('x-sentry-rate-limits')?.replaceAll(' ', '');
    if (!header) {
      if (reply.status === 429) this.pause(ALL, retryAfterMs(reply) ?? DEFAULT_PAUSE_MS);
      return;
    }
    for (const limit of header.split(',').filter(Boolean)) {
      const [seconds, categories] = limit.split(':');
      const asked = Number.parseFloat(seconds ?? '') * 1000;
      const pauseMs = Number.isFinite(asked) ? asked : DEFAULT_PAUSE_MS;
      // A quota of log bytes stops the same records as one of their number.
      const named = categories
        ? categories
            .replace('log_byte', 'log_item')
            .split(';')
            .filter((name) => KNOWN.has(name))
        : [ALL];
      for (const category of named) this.pause(category, pauseMs);
    }
  }

  private pause(category: string, pauseMs: number): void {
    const until = performance.now() + Math.min(pauseMs, MAX_PAUSE_MS);
    this.until.set(category, Math.max(this.until.get(category) ?? 0, until));
  }
}

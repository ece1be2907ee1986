import { untraced } from '../context/context.ts';
import { backgroundTimeout, type Timer } from '../runtime/platform.ts';
import type { RecordingSpan } from './recording-span.ts';
import type { SpanLimits } from './settings.ts';

/**
 * The spans that have not ended, oldest first, so that one which never does is still sent. The list runs
 * through the spans themselves: adding and removing allocate nothing.
 */
export class OpenSpans {
  size = 0;
  private oldest: RecordingSpan | undefined;
  private newest: RecordingSpan | undefined;
  private timer: Timer | undefined;
  private limits: Pick<SpanLimits, 'openMs' | 'openSpans'> = { openMs: Infinity, openSpans: Infinity };
  private readonly onUnfinished: () => void;

  constructor(onUnfinished: () => void) {
    this.onUnfinished = onUnfinished;
  }

  setLimits(limits: SpanLimits): void {
    this.limits = limits;
    clearTimeout(this.timer);
    this.watchOldest();
  }

  add(span: RecordingSpan): void {
    if (this.size >= this.limits.openSpans) this.endOldest();
    span.open = true;
    span.older = this.newest;
    if (this.newest) this.newest.newer = span;
    else this.oldest = span;
    this.newest = span;
    this.size++;
    if (this.timer === undefined) this.watchOldest();
  }

  remove(span: RecordingSpan): void {
    const { older, newer } = span;
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    span.open = false;
    span.older = undefined;
    span.newer = undefined;
    this.size--;
  }

  /** Children first, as they would have ended. */
  endAll(): void {
    for (let left = this.size; left > 0 && this.newest; left--) this.endUnfinished(this.newest);
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private endOldest(): void {
    if (this.oldest) this.endUnfinished(this.oldest);
  }

  private endUnfinished(span: RecordingSpan): void {
    this.onUnfinished();
    span.attributes.setReserved('spanloom.unfinished', true);
    span.end();
  }

  private timeLeft(): number {
    return this.oldest ? this.oldest.openedAt + this.limits.openMs - performance.now() : Infinity;
  }

  private watchOldest(): void {
    const delay = this.timeLeft();
    const sweep = () => {
      while (this.timeLeft() <= 0) this.endOldest();
      this.watchOldest();
    };
    this.timer =
      delay === Infinity ? undefined : untraced(() => backgroundTimeout(sweep, Math.max(delay, 1)));
  }
}

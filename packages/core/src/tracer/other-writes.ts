import { backgroundTimeout } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';

const unfinished = () => shared('other writes', () => new Set<Promise<unknown>>());

/** Makes every tracer's `flush()` and `shutdown()` wait for `work` too, within their time limit. */
export function awaitOnFlush(work: Promise<unknown>): void {
  const forget = () => unfinished().delete(work);
  unfinished().add(work);
  work.then(forget, forget);
}

export function otherWrites(timeoutMs: number): Promise<void> | undefined {
  if (unfinished().size === 0) return undefined;
  return new Promise((resolve) => {
    const timer = backgroundTimeout(resolve, timeoutMs);
    void Promise.allSettled(unfinished()).then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

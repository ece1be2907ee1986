import { MAX_TIMER_MS, type Timer } from '../runtime/platform.ts';
import { startTimer } from '../runtime/timer.ts';

/** Waits for all of `work`, or until the time is up, and then aborts its deadline. */
export async function within(
  timeoutMs: number,
  holdProcess: boolean,
  work: (deadline: AbortSignal) => unknown[],
) {
  const deadline = new AbortController();
  let timer: Timer | undefined;
  // The one timer that holds the process: the emitters' own sockets don't, and the caller is waiting.
  const timeUp = new Promise((resolve) => {
    timer = startTimer(() => resolve(undefined), Math.min(timeoutMs, MAX_TIMER_MS));
    if (!holdProcess) timer.unref?.();
  });
  await Promise.race([timeUp, Promise.all(work(deadline.signal))]);
  clearTimeout(timer);
  deadline.abort();
}

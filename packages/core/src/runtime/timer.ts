/** Jest, Vitest and Sinon share one fake `setTimeout`, which leads to the real one. */
type Faked = typeof setTimeout & { clock?: { _setTimeout?: typeof setTimeout } };

/**
 * Starts one of the tracer's timers, on the real clock. On a test's fake one it would be counted and run as the
 * app's, and then be thrown away, with the batch or the deadline that waits for it.
 */
export const startTimer = (callback: () => void, delayMs: number) =>
  ((setTimeout as Faked).clock?._setTimeout ?? setTimeout)(callback, delayMs);

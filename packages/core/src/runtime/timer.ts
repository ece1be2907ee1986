/** Starts one of the tracer's timers. */
export const startTimer = (callback: () => void, delayMs: number) => setTimeout(callback, delayMs);

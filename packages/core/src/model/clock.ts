import { outsideRender } from '../runtime/outside-render.ts';

// Durations come from the monotonic clock alone. The wall clock only places a trace as it starts, so a
// jump moves later traces and never stretches an open one.

/** `Date.now()` counts whole milliseconds; a smaller difference is not a jump. */
const JUMP_MS = 2;
let offset = 0;

/** The clocks are compared once in this long, since a busy server starts many traces in that time. */
const COMPARE_EVERY_MS = 1;
const dateNowAtLoad = Date.now;
let comparedAt = -Infinity;

const readDate = () => Date.now();

/** `Date.now()`, which is safe to call in a prerender. */
export const wallClock = (): number => outsideRender(readDate);

/** What to add to a `performance.now()` reading, taken just now, to get the time since the epoch. */
export function wallClockOffset(monotonicNow: number): number {
  const elapsed = monotonicNow - comparedAt;
  // A test's fake clock is always read, and so is the real one after it.
  const isReal = Date.now === dateNowAtLoad;
  if (isReal && elapsed > 0 && elapsed < COMPARE_EVERY_MS) return offset;
  comparedAt = isReal ? monotonicNow : -Infinity;
  const observed = wallClock() - monotonicNow;
  if (Math.abs(observed - offset) > JUMP_MS) {
    // Where the clocks still agree with it, the time origin is the more exact of the two.
    offset = Math.abs(observed - performance.timeOrigin) > JUMP_MS ? observed : performance.timeOrigin;
  }
  return offset;
}

/** Nanoseconds since the epoch fit in 64 bits until then. */
const LATEST_TIME_MS = 1.8e13;

/** A caller's time as milliseconds since the epoch, or `undefined` if it is none. */
export function epochMillis(time: unknown): number | undefined {
  if (time === undefined) return undefined;
  try {
    const millis = typeof time === 'number' ? time : Date.prototype.getTime.call(time);
    return millis >= 0 && millis < LATEST_TIME_MS ? millis : undefined;
  } catch {
    return undefined;
  }
}

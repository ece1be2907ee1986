// Readers for the values of flags. Each throws with what it accepts.
import { InvalidArgumentError } from 'commander';

const DURATION_UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const SIZE_UNITS = { b: 1, kb: 1e3, mb: 1e6, gb: 1e9, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 };
const ISO_TIME = /^(\d{4}-\d\d-\d\d)([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

function refuse(expected: string): never {
  throw new InvalidArgumentError(`Expected ${expected}.`);
}

function quantity(text: string, units: Readonly<Record<string, number>>): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(text.toLowerCase()) ?? [];
  if (amount === undefined || !Object.hasOwn(units, unit)) return undefined;
  const value = Number(amount) * (units[unit] as number);
  return value <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

export const wholeNumber = (min: number, max: number) => (text: string) =>
  /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max
    ? Number(text)
    : refuse(`a whole number from ${min} to ${max}`);

export const someText = (text: string) => (text.trim() ? text : refuse('a value that is not empty'));

/** In milliseconds, which is also the unit of a bare number. */
export const latency = (text: string) =>
  quantity(text, { ...DURATION_UNITS, '': 1 }) ?? refuse('a duration such as 250ms or 2s');

/** In milliseconds. It needs a unit: a guess would delete traces. */
export const age = (text: string) =>
  Math.round(quantity(text, DURATION_UNITS) ?? 0) || refuse('a duration with a unit, such as 12h or 7d');

/** In bytes, and with a unit for the same reason. */
export const size = (text: string) =>
  Math.round(quantity(text, SIZE_UNITS) ?? 0) || refuse('a size with a unit, such as 500MB or 2GiB');

/** Milliseconds since the epoch, from an age or an ISO 8601 time. One with no zone is local. */
export function moment(text: string): number {
  const ago = quantity(text, DURATION_UNITS);
  if (ago !== undefined) return Math.max(0, Math.round(Date.now() - ago));
  const [, day = '', clock = 'T00:00'] = ISO_TIME.exec(text) ?? [];
  // `Date.parse` rolls 30 February over into March.
  const time = new Date(day).toJSON()?.startsWith(day) ? Date.parse(`${day}T${clock.slice(1)}`) : Number.NaN;
  return time >= 0 ? time : refuse('an age such as 15m, or a time such as 2026-03-01T14:30');
}

export const traceId = (text: string) =>
  /^[\da-f]{1,32}$/i.test(text) ? text.toLowerCase() : refuse('a trace id in hex, or the start of one');

export function attributeFilter(text: string, earlier: readonly string[] = []): string[] {
  return /^[^=]/.test(text) ? [...earlier, text] : refuse('key=value, or a key alone');
}

// OpenTelemetry's consistent probability sampling: keep a trace if its 56 random bits reach a threshold.
import { getTraceStateMember, withTraceStateMember } from './tracestate.ts';

/** 14 hex digits. Hex strings of one length compare as their numbers do, and a higher one keeps less. */
export type Threshold = string;

const DIGITS = 14;
const RANGE = 2 ** 56;
/** After any leading `f`s, as the specification advises and the Collector does. */
const SIGNIFICANT_DIGITS = 4;

export const ALWAYS: Threshold = '0'.repeat(DIGITS);
/** Sorts above every hex string. */
export const NEVER: Threshold = 'never';

export function thresholdOf(ratio: number): Threshold {
  if (ratio >= 1) return ALWAYS;
  if (!(ratio * RANGE >= 1)) return NEVER;
  const exact = BigInt(RANGE) - BigInt(Math.round(ratio * RANGE));
  const leadingFs = hex(exact).search(/[^f]|$/);
  const unit = 16n ** BigInt(Math.max(0, DIGITS - leadingFs - SIGNIFICANT_DIGITS));
  return hex(((exact + unit / 2n) / unit) * unit);
}

const hex = (value: bigint) => value.toString(16).padStart(DIGITS, '0');

export const ratioOf = (threshold: Threshold) => Number(BigInt(RANGE) - BigInt(`0x${threshold}`)) / RANGE;

export const stricter = (one: Threshold, other: Threshold) => (one > other ? one : other);
export const looser = (one: Threshold, other: Threshold) => (one < other ? one : other);

const otMember = (state: string | undefined) =>
  state?.includes('ot=') ? getTraceStateMember(state, 'ot') : undefined;

const RANDOMNESS = /(?:^|;)rv:([0-9a-f]{14})(?:;|$)/;
const THRESHOLD = /(?:^|;)th:([0-9a-f]{1,14})(?:;|$)/;
const TRAILING_ZEROS = /(?<=.)0+$/;

export function passes(threshold: Threshold, traceId: string, state: string | undefined): boolean {
  if (threshold === ALWAYS) return true;
  return (otMember(state)?.match(RANDOMNESS)?.[1] ?? traceId.slice(-DIGITS)) >= threshold;
}

export function thresholdIn(state: string | undefined): Threshold | undefined {
  return otMember(state)?.match(THRESHOLD)?.[1]?.padEnd(DIGITS, '0');
}

/** The state with `th` set, or erased. Every other pair of the `ot` member stays. */
export function withThreshold(state: string | undefined, threshold: Threshold | undefined) {
  const member = otMember(state);
  if (member === undefined && threshold === undefined) return state;
  const own = threshold === undefined ? undefined : `th:${threshold.replace(TRAILING_ZEROS, '')}`;
  if (!state) return `ot=${own}`;
  const others = member?.split(';').filter((pair) => !pair.startsWith('th:')) ?? [];
  // Any pair may come last now, where a space at its end would break the grammar.
  const joined = (pairs: string[]) => pairs.join(';').trimEnd();
  const value = joined(own ? [own, ...others] : others);
  // With no room for the new threshold, none is better than a stale one.
  return withTraceStateMember(state, 'ot', (value.length > 256 ? joined(others) : value) || undefined);
}

import { SAMPLED_FLAG, type SpanContext } from '../model/record.ts';
import type { SamplingState } from './propagator.ts';

const STATES: readonly unknown[] = ['undecided', 'debug', 'accept', 'deny'] satisfies SamplingState[];

/** A state that the app supplied, or `undefined` if it is not one. */
export function validSamplingState(value: unknown): SamplingState | undefined {
  return STATES.includes(value) ? (value as SamplingState) : undefined;
}

/** Whether the trace is sampled; `undefined` if nobody has decided. */
export function decisionOf(
  span: SpanContext | undefined,
  state: SamplingState | undefined,
): boolean | undefined {
  if (state === undefined) return span && (span.traceFlags & SAMPLED_FLAG) !== 0;
  return state === 'undecided' ? undefined : state !== 'deny';
}

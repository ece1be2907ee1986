// Two sources may see the same model call. This finds out when they do, across all copies of the package.
import { currentSpan } from '@spanloom/core';
import { shared } from '@spanloom/core/adapter';
import type { StepStarted } from '../events.ts';
import type { Step } from './step.ts';

const MAX_REMEMBERED = 1000;

interface Counted {
  readonly source: string;
  readonly traceId: string | undefined;
  readonly spanId: string;
  readonly tick: number;
}

const state = () =>
  shared('agent.overlap', () => ({
    /** Open calls of sources that can't wrap them, each with the trace in which it was announced. */
    unwrapped: new Map<Step, string>(),
    counted: new Map<string, Counted>(),
    tick: 0,
  }));

function remember<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
  map.set(key, value);
  if (map.size > MAX_REMEMBERED) map.delete(map.keys().next().value as Key);
}

/** Orders starts and ends more finely than a clock. */
export const nextTick = () => ++state().tick;

export const announce = (call: Step) =>
  remember(state().unwrapped, call, currentSpan().spanContext().traceId);

export const withdraw = (call: Step) => state().unwrapped.delete(call);

/** The oldest call that another source has announced in this trace, and that could be this one. */
export function announced(source: string, { stepKind, model }: StepStarted): Step | undefined {
  const { traceId } = currentSpan().spanContext();
  for (const [call, announcedIn] of state().unwrapped) {
    const isHere = announcedIn === traceId || call.span?.spanContext().traceId === traceId;
    const isAlike = call.record.kind === stepKind && (!model || (call.record.model ?? model) === model);
    if (isHere && isAlike && call.source !== source) return call;
  }
  return undefined;
}

/**
 * Notes that a response is being counted, or says who has counted it. Some local servers reuse ids, so the
 * counts must agree too, and the calls must share a trace or overlap in time.
 */
export function countResponse(call: Step, responseId: string): 'first' | 'in this run' | 'elsewhere' {
  const { inputTokens, outputTokens } = call.record.usage;
  const key = `${responseId} ${inputTokens} ${outputTokens}`;
  const { source } = call;
  const traceId = call.span?.spanContext().traceId;
  const { spanId } = call.run.record;
  const earlier = state().counted.get(key);
  if (
    earlier &&
    (earlier.traceId === traceId || (earlier.source !== source && earlier.tick > call.startTick))
  )
    return earlier.spanId === spanId ? 'in this run' : 'elsewhere';
  remember(state().counted, key, { source, traceId, spanId, tick: nextTick() });
  return 'first';
}

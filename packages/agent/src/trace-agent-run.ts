import { currentSpan, withSpan } from '@spanloom/core';
import { checkArgument, checkOptions, is } from '@spanloom/core/adapter';
import type { RunEvent } from './events.ts';
import { RunMapper } from './mapper/mapper.ts';
import { type AgentOptions, agentChecks } from './options.ts';
import { guarded, hasMethod } from './values.ts';

/** A function that subscribes a handler, and may return one that unsubscribes it; or an async iterable. */
export type RunEventSource = ((handler: (event: RunEvent) => void) => unknown) | AsyncIterable<RunEvent>;

/** The options of `traceAgentRun()`. */
export interface TraceAgentRunOptions extends AgentOptions {
  /** The agent's name, for runs whose events give none. Default: `agent`. */
  name?: string | undefined;
}

const isSource = is.rule(
  'a subscribe function or an async iterable',
  (value) => typeof value === 'function' || hasMethod(value, Symbol.asyncIterator),
);

/**
 * Records a stream of RunEvents as spans. Returns a function that stops listening, and ends whatever is
 * still open as aborted.
 */
export function traceAgentRun(source: RunEventSource, options?: TraceAgentRunOptions): () => void {
  checkArgument('traceAgentRun', 'source', source, isSource);
  checkOptions('traceAgentRun', options, { ...agentChecks, name: is.text });
  const mapper = new RunMapper(options?.name ?? 'agent', { ...options });
  const subscriber = currentSpan();
  let disposed = false;

  const handle = (event: RunEvent) => {
    if (disposed) return;
    // Events that come through a shared socket or queue have lost the request that is waiting for them.
    const isAstray =
      subscriber.isRecording() && currentSpan().spanContext().traceId !== subscriber.spanContext().traceId;
    if (isAstray) withSpan(subscriber, () => mapper.handle(event));
    else mapper.handle(event);
  };
  const stop = typeof source === 'function' ? source(handle) : drain(source, handle, mapper);

  return () => {
    if (disposed) return;
    disposed = true;
    mapper.close();
    if (typeof stop === 'function') guarded(() => stop());
  };
}

function drain(events: AsyncIterable<RunEvent>, handle: (event: RunEvent) => void, mapper: RunMapper) {
  const iterator = events[Symbol.asyncIterator]();
  let stopped = false;
  const read = async () => {
    while (!stopped) {
      const next = await iterator.next();
      if (next.done) return;
      handle(next.value);
    }
  };
  read().then(
    () => mapper.close(),
    (error) => mapper.close({ error }),
  );
  return () => {
    stopped = true;
    Promise.resolve(iterator.return?.()).catch(() => {});
  };
}

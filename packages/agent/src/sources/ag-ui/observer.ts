import { currentSpan } from '@spanloom/core';
import { checkArgument, checkOptions, is } from '@spanloom/core/adapter';
import type { Ending } from '../../events.ts';
import { RunMapper } from '../../mapper/mapper.ts';
import { type AgentOptions, agentChecks } from '../../options.ts';
import { type Fields, fields, guarded, hasMethod, text } from '../../values.ts';
import { AgUiRun, errorOf } from './run.ts';

/** Any event of the AG-UI protocol. */
export interface AgUiEvent {
  readonly type: string;
}

/** How AG-UI runs are recorded. */
export interface AgUiOptions extends AgentOptions {
  /** The agent's name. Default: `agent`. */
  name?: string | undefined;
  /** `false` leaves out the usage that a run reports, for when another source records its model calls. */
  usage?: boolean | undefined;
}

/** Records one stream of AG-UI events. It fits RxJS's `tap()` and `subscribe()`, and never throws. */
export interface AgUiObserver {
  /** Records an event. */
  next<Event extends AgUiEvent>(event: Event): void;
  /** The stream broke: an open run ends as failed. */
  error(error: unknown): void;
  /** The stream is over: an open run ends as aborted. */
  complete(): void;
  /** The same as `complete`. `tap()` calls it when the subscriber leaves. */
  unsubscribe(): void;
}

const checks = { ...agentChecks, name: is.text, usage: is.boolean };

const isAsyncIterable = is.rule('an async iterable (for an observable, use agUiObserver)', (value) =>
  hasMethod(value, Symbol.asyncIterator),
);

/** Makes an observer for one stream of AG-UI events, on which runs follow each other. */
export function agUiObserver(options?: AgUiOptions): AgUiObserver {
  checkOptions('agUiObserver', options, checks);
  const mapper = new RunMapper(options?.name ?? 'agent', { ...options }, 'ag-ui');
  const creator = currentSpan();
  let run: AgUiRun | undefined;

  const finish = (ending: Ending, event: Fields = {}) => {
    const ended = run;
    run = undefined;
    if (options?.usage !== false) guarded(() => ended?.recordUsage(event.usage));
    guarded(() => ended?.finish(ending, event.result));
  };

  const start = (event: Fields) => {
    const runId = text(event.runId) ?? crypto.randomUUID();
    if (runId === run?.runId) return;
    finish({ aborted: true });
    // Events that come through a shared socket have lost the request that is waiting for them.
    const isAstray =
      creator.isRecording() && currentSpan().spanContext().traceId !== creator.spanContext().traceId;
    mapper.handle(
      { kind: 'run_started', runId, sessionId: text(event.threadId), input: fields(event.input).messages },
      isAstray ? creator : undefined,
    );
    run = new AgUiRun(mapper, runId);
  };

  const handle = (event: Fields) => {
    if (event.type === 'RUN_STARTED') start(event);
    else if (event.type === 'RUN_ERROR') finish({ error: errorOf(event) }, event);
    else if (event.type !== 'RUN_FINISHED') run?.handle(event);
    else if ((event.runId ?? run?.runId) === run?.runId)
      finish({ aborted: fields(event.outcome).type === 'cancelled' }, event);
  };

  const complete = () => finish({ aborted: true });
  return {
    next: (event) => guarded(() => handle(fields(event))),
    error: (error) => finish({ error: error ?? errorOf({}) }),
    complete,
    unsubscribe: complete,
  };
}

async function* passOn<Event extends AgUiEvent>(events: AsyncIterable<Event>, observer: AgUiObserver) {
  try {
    for await (const event of events) {
      observer.next(event);
      yield event;
    }
  } catch (error) {
    observer.error(error);
    throw error;
  } finally {
    observer.complete();
  }
}

/** Records AG-UI events as you read them: the result yields the same events, and throws the same error. */
export function traceAgUi<Event extends AgUiEvent>(
  events: AsyncIterable<Event>,
  options?: AgUiOptions,
): AsyncGenerator<Event, void> {
  checkArgument('traceAgUi', 'events', events, isAsyncIterable);
  checkOptions('traceAgUi', options, checks);
  return passOn(events, agUiObserver(options));
}

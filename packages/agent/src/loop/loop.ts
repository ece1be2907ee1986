import { currentSpan, type Span } from '@spanloom/core';
import type { Ending, RunNotice, StepDetails, StepStarted } from '../events.ts';
import { RunMapper } from '../mapper/mapper.ts';
import { currentScope } from '../mapper/scope.ts';
import type { AgentOptions } from '../options.ts';
import { guarded, isObject } from '../values.ts';
import { watchResult } from './watch-result.ts';
import { isAsyncGenerator, watchStream } from './watch-stream.ts';

type Outcome = StepDetails & Ending;

/** How the result of one kind of work is understood. */
export interface ResultReader {
  /** The stream that the result is or holds, if the work goes on until that ends. */
  streamOf(value: unknown): unknown;
  chunk?(chunk: unknown): void;
  /** `value` is undefined after a stream or a failure. */
  outcome(value: unknown, ending: Ending): Outcome;
}

/** For a tool or a run: the result is the output, and a generator's body is still to run. */
export const plainResult: ResultReader = {
  streamOf: (value) => (isAsyncGenerator(value) ? value : undefined),
  outcome: (output, ending) => ({ ...ending, output }),
};

interface OpenStream {
  isRead: boolean;
  abandon(): void;
}

/** One run of a hand-written loop: it watches the work, and tells the mapper in RunEvents. */
export class Loop {
  readonly runId: string = crypto.randomUUID();
  readonly #mapper: RunMapper;
  readonly #outside = currentSpan();
  readonly #streams = new Set<OpenStream>();
  #stepCount = 0;
  #outcome: Outcome | undefined;

  constructor(name: string, options: AgentOptions) {
    this.#mapper = new RunMapper(name, options, 'loop');
  }

  get wantsContent(): boolean {
    return this.#mapper.wantsContent(this.runId);
  }

  /** The step of this run that the running code is in. */
  get currentStepId(): string | undefined {
    const scope = currentScope();
    return scope?.run.record.runId === this.runId ? scope.step?.record.stepId : undefined;
  }

  tell(event: RunNotice): void {
    this.#mapper.handle({ ...event, runId: this.runId });
  }

  get isOver(): boolean {
    return this.#outcome !== undefined && this.#streams.size === 0;
  }

  run<Result>(work: () => Result): Result {
    this.#mapper.handle({ kind: 'run_started', runId: this.runId });
    return this.#watch(undefined, work, plainResult, (outcome) => {
      // A stream outlives the run's function if it is being read, or may have left in the result.
      const failed = outcome.error !== undefined || outcome.aborted;
      for (const stream of this.#streams) {
        if (failed || !(stream.isRead || isObject(outcome.output))) stream.abandon();
      }
      this.#outcome = this.#streams.size > 0 ? {} : outcome;
      this.#finishIfOver();
    });
  }

  step<Result>(
    start: Omit<StepStarted, 'kind' | 'stepId'>,
    work: (stepId: string) => Result,
    reader: ResultReader,
  ): Result {
    const runId = this.runId;
    const stepId = String(++this.#stepCount);
    const parent = this.#currentSpanInRun();
    const parentStepId = this.currentStepId;
    this.#mapper.handle({ ...start, kind: 'step_started', runId, stepId, parentStepId }, parent);
    return this.#watch(
      stepId,
      () => work(stepId),
      reader,
      (outcome) => {
        this.#mapper.handle({ ...outcome, kind: 'step_finished', runId, stepId });
        this.#finishIfOver();
      },
    );
  }

  /** A step may start under the app's own span, or in a callback that has lost the run's context. */
  #currentSpanInRun(): Span | undefined {
    const span = currentSpan();
    const traceId = this.#mapper.spanOf(this.runId)?.spanContext().traceId;
    return span !== this.#outside && span.spanContext().traceId === traceId ? span : undefined;
  }

  #finishIfOver(): void {
    if (this.isOver) this.#mapper.handle({ ...this.#outcome, kind: 'run_finished', runId: this.runId });
  }

  /** Runs `work` in its span, and calls `done` once, when its result or the stream in it is complete. */
  #watch<Result>(
    stepId: string | undefined,
    work: () => Result,
    reader: ResultReader,
    done: (outcome: Outcome) => void,
  ): Result {
    let isDone = false;
    const stream: OpenStream = { isRead: false, abandon: () => finish(undefined, { aborted: true }) };
    const finish = (value: unknown, ending: Ending) => {
      if (isDone) return;
      isDone = true;
      this.#streams.delete(stream);
      let outcome: Outcome = ending;
      guarded(() => {
        outcome = reader.outcome(value, ending);
      });
      done(outcome);
    };
    const error = (cause: unknown) => finish(undefined, { error: cause ?? String(cause) });
    const within = <Value>(part: () => Value) => this.#mapper.within(this.runId, stepId, part);
    const value = (result: unknown) => {
      if (isDone || this.#streams.has(stream)) return;
      let isStream = false;
      guarded(() => {
        isStream = watchStream(reader.streamOf(result), {
          error,
          within,
          opened: () => {
            stream.isRead = true;
          },
          chunk: (chunk) => guarded(() => reader.chunk?.(chunk)),
          end: (aborted) => finish(undefined, { aborted }),
        });
      });
      if (!isStream) finish(result, {});
      else if (!isDone) this.#streams.add(stream);
    };
    return watchResult(work, { value, error, within });
  }
}

import type { Span } from '@spanloom/core';
import type { Ending, StepDetails, StepKind } from '../../events.ts';
import type { RunMapper } from '../../mapper/mapper.ts';

/** The operations that make a single request, and so are a step with no run around it. */
const SINGLE_STEPS = new Map<unknown, StepKind>([
  ['ai.embed', 'EMBEDDING'],
  ['ai.embedMany', 'EMBEDDING'],
  ['ai.rerank', 'RERANKER'],
]);

const RUNS = new Set<unknown>(['ai.generateText', 'ai.streamText', 'ai.generateObject', 'ai.streamObject']);

export const isTraced = (operation: unknown) => RUNS.has(operation) || SINGLE_STEPS.has(operation);

type Outcome = StepDetails & Ending & { readonly time?: number | undefined };

/** One call of an SDK function such as `generateText`, in either version of the SDK. */
export class Call {
  readonly #mapper: RunMapper;
  readonly #runId: string;
  readonly isSingleStep: boolean;
  #modelCalls = 0;
  #openModelCall: string | undefined;
  #hasEnded = false;
  /** The error of the latest model call. If another call follows, that one is a retry. */
  failure: unknown;

  constructor(
    mapper: RunMapper,
    runId: string,
    operation: string,
    name: string | undefined,
    start: StepDetails,
  ) {
    this.#mapper = mapper;
    this.#runId = runId;
    const stepKind = SINGLE_STEPS.get(operation);
    this.isSingleStep = stepKind !== undefined;
    if (stepKind) {
      mapper.handle({ ...start, kind: 'step_started', runId, stepId: runId, stepKind, standalone: true });
    } else {
      mapper.handle({
        kind: 'run_started',
        runId,
        name: name ?? operation.slice('ai.'.length),
        input: start.input,
      });
    }
  }

  get wantsContent(): boolean {
    return this.#mapper.wantsContent(this.#runId);
  }

  spanOf(stepId?: string): Span | undefined {
    return this.#mapper.spanOf(this.#runId, this.isSingleStep ? this.#runId : stepId);
  }

  within<Result>(stepId: string | undefined, work: () => Result): Result {
    return this.#mapper.within(this.#runId, this.isSingleStep ? this.#runId : stepId, work);
  }

  /** Returns the step's id. */
  startModelCall(details: StepDetails): string {
    this.endModelCall({ aborted: true });
    const stepId = `model-${++this.#modelCalls}`;
    const retry = this.failure !== undefined || undefined;
    this.failure = undefined;
    this.#openModelCall = stepId;
    this.#startStep(stepId, 'LLM', { ...details, retry });
    return stepId;
  }

  endModelCall(outcome: Outcome): void {
    const stepId = this.#openModelCall;
    if (stepId === undefined) return;
    this.#openModelCall = undefined;
    this.failure = outcome.error;
    this.endStep(stepId, outcome);
  }

  startTool(toolCallId: string, name: string | undefined, input: unknown): void {
    this.#startStep(toolCallId, 'TOOL', { name, toolCallId, input });
  }

  endStep(stepId: string, outcome: Outcome): void {
    if (!this.#hasEnded)
      this.#mapper.handle({ ...outcome, kind: 'step_finished', runId: this.#runId, stepId });
  }

  end(outcome: Outcome): void {
    if (this.#hasEnded) return;
    const { error, aborted, output } = outcome;
    if (this.isSingleStep) {
      this.endStep(this.#runId, outcome);
    } else {
      this.endModelCall({ error, aborted });
      this.#mapper.handle({ kind: 'run_finished', runId: this.#runId, error, aborted, output });
    }
    this.#hasEnded = true;
  }

  #startStep(stepId: string, stepKind: StepKind, details: StepDetails & { name?: string | undefined }): void {
    if (!this.#hasEnded)
      this.#mapper.handle({ ...details, kind: 'step_started', runId: this.#runId, stepId, stepKind });
  }
}

import type { Ending, RunStarted, StepDetails, StepKind } from '../events.ts';
import type { RunMapper } from '../mapper/mapper.ts';

const MAX_OPEN_CALLS = 10_000;

/** A framework's own unit of work. With neither `run` nor `step`, its children take its place. */
export interface Call {
  /** The call is a run. A call with no open parent is one in any case, unless it is a model call. */
  readonly run?: Pick<RunStarted, 'name' | 'sessionId' | 'userId' | 'input'> | undefined;
  readonly step?:
    | (StepDetails & { readonly stepKind: StepKind; readonly name?: string | undefined })
    | undefined;
}

/** Where an open call is recorded: its run, and its own step or else the nearest one above it. */
export interface Place {
  readonly runId: string;
  readonly stepId: string | undefined;
}

interface OpenCall extends Place {
  readonly isRun: boolean;
}

/** Makes runs and steps of calls that know only their own id and their parent's. */
export class CallTree {
  readonly #mapper: RunMapper;
  readonly #open = new Map<string, OpenCall>();

  constructor(mapper: RunMapper) {
    this.#mapper = mapper;
  }

  placeOf(id: string | null | undefined): Place | undefined {
    return id ? this.#open.get(id) : undefined;
  }

  start(id: string, parentId: string | null | undefined, { run, step }: Call): void {
    if (this.#open.has(id)) return;
    if (this.#open.size >= MAX_OPEN_CALLS)
      this.end(this.#open.keys().next().value as string, { aborted: true });
    const parent = this.placeOf(parentId);
    const standalone = !parent && step?.stepKind === 'LLM';
    const isRun = !standalone && (!parent || run !== undefined);
    const runId = parent && !isRun ? parent.runId : id;
    const parentStepId = isRun ? undefined : parent?.stepId;
    this.#open.set(id, { runId, stepId: step ? id : parentStepId, isRun });
    if (isRun) {
      const above = { parentRunId: parent?.runId, parentStepId: parent?.stepId };
      this.#mapper.handle({ kind: 'run_started', runId, name: step?.name, ...run, ...above });
    }
    if (step)
      this.#mapper.handle({ ...step, kind: 'step_started', runId, stepId: id, parentStepId, standalone });
  }

  end(id: string, result: StepDetails & Ending): void {
    const call = this.#open.get(id);
    if (!call) return;
    this.#open.delete(id);
    const { runId } = call;
    const { output, error, aborted } = result;
    if (call.stepId === id) this.#mapper.handle({ ...result, kind: 'step_finished', runId, stepId: id });
    if (call.isRun) this.#mapper.handle({ kind: 'run_finished', runId, output, error, aborted });
  }

  /** Ends every open call as cut short. */
  close(): void {
    this.#open.clear();
    this.#mapper.close();
  }
}

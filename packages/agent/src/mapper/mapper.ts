import { type Span, withSpan } from '@spanloom/core';
import type { Ending, PhaseEvent, RunEvent, RunStarted } from '../events.ts';
import type { AgentOptions } from '../options.ts';
import { fields, guarded, isObject, text } from '../values.ts';
import { Phases } from './phases.ts';
import { CUT_SHORT, Run } from './run.ts';

const MAX_OPEN_RUNS = 1000;
const MAX_REMEMBERED_RUNS = 1000;
const UNNAMED_RUN = 'unnamed';

const RESTING_PHASES: readonly unknown[] = ['idle', 'settled', 'faulted'];

/** Turns the RunEvents of any source into spans. It never throws, and ends each span exactly once. */
export class RunMapper {
  readonly #name: string;
  readonly #options: AgentOptions;
  readonly #open = new Map<string, { run: Run; phases: Phases }>();
  /** So that a late event does not open its run again. */
  readonly #finished = new Set<string>();
  #latestRunId = UNNAMED_RUN;

  /** `name` is for the runs whose events give none. */
  constructor(name: string, options: AgentOptions) {
    this.#name = name;
    this.#options = options;
  }

  /** `parent` is for the span that the event starts, where the source knows better than the event's ids. */
  handle(event: RunEvent, parent?: Span): void {
    if (this.#options.capture !== 'off' && isObject(event)) guarded(() => this.#dispatch(event, parent));
  }

  /** Runs `work` with the span of a step, or of the run, as the current one. */
  within<Result>(runId: string, stepId: string | undefined, work: () => Result): Result {
    const span = this.spanOf(runId, stepId);
    return span ? withSpan(span, work) : work();
  }

  spanOf(runId: string, stepId?: string): Span | undefined {
    return this.#open.get(runId)?.run.spanOf(stepId);
  }

  /** Ends every open run. */
  close(ending: Ending = CUT_SHORT): void {
    for (const runId of [...this.#open.keys()].reverse()) this.#finish(runId, ending);
  }

  #dispatch(event: RunEvent, parent: Span | undefined): void {
    const runId = this.#runIdOf(event);
    switch (event.kind) {
      case 'run_started':
        this.#start({ ...event, runId }, parent);
        break;
      case 'run_finished':
        this.#finish(runId, event);
        break;
      case 'step_started':
        if (this.#open.has(runId)) this.#open.get(runId)?.run.handle(event, parent);
        else if (!this.#finished.has(runId)) this.#start({ kind: 'run_started', runId }).handle(event);
        break;
      case 'step_updated':
      case 'step_finished':
      case 'text_delta':
      case 'thinking_delta':
        this.#open.get(runId)?.run.handle(event);
        break;
      case 'snapshot':
      case 'tool_started':
      case 'tool_finished':
      case 'settled':
      case 'faulted':
        this.#dispatchPhase(runId, event);
    }
  }

  #dispatchPhase(runId: string, event: PhaseEvent): void {
    const { phase, sessionId } = fields(fields(event).snapshot);
    const isWork =
      event.kind === 'snapshot' ? !RESTING_PHASES.includes(phase) : event.kind !== 'tool_finished';
    // A new model call under a finished run's id is the agent's next prompt.
    const isNew = !this.#finished.has(runId) || (event.kind === 'snapshot' && phase === 'invoking');
    if (isWork && isNew) this.#start({ kind: 'run_started', runId, sessionId: text(sessionId) });
    const ending = this.#open.get(runId)?.phases.handle(event);
    if (ending) this.#finish(runId, ending);
  }

  #runIdOf(event: RunEvent): string {
    const { runId, snapshot, stepId, id } = fields(event);
    const named = text(runId) ?? text(fields(snapshot).runId);
    if (named) {
      this.#latestRunId = named;
      return named;
    }
    // A step may finish after another run has spoken.
    const step =
      event.kind === 'tool_started' || event.kind === 'step_started' ? undefined : text(stepId ?? id);
    if (step && !this.#open.get(this.#latestRunId)?.run.hasStep(step)) {
      for (const [openId, { run }] of this.#open) if (run.hasStep(step)) return openId;
    }
    return this.#latestRunId;
  }

  #start(event: RunStarted, parent?: Span): Run {
    const { runId, parentRunId } = event;
    const known = this.#open.get(runId);
    if (known) return known.run;
    if (this.#open.size >= MAX_OPEN_RUNS) this.#finish(this.#open.keys().next().value as string, CUT_SHORT);
    const above = parent ?? (parentRunId ? this.spanOf(parentRunId, event.parentStepId) : undefined);
    const run = new Run(text(event.name) ?? this.#name, event, above, this.#options);
    this.#open.set(runId, { run, phases: new Phases(run) });
    return run;
  }

  #finish(runId: string, ending: Ending): void {
    const open = this.#open.get(runId);
    if (!open) return;
    this.#open.delete(runId);
    this.#finished.add(runId);
    if (this.#finished.size > MAX_REMEMBERED_RUNS)
      this.#finished.delete(this.#finished.keys().next().value as string);
    open.run.finish(ending);
  }
}

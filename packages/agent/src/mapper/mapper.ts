import type { Span } from '@spanloom/core';
import type { Ending, PhaseEvent, RunEvent, RunFinished, RunStarted } from '../events.ts';
import { type AgentOptions, capturesContent } from '../options.ts';
import { fields, guarded, isObject, text } from '../values.ts';
import { CUT_SHORT } from './ending.ts';
import { withdraw } from './overlap.ts';
import { Phases } from './phases.ts';
import { Run } from './run.ts';
import { currentScope, enterScope } from './scope.ts';
import { StandaloneSteps } from './standalone.ts';
import type { Step } from './step.ts';

const MAX_OPEN_RUNS = 1000;
const MAX_REMEMBERED_RUNS = 1000;
const UNNAMED_RUN = 'unnamed';

const RESTING_PHASES: readonly unknown[] = ['idle', 'settled', 'faulted'];

/** Turns the RunEvents of any source into spans. It never throws, and ends each span exactly once. */
export class RunMapper {
  readonly #name: string;
  readonly #options: AgentOptions;
  readonly #source: string;
  readonly #standalone: StandaloneSteps;
  readonly #open = new Map<string, { run: Run; phases: Phases }>();
  /** So that a late event does not open its run again. */
  readonly #finished = new Set<string>();
  #latestRunId = UNNAMED_RUN;

  /** `name` is for the runs whose events give none. `source` tells this source's calls from another's. */
  constructor(name: string, options: AgentOptions, source = 'events') {
    this.#source = source;
    this.#standalone = new StandaloneSteps(options, source);
    this.#name = name;
    this.#options = options;
  }

  /** `parent` is for the span that the event starts, where the source knows better than the event's ids. */
  handle(event: RunEvent, parent?: Span): void {
    if (isObject(event)) guarded(() => this.#dispatch(event, parent));
  }

  /** Runs `work` with the span of a step, or of the run, as the current one. */
  within<Result>(runId: string, stepId: string | undefined, work: () => Result): Result {
    const open = this.#open.get(runId)?.run;
    const step = open?.step(stepId) ?? this.#standalone.find(runId, stepId);
    const run = step?.run ?? open;
    if (!run) return work();
    // What another source sees of this call will now be seen inside it.
    if (step?.isModelCall) withdraw(step);
    return enterScope({ run, step }, this.spanOf(runId, stepId), work);
  }

  /** Whether it is worth gathering prompts and results for this run, or for one that started here and now. */
  wantsContent(runId?: string): boolean {
    const run =
      runId === undefined ? undefined : (this.#open.get(runId)?.run ?? this.#standalone.runOf(runId));
    return (run ?? currentScope()?.run)?.wantsContent || (!run && capturesContent(this.#options));
  }

  /** An open standalone step, so that a source can count its deltas without an event and a look-up for each. */
  standaloneStep(runId: string, stepId: string): Pick<Step, 'countDelta'> | undefined {
    return this.#standalone.find(runId, stepId);
  }

  spanOf(runId: string, stepId?: string): Span | undefined {
    const step = this.#standalone.find(runId, stepId);
    return (step?.host ?? step)?.span ?? this.#open.get(runId)?.run.spanOf(stepId);
  }

  /** Ends every open run. */
  close(ending: Ending = CUT_SHORT): void {
    this.#standalone.close(ending);
    for (const runId of [...this.#open.keys()].reverse()) this.#finish(runId, ending);
  }

  #dispatch(event: RunEvent, parent: Span | undefined): void {
    if (this.#standalone.handle(event)) return;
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
        else if (event.standalone === true) this.#standalone.start(event, parent);
        else if (!this.#finished.has(runId))
          this.#start({ kind: 'run_started', runId, time: event.time }).handle(event);
        break;
      case 'step_updated':
      case 'step_finished':
      case 'text_delta':
      case 'thinking_delta':
        this.#open.get(runId)?.run.handle(event);
        break;
      case 'retry':
      case 'handoff':
      case 'compaction':
      case 'capture_changed':
      case 'attachment':
      case 'annotation':
        this.#open.get(runId)?.run.notice(event);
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
    if (isWork && isNew)
      this.#start({ kind: 'run_started', runId, sessionId: text(sessionId), time: event.time });
    const ending = this.#open.get(runId)?.phases.handle(event);
    if (ending) this.#finish(runId, { ...ending, time: event.time });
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
    const above = parentRunId ? this.#open.get(parentRunId)?.run : undefined;
    const outer = above ? { run: above, step: above.step(event.parentStepId) } : currentScope();
    const run = new Run(text(event.name) ?? this.#name, event, this.#options, this.#source, outer);
    this.#open.set(runId, { run, phases: new Phases(run) });
    run.open(event, parent ?? above?.spanOf(event.parentStepId));
    return run;
  }

  #finish(runId: string, ending: Omit<RunFinished, 'kind'>): void {
    const open = this.#open.get(runId);
    if (!open) return;
    this.#open.delete(runId);
    this.#finished.add(runId);
    if (this.#finished.size > MAX_REMEMBERED_RUNS)
      this.#finished.delete(this.#finished.keys().next().value as string);
    open.run.finish(ending);
  }
}

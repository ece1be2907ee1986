import type { Span } from '@spanloom/core';
import type { Ending, RunEvent, StepStarted } from '../events.ts';
import type { AgentOptions } from '../options.ts';
import { amount, fields, text } from '../values.ts';
import { CUT_SHORT } from './ending.ts';
import { announce, announced, withdraw } from './overlap.ts';
import { MAX_OPEN_STEPS, Run } from './run.ts';
import { currentScope } from './scope.ts';
import { Step } from './step.ts';

const keyOf = (runId: unknown, stepId: unknown) => `${text(runId) ?? ''}\n${text(stepId) ?? ''}`;

/** The steps that a source sees without a run. Each joins the run that it is inside, and may outlast it. */
export class StandaloneSteps {
  readonly #options: AgentOptions;
  readonly #source: string;
  readonly #open = new Map<string, { step: Step; isMatched: boolean }>();

  constructor(options: AgentOptions, source: string) {
    this.#options = options;
    this.#source = source;
  }

  find(runId: unknown, stepId: unknown): Step | undefined {
    return this.#open.size === 0 ? undefined : this.#open.get(this.#keyFor(runId, stepId))?.step;
  }

  /** The run of an open step with this run id. */
  runOf(runId: string): Run | undefined {
    const prefix = keyOf(runId, '');
    for (const [key, { step }] of this.#open) if (key.startsWith(prefix)) return step.run;
    return undefined;
  }

  start(event: StepStarted, parent: Span | undefined): void {
    const key = keyOf(event.runId, event.stepId);
    if (!text(event.stepId) || this.#open.has(key) || this.#options.capture === 'off') return;
    if (this.#open.size >= MAX_OPEN_STEPS) this.#end(this.#open.keys().next().value as string, CUT_SHORT);
    const scope = currentScope();
    const outer = scope?.step?.isOpen ? scope.step : undefined;
    const isWrapped =
      outer?.isModelCall && outer.record.kind === event.stepKind && outer.source !== this.#source;
    const match = isWrapped ? undefined : announced(this.#source, event);
    const run =
      match?.run ??
      scope?.run ??
      new Run('', { kind: 'run_started', runId: '' }, this.#options, this.#source);
    if (run.record.capture === 'off') return;
    const step = new Step(run, this.#source, `${this.#source}:${event.stepId}`, event);
    step.record.parentStepId = outer?.record.stepId;
    step.host = isWrapped ? (outer.host ?? outer) : match;
    if (match) withdraw(match);
    if (!step.host) step.open(parent, amount(event.time));
    this.#open.set(key, { step, isMatched: match !== undefined });
    step.update(event);
    if (!step.host) run.stepStarted(step.record);
  }

  /** Returns whether the event was about one of these steps. */
  handle(event: RunEvent): boolean {
    const { runId, stepId } = fields(event);
    const step = this.find(runId, stepId);
    if (!step) return false;
    if (event.kind === 'text_delta' || event.kind === 'thinking_delta') step.countDelta(event.kind, event);
    else if (event.kind === 'step_updated' || event.kind === 'step_finished') step.update(event);
    else return false;
    if (event.kind === 'step_finished') this.#end(this.#keyFor(runId, stepId), event);
    return true;
  }

  close(ending: Ending): void {
    for (const key of [...this.#open.keys()].reverse()) this.#end(key, ending);
  }

  #keyFor(runId: unknown, stepId: unknown): string {
    const key = keyOf(runId, stepId);
    return this.#open.has(key) ? key : keyOf('', stepId);
  }

  #end(key: string, ending: Ending): void {
    const open = this.#open.get(key);
    if (!open) return;
    this.#open.delete(key);
    const { step, isMatched } = open;
    step.end(ending);
    // The client may try again, within the same call of its framework.
    if (isMatched && step.record.status === 'error' && step.host?.isOpen) announce(step.host);
  }
}

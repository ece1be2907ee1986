import { type Span, startSpan } from '@spanloom/core';
import type { Ending, RunFinished, RunStarted, StepEvent, StepStarted, TokenUsage } from '../events.ts';
import { type AgentOptions, capturesContent } from '../options.ts';
import { guarded, text } from '../values.ts';
import { isStepKind, runAttributes, runTotalAttributes, spanName, stepAttributes } from './attributes.ts';
import { Step } from './step.ts';
import { addUsage } from './usage.ts';

const MAX_OPEN_STEPS = 1000;

export const CUT_SHORT: Ending = { aborted: true };

/** One open run: its CHAIN span, and its open steps by id. */
export class Run {
  readonly #root: Step;
  readonly #steps = new Map<string, Step>();
  readonly #withContent: boolean;
  #latestModelCall: Step | undefined;
  #total: TokenUsage = {};

  constructor(name: string, event: RunStarted, parent: Span | undefined, options: AgentOptions) {
    const { input } = event;
    const title = spanName('AGENT', name);
    const start = { parent, attributes: runAttributes(name, event) };
    const span = options.tracer ? options.tracer.startSpan(title, start) : startSpan(title, start);
    this.#withContent = capturesContent(options);
    this.#root = new Step('CHAIN', span, this.#withContent);
    this.#root.update({ input });
  }

  hasStep(stepId: string): boolean {
    return this.#steps.has(stepId);
  }

  /** The span of an open step, or else the run's own. */
  spanOf(stepId?: string): Span {
    return ((stepId !== undefined && this.#steps.get(stepId)) || this.#root).span;
  }

  handle(event: StepEvent, parent?: Span): void {
    switch (event.kind) {
      case 'step_started':
        this.#startStep(event, parent);
        break;
      case 'step_updated':
        this.#steps.get(event.stepId)?.update(event);
        break;
      case 'step_finished':
        this.#steps.get(event.stepId)?.update(event);
        this.#endStep(event.stepId, event);
        break;
      default:
        (event.stepId ? this.#steps.get(event.stepId) : this.#latestModelCall)?.countDelta(event.kind);
    }
  }

  finish(ending: Omit<RunFinished, 'kind'>): void {
    // Newest first, so that a child ends before its parent.
    for (const stepId of [...this.#steps.keys()].reverse()) this.#endStep(stepId, CUT_SHORT);
    this.#root.span.setAttributes(runTotalAttributes(this.#total));
    guarded(() => this.#root.update({ output: ending.output }));
    this.#root.end(ending);
  }

  #startStep(event: StepStarted, parent: Span | undefined): void {
    const { stepId } = event;
    if (!text(stepId) || this.#steps.has(stepId)) return;
    if (this.#steps.size >= MAX_OPEN_STEPS)
      this.#endStep(this.#steps.keys().next().value as string, CUT_SHORT);
    const kind = isStepKind(event.stepKind) ? event.stepKind : 'CHAIN';
    const name = text(event.name) ?? text(event.model);
    const span = startSpan(spanName(kind, name), {
      kind: kind === 'LLM' || kind === 'EMBEDDING' ? 'client' : 'internal',
      parent: parent ?? this.spanOf(event.parentStepId),
      attributes: stepAttributes(kind, name),
    });
    const step = new Step(kind, span, this.#withContent);
    this.#steps.set(stepId, step);
    if (kind === 'LLM') this.#latestModelCall = step;
    step.update(event);
  }

  #endStep(stepId: string, ending: Ending): void {
    const step = this.#steps.get(stepId);
    if (!step) return;
    this.#steps.delete(stepId);
    this.#total = addUsage(this.#total, step.usage);
    step.end(ending);
  }
}

import { currentSpan, type Span, type SpanOptions, startSpan } from '@spanloom/core';
import { openBundle } from '../bundle/open.ts';
import { type RunWatch, watchRun } from '../diagnostics/watch.ts';
import type { RunFinished, RunNotice, RunStarted, StepEvent, StepStarted } from '../events.ts';
import { type AgentOptions, capturesContent, defaultCapture, isCaptureMode } from '../options.ts';
import type { Content, RunObserver, RunRecord, StepRecord } from '../record.ts';
import { amount, assignDefined, fields, guarded, text } from '../values.ts';
import {
  inConventions,
  outcomeAttributes,
  runAttributes,
  spanName,
  type Values,
  write,
} from './attributes.ts';
import { CUT_SHORT, markEnding, timeOf } from './ending.ts';
import { announce } from './overlap.ts';
import { currentScope, type Scope } from './scope.ts';
import { Step } from './step.ts';
import { StepContent } from './step-content.ts';
import { addUsage } from './usage.ts';

export const MAX_OPEN_STEPS = 1000;
const DEFAULT_SLOW_MS = 30_000;

/** One run: its record, its CHAIN span once `open()` is called, and its open steps by id. */
export class Run {
  readonly record: RunRecord;
  readonly options: AgentOptions;
  /** For a sub-agent: where it was started. */
  readonly outer: Scope | undefined;
  readonly #source: string;
  readonly #steps = new Map<string, Step>();
  readonly #content = new StepContent();
  #parent: Span | undefined;
  #span: Span | undefined;
  #bundle: RunObserver | undefined;
  #watch: RunWatch | undefined;
  #latestModelCall: Step | undefined;
  #hasFailedStep = false;
  #isRetryAnnounced = false;

  constructor(name: string, event: RunStarted, options: AgentOptions, source: string, outer?: Scope) {
    const above = outer?.run.record;
    this.options = outer ? assignDefined({ ...outer.run.options, tracer: undefined }, options) : options;
    this.outer = outer;
    this.#source = source;
    this.record = {
      runId: event.runId,
      name,
      parentRunId: text(event.parentRunId) ?? above?.runId,
      sessionId: text(event.sessionId) ?? options.sessionId ?? above?.sessionId,
      userId: text(event.userId) ?? options.userId ?? above?.userId,
      traceId: '',
      spanId: '',
      startTime: timeOf(event),
      capture: options.capture ?? above?.capture ?? defaultCapture(),
      usage: {},
      retries: 0,
      stepCount: 0,
    };
  }

  get isOver(): boolean {
    return this.record.endTime !== undefined;
  }

  get wantsContent(): boolean {
    return capturesContent(this.record);
  }

  open(event: RunStarted, parent: Span | undefined): void {
    if (this.record.capture === 'off') this.#parent = parent ?? currentSpan();
    else this.#openSpan(parent, amount(event.time));
    this.#capture({ input: event.input });
  }

  startSpan(name: string, start: SpanOptions, values: Values): Span {
    const options = { ...start, attributes: inConventions(values, this.options) };
    const { tracer } = this.options;
    return tracer && !this.#span ? tracer.startSpan(name, options) : startSpan(name, options);
  }

  hasStep(stepId: string): boolean {
    return this.#steps.has(stepId);
  }

  step(stepId: string | undefined): Step | undefined {
    return stepId === undefined ? undefined : this.#steps.get(stepId);
  }

  /** The span of an open step, or else the run's own. */
  spanOf(stepId?: string): Span | undefined {
    return this.step(stepId)?.span ?? this.#span;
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
        (event.stepId ? this.#steps.get(event.stepId) : this.#latestModelCall)?.countDelta(event.kind, event);
    }
  }

  notice(event: RunNotice): void {
    if (event.kind === 'capture_changed') {
      if (!isCaptureMode.accepts(event.capture)) return;
      this.record.capture = event.capture;
      if (!this.#span && event.capture !== 'off') this.#openSpan(this.#parent, this.record.startTime);
      return;
    }
    if (this.record.capture === 'off') return;
    const stepId = text(fields(event).stepId);
    const mark = (values?: Values) =>
      this.spanOf(stepId)?.addEvent(`spanloom.agent.${event.kind}`, values, amount(event.time));
    switch (event.kind) {
      case 'retry':
        this.record.retries++;
        this.#isRetryAnnounced = true;
        mark({ 'error.type': text(fields(event.error).name) });
        break;
      case 'handoff':
        mark({ from: text(event.from), to: text(event.to) });
        break;
      case 'compaction':
        mark();
        break;
      case 'attachment':
        mark({ name: text(event.name), media_type: text(event.mediaType), step_id: stepId });
        this.#bundle?.attachment?.(event);
        break;
      case 'annotation':
        mark({
          verdict: text(event.verdict),
          score: event.score,
          cost_usd: amount(event.cost),
          note: text(event.note),
          step_id: stepId,
        });
        this.#bundle?.annotation?.(event);
    }
  }

  /** A source may tell of one retry twice: by an event, and then on the call. */
  countRetriedCall(): void {
    if (!this.#isRetryAnnounced) this.record.retries++;
    this.#isRetryAnnounced = false;
  }

  stepStarted(step: StepRecord): void {
    if (this.isOver) return;
    step.index = this.record.stepCount++;
    if (this.#bundle) guarded(() => this.#bundle?.stepStarted?.(step));
  }

  stepFinished(step: StepRecord, content: Content): void {
    if (this.isOver) return;
    const { record } = this;
    if (step.kind === 'LLM') record.usage = addUsage(record.usage, step.usage);
    if (step.cost !== undefined) record.cost = (record.cost ?? 0) + step.cost;
    if (step.status === 'error') this.#hasFailedStep = true;
    guarded(() => this.#watch?.step(step));
    if (this.#bundle) guarded(() => this.#bundle?.stepFinished?.(step, content));
  }

  finish(ending: Omit<RunFinished, 'kind'>): void {
    const { record, options } = this;
    const span = this.#span;
    const time = amount(ending.time);
    const cutShort = { ...CUT_SHORT, time };
    // Newest first, so that a child ends before its parent.
    for (const stepId of [...this.#steps.keys()].reverse()) this.#endStep(stepId, cutShort);
    record.endTime = Math.max(record.startTime, timeOf(ending));
    if (!span) return;
    const { status, error } = markEnding(span, ending);
    record.error = error;
    record.aborted = status === 'aborted' || undefined;
    record.outcome =
      status === 'error' ? 'failed' : this.#hasFailedStep || record.retries > 0 ? 'warning' : 'success';
    record.slow = record.endTime - record.startTime >= (options.slowMs ?? DEFAULT_SLOW_MS);
    write(span, outcomeAttributes(record), options);
    guarded(() => this.#capture({ output: ending.output }));
    guarded(() => {
      if (this.wantsContent) for (const values of this.#content.attributes()) write(span, values, options);
      const findings = this.#watch?.finish(record) ?? [];
      for (const { rule, severity, message, stepIds } of findings)
        span.addEvent('spanloom.agent.finding', { rule, severity, message, step_ids: stepIds }, time);
      this.#bundle?.runFinished?.(record, this.wantsContent ? this.#content.raw : {}, findings);
    });
    span.end(time);
  }

  #capture(content: Content): void {
    if (this.wantsContent) guarded(() => this.#content.update('CHAIN', content, this.#span));
  }

  #openSpan(parent: Span | undefined, startTime: number | undefined): void {
    const { record, options } = this;
    const span = this.startSpan(
      spanName('AGENT', record.name),
      { parent, startTime },
      runAttributes(record, this.#source),
    );
    this.#span = span;
    record.traceId = span.spanContext().traceId;
    record.spanId = span.spanContext().spanId;
    guarded(() => {
      this.#watch = watchRun(options.diagnostics);
      this.#bundle = openBundle(record, span, options);
    });
  }

  #startStep(event: StepStarted, parent: Span | undefined): void {
    const { stepId } = event;
    if (!text(stepId) || this.#steps.has(stepId) || this.record.capture === 'off') return;
    if (this.#steps.size >= MAX_OPEN_STEPS)
      this.#endStep(this.#steps.keys().next().value as string, CUT_SHORT);
    const step = new Step(this, this.#source, stepId, event);
    step.open(parent ?? this.spanOf(event.parentStepId), amount(event.time));
    this.#steps.set(stepId, step);
    step.update(event);
    if (step.isModelCall) {
      if (step.record.kind === 'LLM') this.#latestModelCall = step;
      if (this.#isRetryAnnounced) step.update({ retry: true });
      step.wrapper = [currentScope()?.step, this.outer?.step].find(
        (outer) => outer?.isOpen && outer.record.kind === step.record.kind && outer.source !== step.source,
      );
      // A call with a time of its own is history, which no other source is about to see.
      if (event.time === undefined) announce(step);
    }
    this.stepStarted(step.record);
  }

  #endStep(stepId: string, ending: Omit<RunFinished, 'kind'>): void {
    const step = this.#steps.get(stepId);
    this.#steps.delete(stepId);
    step?.end(ending);
  }
}

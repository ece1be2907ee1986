import type { Span } from '@spanloom/core';
import type { Ending, StepDetails, StepStarted, TokenUsage } from '../events.ts';
import type { StepRecord } from '../record.ts';
import { amount, fields, guarded, text } from '../values.ts';
import {
  costAttributes,
  DELTA_COUNTS,
  detailAttributes,
  isStepKind,
  parameterAttributes,
  sessionAttributes,
  spanName,
  stepAttributes,
  totalAttributes,
  usageAttributes,
  type Values,
  write,
} from './attributes.ts';
import { documentAttributes } from './content-attributes.ts';
import { type Cost, costOf, prepareCost } from './cost.ts';
import { markEnding, timeOf } from './ending.ts';
import { inputHash } from './input-hash.ts';
import { reportModelCall } from './model-calls.ts';
import { countResponse, nextTick, withdraw } from './overlap.ts';
import { readParameters, type Settings } from './parameters.ts';
import type { Run } from './run.ts';
import { StepContent } from './step-content.ts';
import { addUsage, hasUsage, updateUsage } from './usage.ts';

const NAMES = ['provider', 'model', 'responseModel', 'finishReason', 'toolCallId'] as const;

const isModelKind = (kind: unknown) => kind === 'LLM' || kind === 'EMBEDDING';

/** One step of a run: its record, and its span once `open()` is called. */
export class Step {
  readonly run: Run;
  readonly source: string;
  readonly record: StepRecord;
  readonly startTick = nextTick();
  span: Span | undefined;
  /** Another source's step for the same call, which gets this one's details and so saves it a span. */
  host: Step | undefined;
  /** Another source's model call that this one is a part of, and whose usage would repeat this one's. */
  wrapper: Step | undefined;
  isCountedByParts = false;
  responseId: string | undefined;
  settings: Settings | undefined;
  /** The sum over the steps that this one hosts. */
  hostedUsage: TokenUsage = {};
  readonly #deltas = { text_delta: 0, thinking_delta: 0 };
  /** Whether this step, and no other source's, stands for the call. Known once it has ended. */
  #isCounted = false;
  #content: StepContent | undefined;
  #documents: Values | undefined;

  constructor(run: Run, source: string, stepId: string, event: StepStarted) {
    this.run = run;
    this.source = source;
    if (isModelKind(event.stepKind)) prepareCost(event.provider, run.options.prices);
    this.record = {
      index: 0,
      stepId,
      parentStepId: text(event.parentStepId),
      kind: isStepKind(event.stepKind) ? event.stepKind : 'CHAIN',
      name: text(event.name) ?? text(event.model),
      spanId: '',
      startTime: timeOf(event),
      status: 'open',
      usage: {},
    };
  }

  get isOpen(): boolean {
    return this.record.status === 'open';
  }

  get isModelCall(): boolean {
    return isModelKind(this.record.kind);
  }

  open(parent: Span | undefined, startTime: number | undefined): void {
    const { kind, name } = this.record;
    const attributes = Object.assign(stepAttributes(kind, name), sessionAttributes(this.run.record));
    const spanKind = this.isModelCall ? 'client' : 'internal';
    this.span = this.run.startSpan(spanName(kind, name), { kind: spanKind, parent, startTime }, attributes);
    this.record.spanId = this.span.spanContext().spanId;
  }

  update(details: StepDetails): void {
    const { record, run, span } = this;
    guarded(() => {
      for (const key of NAMES) if (text(details[key])) record[key] = details[key];
      this.responseId = text(details.responseId) ?? this.responseId;
      record.timeToFirstTokenMs = amount(details.timeToFirstTokenMs) ?? record.timeToFirstTokenMs;
      record.cost = amount(details.cost) ?? record.cost;
      if (details.retry === true && !record.retry) {
        record.retry = true;
        run.countRetriedCall();
      }
      if (this.isModelCall && details.usage) record.usage = updateUsage(record.usage, details.usage);
      if (details.parameters) this.settings = readParameters(details.parameters) ?? this.settings;
      if (!span) return;
      const isRecording = span.isRecording();
      if (isRecording) write(span, detailAttributes(record, this.responseId), run.options);
      if (isRecording && details.documents)
        this.#documents = documentAttributes(record.kind, details.documents, false);
      if (record.kind === 'TOOL' && details.input !== undefined) record.inputHash = inputHash(details.input);
      if (!run.wantsContent) return;
      this.#content ??= new StepContent();
      this.#content.update(record.kind, details, span);
    });
  }

  countDelta(kind: keyof typeof DELTA_COUNTS, event?: object): void {
    this.#deltas[kind]++;
    this.record.timeToFirstTokenMs ??= Math.max(0, timeOf(event) - this.record.startTime);
  }

  end(ending: Ending): void {
    if (!this.isOpen) return;
    const { record, run, host } = this;
    if (this.isModelCall) withdraw(this);
    if (host?.isOpen) this.#handOver(host);
    else if (host && !hasUsage(host.record.usage) && hasUsage(record.usage)) {
      // The host ended before the reply was read, so nothing else will tell the usage.
      this.open(host.span, record.startTime);
      run.stepStarted(record);
    }
    const { span } = this;
    record.endTime = Math.max(record.startTime, timeOf(ending));
    if (span) guarded(() => this.#writeResult(span));
    Object.assign(record, markEnding(span, ending));
    const content = run.wantsContent ? this.#content : undefined;
    this.#content = undefined;
    if (!span) return;
    for (const values of [...(content?.attributes() ?? []), content ? undefined : this.#documents])
      write(span, values, run.options);
    if (this.isModelCall && this.#isCounted) reportModelCall(span, record);
    span.end(amount(fields(ending).time));
    run.stepFinished(record, content?.raw ?? {});
  }

  /** What the host's own source says wins. */
  #handOver(host: Step): void {
    const { record } = this;
    for (const key of NAMES) host.record[key] ??= record[key];
    if (record.timeToFirstTokenMs !== undefined)
      host.record.timeToFirstTokenMs ??=
        record.timeToFirstTokenMs + Math.max(0, record.startTime - host.record.startTime);
    host.responseId ??= this.responseId;
    host.settings ??= this.settings;
    host.hostedUsage = addUsage(host.hostedUsage, record.usage);
  }

  #writeResult(span: Span): void {
    const { record, run } = this;
    const { options } = run;
    let cost: Cost | undefined = record.cost === undefined ? undefined : { total: record.cost };
    let isCounted = !this.isCountedByParts;
    if (this.isModelCall) {
      record.usage = updateUsage(this.hostedUsage, record.usage);
      cost ??= costOf(record, options.prices);
      record.cost = cost?.total;
      if (this.wrapper && hasUsage(record.usage)) this.wrapper.isCountedByParts = true;
      if (isCounted && this.responseId && hasUsage(record.usage)) {
        const counted = countResponse(this, this.responseId);
        isCounted = counted === 'first';
        if (counted === 'in this run') Object.assign(record, { usage: {}, cost: undefined });
      }
    }
    this.#isCounted = isCounted;
    if (!span.isRecording()) return;
    if (this.isModelCall) write(span, detailAttributes(record, this.responseId), options);
    if (isCounted && record.kind === 'LLM') {
      write(span, usageAttributes(record.usage), options);
      write(span, costAttributes(cost), options);
      if (options.conventions === 'gen_ai') span.setAttribute('spanloom.agent.cost_usd', record.cost);
    } else if (isCounted) write(span, totalAttributes(record), options);
    write(span, parameterAttributes(this.settings), options);
    span.setAttribute(DELTA_COUNTS.text_delta, this.#deltas.text_delta || undefined);
    span.setAttribute(DELTA_COUNTS.thinking_delta, this.#deltas.thinking_delta || undefined);
  }
}

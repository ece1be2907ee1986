import type { Ending, StepKind, TokenUsage } from '../../events.ts';
import type { RunMapper } from '../../mapper/mapper.ts';
import { addUsage } from '../../mapper/usage.ts';
import { count, type Fields, fields, list, parsedJson, text } from '../../values.ts';

const MAX_OPEN_STEPS = 1000;
const MAX_TEXT_LENGTH = 65_536;

const append = (gathered: string, delta: unknown) =>
  gathered.length < MAX_TEXT_LENGTH ? (gathered + (text(delta) ?? '')).slice(0, MAX_TEXT_LENGTH) : gathered;

/** An error that came as an event has no stack worth recording. */
export const errorOf = ({ code, message }: Fields) =>
  Object.assign(new Error(text(message) ?? 'The run failed'), {
    name: text(code) ?? 'Error',
    stack: undefined,
  });

const subagentId = (id: unknown) => (text(id) ? `agent:${id}` : undefined);
const namedStepId = ({ subagentRunId, stepName }: Fields) => `step:${text(subagentRunId) ?? ''}:${stepName}`;

interface OpenStep {
  readonly kind: StepKind;
  /** The sub-agent that it belongs to. */
  readonly owner: string | undefined;
  /** A tool call's arguments so far. */
  input: string;
}

/** Turns the AG-UI events between a run's start and its end into steps. */
export class AgUiRun {
  readonly runId: string;
  readonly #mapper: RunMapper;
  readonly #steps = new Map<string, OpenStep>();
  #chunkedToolCall: string | undefined;
  #messageId: unknown;
  #answer = '';

  constructor(mapper: RunMapper, runId: string) {
    this.#mapper = mapper;
    this.runId = runId;
  }

  handle(event: Fields): void {
    const owner = subagentId(event.subagentRunId);
    const toolCallId = text(event.toolCallId);
    switch (event.type) {
      case 'STEP_STARTED':
        this.#start(namedStepId(event), 'CHAIN', event.stepName, owner);
        break;
      case 'STEP_FINISHED':
        this.#end(namedStepId(event), {});
        break;
      case 'SUBAGENT_STARTED':
        this.#start(
          owner,
          'AGENT',
          event.name,
          subagentId(event.parentSubagentRunId),
          text(event.parentToolCallId),
        );
        break;
      case 'SUBAGENT_FINISHED':
        this.#end(owner, { output: event.result });
        break;
      case 'SUBAGENT_ERROR':
        this.#end(owner, { error: errorOf(event) });
        break;
      case 'TOOL_CALL_START':
        this.#start(toolCallId, 'TOOL', event.toolCallName, owner);
        break;
      case 'TOOL_CALL_ARGS':
        this.#addArguments(toolCallId, event.delta);
        break;
      case 'TOOL_CALL_CHUNK':
        // Only a call's first chunk has to name it.
        this.#chunkedToolCall = toolCallId ?? this.#chunkedToolCall;
        this.#start(toolCallId, 'TOOL', event.toolCallName, owner);
        this.#addArguments(this.#chunkedToolCall, event.delta);
        break;
      case 'TOOL_CALL_RESULT':
        this.#end(toolCallId, { output: event.content });
        break;
      case 'TEXT_MESSAGE_CONTENT':
      case 'TEXT_MESSAGE_CHUNK':
        if (!owner && this.#mapper.wantsContent(this.runId)) this.#addText(event);
    }
  }

  /** Nothing marks a single model call, so each model gets one step for the whole run. */
  recordUsage(entries: unknown): void {
    const models = new Map<
      string,
      { provider: string | undefined; model: string | undefined; usage: TokenUsage }
    >();
    for (const entry of list(entries).map(fields)) {
      const [provider, model] = [text(entry.provider), text(entry.model)];
      const stepId = `usage:${provider ?? ''}:${model ?? ''}`;
      const usage = addUsage(models.get(stepId)?.usage ?? {}, {
        inputTokens: count(entry.inputTokens),
        outputTokens: count(entry.outputTokens),
        cacheReadTokens: count(entry.cachedInputTokens),
        cacheWriteTokens: count(entry.cacheWriteInputTokens),
        reasoningTokens: count(entry.reasoningTokens),
      });
      models.set(stepId, { provider, model, usage });
    }
    const { runId } = this;
    for (const [stepId, { usage, ...model }] of models) {
      this.#mapper.handle({ kind: 'step_started', runId, stepId, stepKind: 'LLM', ...model });
      this.#mapper.handle({ kind: 'step_finished', runId, stepId, usage });
    }
  }

  finish(ending: Ending, result?: unknown): void {
    const succeeded = !ending.aborted && ending.error === undefined;
    for (const [stepId, { kind }] of [...this.#steps].reverse()) {
      // A run that succeeds leaves a tool call with no result to the client.
      this.#end(stepId, { aborted: !(succeeded && kind === 'TOOL') });
    }
    this.#mapper.handle({
      kind: 'run_finished',
      runId: this.runId,
      ...ending,
      output: result ?? text(this.#answer),
    });
  }

  #start(
    stepId: string | undefined,
    kind: StepKind,
    name: unknown,
    owner: string | undefined,
    cause?: string,
  ): void {
    if (!stepId || this.#steps.has(stepId)) return;
    if (this.#steps.size >= MAX_OPEN_STEPS) this.#end(this.#steps.keys().next().value, { aborted: true });
    this.#mapper.handle({
      kind: 'step_started',
      runId: this.runId,
      stepId,
      parentStepId: cause && this.#steps.has(cause) ? cause : this.#parentOf(kind, owner),
      stepKind: kind,
      name: text(name),
      toolCallId: kind === 'TOOL' ? stepId : undefined,
    });
    this.#steps.set(stepId, { kind, owner, input: '' });
  }

  /** Named steps may run side by side, so one is a parent only when no other could be. */
  #parentOf(kind: StepKind, owner: string | undefined): string | undefined {
    if (kind === 'CHAIN') return owner;
    let only: string | undefined;
    for (const [stepId, step] of this.#steps) {
      if (step.kind !== 'CHAIN' || step.owner !== owner) continue;
      if (only) return owner;
      only = stepId;
    }
    return only ?? owner;
  }

  #end(stepId: string | undefined, outcome: Ending & { output?: unknown }): void {
    const step = stepId && this.#steps.get(stepId);
    if (!step) return;
    this.#steps.delete(stepId);
    const input = parsedJson(text(step.input));
    this.#mapper.handle({ kind: 'step_finished', runId: this.runId, stepId, input, ...outcome });
  }

  #addArguments(toolCallId: string | undefined, delta: unknown): void {
    const step = toolCallId && this.#steps.get(toolCallId);
    if (step) step.input = append(step.input, delta);
  }

  #addText({ messageId = this.#messageId, delta }: Fields): void {
    this.#answer = append(messageId === this.#messageId ? this.#answer : '', delta);
    this.#messageId = messageId;
  }
}

import { checkOptions } from '@spanloom/core/adapter';
import type { StepDetails } from '../../events.ts';
import { RunMapper } from '../../mapper/mapper.ts';
import { toMessages } from '../../messages.ts';
import { type AgentOptions, agentChecks } from '../../options.ts';
import { usageOf } from '../../replies/ai-sdk.ts';
import { amount, type Fields, fields, guarded, list, text } from '../../values.ts';
import { Call, isTraced } from './call.ts';
import { modelOf, parametersOf, unexplained } from './details.ts';

const MAX_OPEN_CALLS = 1000;

/** Hears of one of the SDK's events. */
type Listener = (event: unknown) => void;
/** Runs one of the SDK's calls inside its span. */
type Wrapper = <Result>(event: { callId: string; execute: () => PromiseLike<Result> }) => PromiseLike<Result>;

/** A telemetry integration for version 7 of the AI SDK. Only the SDK calls its members. */
export interface AiSdkIntegration {
  onStart: Listener;
  onLanguageModelCallStart: Listener;
  onLanguageModelCallEnd: Listener;
  onObjectStepStart: Listener;
  onObjectStepEnd: Listener;
  onToolExecutionStart: Listener;
  onToolExecutionEnd: Listener;
  onStepError: Listener;
  onEnd: Listener;
  onAbort: Listener;
  onError: Listener;
  executeLanguageModelCall: Wrapper;
  executeTool: Wrapper;
}

interface OpenCall {
  readonly call: Call;
  /** What the next model call asks for. Each of its attempts is a step. */
  request: StepDetails;
  /** A streamed reply's error is reported only after its end, so the step waits for it. */
  failedReply?: StepDetails | undefined;
}

function promptOf({ instructions, system, messages, promptMessages }: Fields) {
  const lead = instructions ?? system;
  const before = typeof lead === 'string' ? [{ role: 'system', content: lead }] : [lead ?? []].flat();
  return [...before, ...list(promptMessages ?? messages)];
}

function requestOf(event: Fields, call: Call): StepDetails {
  const request = { ...modelOf(event.provider, event.modelId), parameters: parametersOf(event) };
  if (!call.wantsContent) return request;
  const input = promptOf(event);
  return {
    ...request,
    input,
    inputMessages: toMessages(input),
    tools: event.tools ? list(event.tools) : undefined,
  };
}

function replyOf(event: Fields, call: Call): StepDetails {
  const response = fields(event.response);
  const reply = {
    responseId: text(event.responseId ?? response.id),
    responseModel: text(response.modelId ?? event.modelId),
    finishReason: text(event.finishReason),
    usage: usageOf(event.usage),
    timeToFirstTokenMs: amount(fields(event.performance).timeToFirstOutputMs ?? event.msToFirstChunk),
  };
  if (!call.wantsContent) return reply;
  const content = event.content ?? event.objectText;
  return { ...reply, output: content, outputMessages: toMessages([{ role: 'assistant', content }]) };
}

const documentsOf = (ranking: unknown) =>
  list(ranking)
    .map(fields)
    .map(({ originalIndex, score, document }) => ({
      id: String(originalIndex),
      score: typeof score === 'number' ? score : undefined,
      content: text(document) ?? JSON.stringify(document),
    }));

function endModelCall(open: OpenCall, error: unknown): void {
  open.call.endModelCall({ ...open.failedReply, error });
  open.failedReply = undefined;
}

const modelFailed = () => unexplained('The model call failed');

/**
 * Makes an integration for a call of AI SDK 7 that lists its own `telemetry.integrations`, which replace
 * the one that `traceAiSdk()` registers.
 */
export function aiSdkIntegration(options?: AgentOptions): AiSdkIntegration {
  checkOptions('aiSdkIntegration', options, agentChecks);
  const mapper = new RunMapper('ai', { ...options }, 'ai');
  const calls = new Map<unknown, OpenCall>();

  const on =
    (listener: (event: Fields, open: OpenCall) => void): Listener =>
    (event) => {
      const open = calls.get(fields(event).callId);
      if (open) guarded(() => listener(fields(event), open));
    };

  const end = (callId: unknown, outcome: Parameters<Call['end']>[0]) => {
    const open = calls.get(callId);
    calls.delete(callId);
    if (open?.failedReply) endModelCall(open, outcome.error ?? modelFailed());
    open?.call.end(outcome);
  };

  const start = (event: Fields) => {
    const callId = text(event.callId);
    // Version 6 shares the list of integrations. Its events have no id to tell concurrent calls apart.
    if (!callId || calls.has(callId) || !isTraced(event.operationId)) return;
    if (calls.size >= MAX_OPEN_CALLS) end(calls.keys().next().value, { aborted: true });
    const call = new Call(mapper, callId, String(event.operationId), text(event.functionId), {
      ...modelOf(event.provider, event.modelId),
      input: event.value ?? event.query ?? event.prompt ?? event.messages,
    });
    calls.set(callId, { call, request: { parameters: parametersOf(event) } });
  };

  const onReply = on((event, open) => {
    const reply = replyOf(event, open.call);
    if (reply.finishReason === 'error') open.failedReply = reply;
    else open.call.endModelCall(reply);
  });

  return {
    onStart: (event) => guarded(() => start(fields(event))),
    onLanguageModelCallStart: on((event, open) => {
      open.request = requestOf(event, open.call);
    }),
    async executeLanguageModelCall(event) {
      const open = calls.get(event.callId);
      if (!open) return event.execute();
      if (open.failedReply) endModelCall(open, modelFailed());
      const stepId = open.call.startModelCall(open.request);
      try {
        return await open.call.within(stepId, event.execute);
      } catch (error) {
        // The SDK hides the errors of a private call from listeners, but not from wrappers.
        const { recordInputs, recordOutputs } = fields(event);
        const isPrivate = recordInputs === false || recordOutputs === false;
        endModelCall(open, isPrivate ? modelFailed() : error);
        throw error;
      }
    },
    onLanguageModelCallEnd: onReply,
    onObjectStepStart: on((event, { call, request }) => {
      call.startModelCall({ ...requestOf(event, call), ...request });
    }),
    onObjectStepEnd: onReply,
    onStepError: on(({ error }, open) => endModelCall(open, error)),
    onToolExecutionStart: on(({ toolCall }, { call }) => {
      const { toolCallId, toolName, input } = fields(toolCall);
      call.startTool(String(toolCallId), text(toolName), input);
    }),
    executeTool(event) {
      const open = calls.get(event.callId);
      return open ? open.call.within(text(fields(event).toolCallId), event.execute) : event.execute();
    },
    onToolExecutionEnd: on(({ toolCall, toolOutput }, { call }) => {
      const { type, output, error } = fields(toolOutput);
      const outcome = type === 'tool-error' ? { error: error ?? unexplained('The tool failed') } : { output };
      call.endStep(String(fields(toolCall).toolCallId), outcome);
    }),
    onEnd: on((event, { call }) =>
      end(event.callId, {
        error: event.error ?? call.failure ?? (event.finishReason === 'error' ? modelFailed() : undefined),
        output: event.object ?? text(event.text),
        usage: usageOf(event.usage),
        documents: event.ranking && call.wantsContent ? documentsOf(event.ranking) : undefined,
      }),
    ),
    onAbort: on(({ callId }) => end(callId, { aborted: true })),
    onError: on(({ callId, error }) => end(callId, { error: error ?? modelFailed() })),
  };
}

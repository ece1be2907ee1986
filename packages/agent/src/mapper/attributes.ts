// Every attribute key, of both conventions: OpenInference, then OpenTelemetry's GenAI.
import type { RunStarted, StepDetails, StepKind, TokenUsage } from '../events.ts';
import { text } from '../values.ts';
import { withoutMedia } from './content.ts';

/** The `gen_ai.operation.name` of each kind, where there is one. */
const OPERATIONS: Readonly<Record<StepKind, string | undefined>> = {
  LLM: 'chat',
  TOOL: 'execute_tool',
  AGENT: 'invoke_agent',
  RETRIEVER: 'retrieval',
  EMBEDDING: 'embeddings',
  CHAIN: undefined,
  RERANKER: undefined,
  GUARDRAIL: undefined,
  EVALUATOR: undefined,
  PROMPT: undefined,
  DECISION: undefined,
};

export const ABORTED = 'spanloom.agent.aborted';

export const DELTA_COUNTS = { text_delta: 'stream.text_deltas', thinking_delta: 'stream.thinking_deltas' };

export const isStepKind = (kind: unknown): kind is StepKind =>
  typeof kind === 'string' && Object.hasOwn(OPERATIONS, kind);

export const spanName = (kind: StepKind, name: string | undefined) =>
  [OPERATIONS[kind], name].filter(Boolean).join(' ') || kind.toLowerCase();

export function runAttributes(name: string, event: RunStarted) {
  return {
    'openinference.span.kind': 'CHAIN',
    'agent.name': name,
    'session.id': text(event.sessionId),
    'user.id': text(event.userId),
    'gen_ai.operation.name': 'invoke_agent',
    'gen_ai.agent.name': name,
    'gen_ai.conversation.id': text(event.sessionId),
    'spanloom.agent.run_id': event.runId,
  };
}

/** Not the standard keys, or a sum over the trace would count each token twice. */
export function runTotalAttributes(total: TokenUsage) {
  return {
    'spanloom.agent.input_tokens': total.inputTokens,
    'spanloom.agent.output_tokens': total.outputTokens,
  };
}

export function stepAttributes(kind: StepKind, name: string | undefined) {
  const tool = kind === 'TOOL' ? name : undefined;
  const agent = kind === 'AGENT' ? name : undefined;
  return {
    'openinference.span.kind': kind,
    'tool.name': tool,
    'agent.name': agent,
    'gen_ai.operation.name': OPERATIONS[kind],
    'gen_ai.tool.name': tool,
    'gen_ai.agent.name': agent,
  };
}

export function detailAttributes(kind: StepKind, details: StepDetails) {
  const finishReason = text(details.finishReason);
  const modelKey =
    kind === 'EMBEDDING' || kind === 'RERANKER' ? `${kind.toLowerCase()}.model_name` : 'llm.model_name';
  return {
    [modelKey]: text(details.responseModel) ?? text(details.model),
    'llm.provider': text(details.provider),
    'llm.finish_reason': finishReason,
    'tool.id': text(details.toolCallId),
    'gen_ai.provider.name': text(details.provider),
    'gen_ai.request.model': text(details.model),
    'gen_ai.response.model': text(details.responseModel),
    'gen_ai.response.id': text(details.responseId),
    'gen_ai.response.finish_reasons': finishReason && [finishReason],
    'gen_ai.tool.call.id': text(details.toolCallId),
  };
}

export function usageAttributes(usage: TokenUsage) {
  const { inputTokens, outputTokens } = usage;
  return {
    'llm.token_count.prompt': inputTokens,
    'llm.token_count.completion': outputTokens,
    'llm.token_count.total':
      inputTokens === undefined || outputTokens === undefined ? undefined : inputTokens + outputTokens,
    'llm.token_count.prompt_details.cache_read': usage.cacheReadTokens,
    'llm.token_count.prompt_details.cache_write': usage.cacheWriteTokens,
    'llm.token_count.completion_details.reasoning': usage.reasoningTokens,
    'gen_ai.usage.input_tokens': inputTokens,
    'gen_ai.usage.output_tokens': outputTokens,
    'gen_ai.usage.cache_read.input_tokens': usage.cacheReadTokens,
    'gen_ai.usage.cache_creation.input_tokens': usage.cacheWriteTokens,
    'gen_ai.usage.reasoning.output_tokens': usage.reasoningTokens,
  };
}

const TOOL_CONTENT = { input: 'gen_ai.tool.call.arguments', output: 'gen_ai.tool.call.result' };

export function contentAttributes(kind: StepKind, side: 'input' | 'output', content: unknown) {
  if (content === undefined) return {};
  const value = withoutMedia(content);
  return {
    [`${side}.value`]: value,
    [`${side}.mime_type`]: typeof value === 'string' ? 'text/plain' : 'application/json',
    [TOOL_CONTENT[side]]: kind === 'TOOL' ? value : undefined,
  };
}

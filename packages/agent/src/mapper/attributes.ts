// The attribute keys, content aside, of both conventions: OpenInference, then OpenTelemetry's GenAI.
import type { Span } from '@spanloom/core';
import type { StepKind, TokenUsage } from '../events.ts';
import type { AgentOptions } from '../options.ts';
import type { RunRecord, StepRecord } from '../record.ts';
import type { Cost } from './cost.ts';
import { hides } from './hidden.ts';
import type { Settings } from './parameters.ts';

export type Values = Record<string, unknown>;

/** Leaves out the keys of the convention that is not wanted. Our own keys always stay. */
export function inConventions(values: Values, { conventions = 'both' }: AgentOptions): Values {
  if (conventions === 'both') return values;
  const isWanted = (key: string) =>
    key.startsWith('spanloom.') ||
    key.startsWith('stream.') ||
    key === 'user.id' ||
    key.startsWith('gen_ai.') === (conventions === 'gen_ai');
  return Object.fromEntries(Object.entries(values).filter(([key]) => isWanted(key)));
}

export function write(span: Span, values: Values | undefined, options: AgentOptions): void {
  if (values) span.setAttributes(inConventions(values, options));
}

/** The providers that the conventions name differently: OpenInference's name, then OpenTelemetry's. */
const PROVIDERS = new Map(
  [
    ['google', 'gcp.gemini'],
    ['google', 'gcp.vertex_ai', 'vertex', 'vertexai'],
    ['aws', 'aws.bedrock', 'bedrock', 'amazon-bedrock'],
    ['azure', 'azure.ai.openai'],
    ['xai', 'x_ai'],
    ['mistralai', 'mistral_ai', 'mistral'],
  ]
    .reverse()
    .flatMap((names) => names.map((name) => [name, names] as const)),
);
const SYSTEMS: readonly unknown[] = ['openai', 'anthropic', 'mistralai', 'cohere'];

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

export function sessionAttributes({ sessionId, userId }: RunRecord) {
  return { 'session.id': sessionId, 'user.id': userId, 'gen_ai.conversation.id': sessionId };
}

export function runAttributes(run: RunRecord, source: string) {
  return {
    'openinference.span.kind': 'CHAIN',
    'agent.name': run.name,
    'gen_ai.operation.name': 'invoke_agent',
    'gen_ai.agent.name': run.name,
    'spanloom.agent.run_id': run.runId,
    'spanloom.agent.parent_run_id': run.parentRunId,
    'spanloom.agent.source': source,
    ...sessionAttributes(run),
  };
}

/** Not the standard keys, or a sum over the trace would count each token twice. */
export function totalAttributes({ usage, cost }: RunRecord | StepRecord) {
  return {
    'spanloom.agent.input_tokens': usage.inputTokens,
    'spanloom.agent.output_tokens': usage.outputTokens,
    'spanloom.agent.cache_read_tokens': usage.cacheReadTokens,
    'spanloom.agent.cache_write_tokens': usage.cacheWriteTokens,
    'spanloom.agent.reasoning_tokens': usage.reasoningTokens,
    'spanloom.agent.cost_usd': cost,
  };
}

export function outcomeAttributes(run: RunRecord) {
  return {
    ...totalAttributes(run),
    'spanloom.agent.outcome': run.outcome,
    'spanloom.agent.retries': run.retries,
    'spanloom.agent.slow': run.slow,
    'spanloom.agent.steps': run.stepCount,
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

export function detailAttributes(step: StepRecord, responseId: string | undefined) {
  const { kind, finishReason, timeToFirstTokenMs } = step;
  const [provider = step.provider, genAiProvider = step.provider] = PROVIDERS.get(step.provider ?? '') ?? [];
  const modelKey =
    kind === 'EMBEDDING' || kind === 'RERANKER' ? `${kind.toLowerCase()}.model_name` : 'llm.model_name';
  return {
    [modelKey]: step.responseModel ?? step.model,
    'llm.provider': provider,
    'llm.system': SYSTEMS.includes(provider) ? provider : undefined,
    'llm.finish_reason': finishReason,
    'tool.id': step.toolCallId,
    'gen_ai.provider.name': genAiProvider,
    'gen_ai.request.model': step.model,
    'gen_ai.response.model': step.responseModel,
    'gen_ai.response.id': responseId,
    'gen_ai.response.finish_reasons': finishReason && [finishReason],
    'gen_ai.response.time_to_first_chunk':
      timeToFirstTokenMs === undefined ? undefined : timeToFirstTokenMs / 1000,
    'gen_ai.tool.call.id': step.toolCallId,
    'spanloom.agent.retry': step.retry,
  };
}

export function parameterAttributes(settings: Settings | undefined) {
  if (!settings || hides('LLM_INVOCATION_PARAMETERS')) return undefined;
  return {
    'llm.invocation_parameters': JSON.stringify(settings),
    'gen_ai.request.temperature': settings.temperature,
    'gen_ai.request.max_tokens': settings.max_tokens,
    'gen_ai.request.top_p': settings.top_p,
    'gen_ai.request.top_k': settings.top_k,
    'gen_ai.request.frequency_penalty': settings.frequency_penalty,
    'gen_ai.request.presence_penalty': settings.presence_penalty,
    'gen_ai.request.seed': settings.seed,
    'gen_ai.request.stream': settings.stream,
    'gen_ai.request.stop_sequences': settings.stop_sequences,
    'gen_ai.request.choice.count': settings.n,
  };
}

export function costAttributes(cost: Cost | undefined) {
  return (
    cost && {
      'llm.cost.prompt': cost.input,
      'llm.cost.completion': cost.output,
      'llm.cost.total': cost.total,
    }
  );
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

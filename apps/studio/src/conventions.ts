// What a span's attributes mean, in the old and new OpenTelemetry conventions and in OpenInference's.
// The page uses this too, so it imports nothing of Node's.
import type { Attributes } from '@spanloom/core';
import type { StoredSpan } from './model.ts';

type WithAttributes = Pick<StoredSpan, 'attributes'>;

export interface Usage {
  readonly inputTokens: number;
  readonly outputTokens: number;
  /** In US dollars. */
  readonly cost?: number | undefined;
}

const METHOD = ['http.request.method', 'http.method'];
const HTTP_STATUS = ['http.response.status_code', 'http.status_code'];
const SESSION = ['session.id', 'gen_ai.conversation.id'];
const MODEL = [
  'llm.model_name',
  'gen_ai.response.model',
  'gen_ai.request.model',
  'embedding.model_name',
  'reranker.model_name',
];
const INPUT_TOKENS = ['gen_ai.usage.input_tokens', 'llm.token_count.prompt', 'gen_ai.usage.prompt_tokens'];
const OUTPUT_TOKENS = [
  'gen_ai.usage.output_tokens',
  'llm.token_count.completion',
  'gen_ai.usage.completion_tokens',
];
const MODEL_KINDS = new Set(['LLM', 'EMBEDDING', 'RERANKER']);
const MODEL_OPERATIONS = new Set(['chat', 'text_completion', 'generate_content', 'embeddings']);
const NO_USAGE: Usage = { inputTokens: 0, outputTokens: 0 };

function firstText(attributes: Attributes, keys: readonly string[]): string | undefined {
  for (const key of keys) {
    const value = attributes[key];
    if (typeof value === 'number' || (typeof value === 'string' && value !== '')) return String(value);
  }
  return undefined;
}

/** Some senders write numbers as text. */
function firstAmount(attributes: Attributes, keys: readonly string[]): number | undefined {
  for (const key of keys) {
    const value = attributes[key];
    const amount = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    if (typeof amount === 'number' && amount >= 0 && amount <= Number.MAX_SAFE_INTEGER) return amount;
  }
  return undefined;
}

/** The service that sent a span or a log. */
export function serviceOf({ resource }: Pick<StoredSpan, 'resource'>): string {
  return firstText(resource, ['service.name']) ?? 'unknown_service';
}

/** The method and template of the route that a span served, such as `GET /users/:id`. */
export function routeOf({ attributes }: WithAttributes): string | undefined {
  const template = firstText(attributes, ['http.route']);
  if (template === undefined) return undefined;
  const method = firstText(attributes, METHOD);
  return method && !template.startsWith(`${method} `) ? `${method} ${template}` : template;
}

export function httpStatusOf({ attributes }: WithAttributes): number | undefined {
  return firstAmount(attributes, HTTP_STATUS);
}

/** False for an agent or a chain, which may name a model and repeat the usage of the calls under it. */
export function isModelCall(span: WithAttributes): boolean {
  const kind = span.attributes['openinference.span.kind'];
  if (typeof kind === 'string') return MODEL_KINDS.has(kind.toUpperCase());
  const operation = span.attributes['gen_ai.operation.name'];
  if (typeof operation === 'string') return MODEL_OPERATIONS.has(operation);
  return modelOf(span) !== undefined;
}

/** The model that answered, or else the one asked for. */
export function modelOf({ attributes }: WithAttributes): string | undefined {
  return firstText(attributes, MODEL);
}

export function sessionOf({ attributes }: WithAttributes): string | undefined {
  return firstText(attributes, SESSION);
}

/** Zero for anything but a model call, so that a sum over a trace counts each token once. */
export function usageOf(span: WithAttributes): Usage {
  if (!isModelCall(span)) return NO_USAGE;
  const { attributes } = span;
  const inputCost = firstAmount(attributes, ['llm.cost.prompt']);
  const outputCost = firstAmount(attributes, ['llm.cost.completion']);
  return {
    inputTokens: firstAmount(attributes, INPUT_TOKENS) ?? 0,
    outputTokens: firstAmount(attributes, OUTPUT_TOKENS) ?? 0,
    cost:
      firstAmount(attributes, ['llm.cost.total', 'gen_ai.usage.cost']) ??
      (inputCost === undefined ? outputCost : inputCost + (outputCost ?? 0)),
  };
}

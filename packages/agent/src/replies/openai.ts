import type { TokenUsage } from '../events.ts';
import { count, type Fields, fields, isObject, text } from '../values.ts';
import { failure, type ReplyPart, type ToolCallPiece } from './reply.ts';

/** Chat completions and responses count alike, under different names. */
function readUsage(usage: Fields): TokenUsage {
  const input = fields(usage.prompt_tokens_details ?? usage.input_tokens_details);
  const output = fields(usage.completion_tokens_details ?? usage.output_tokens_details);
  return {
    inputTokens: count(usage.prompt_tokens ?? usage.input_tokens),
    outputTokens: count(usage.completion_tokens ?? usage.output_tokens),
    cacheReadTokens: count(input.cached_tokens),
    cacheWriteTokens: count(input.cache_write_tokens),
    reasoningTokens: count(output.reasoning_tokens),
  };
}

const readShared = (reply: Fields): ReplyPart => ({
  provider: 'openai',
  responseModel: text(reply.model),
  responseId: text(reply.id),
  usage: readUsage(fields(reply.usage)),
});

function readResponse(response: Fields): ReplyPart {
  const { status } = response;
  if (status === 'in_progress' || status === 'queued') return readShared(response);
  return {
    ...readShared(response),
    finishReason: text(fields(response.incomplete_details).reason) ?? text(status),
    output: response.output,
    answer: response.output,
    error: status === 'failed' ? failure(response.error) : undefined,
  };
}

function readToolPiece(call: unknown): ToolCallPiece {
  const { index, id, function: called } = fields(call);
  const { name, arguments: piece } = fields(called);
  return { key: index ?? id, id: text(id), name: text(name), arguments: text(piece) };
}

function readCompletion(reply: Fields, choices: readonly unknown[]): ReplyPart {
  const choice = fields(choices[0]);
  // The chunks of several choices interleave; only the first choice is joined.
  const delta = fields(choice.index ? undefined : choice.delta);
  return {
    provider: 'openai',
    responseModel: text(reply.model),
    responseId: text(reply.id),
    usage: isObject(reply.usage) ? readUsage(reply.usage) : undefined,
    finishReason: text(choice.finish_reason),
    output: choice.message ?? undefined,
    answer: choice.message ? choices.map((each) => fields(each).message) : undefined,
    delta: choice.index ? undefined : text(delta.content ?? delta.refusal ?? choice.text),
    thinking: text(delta.reasoning_content ?? delta.reasoning),
    toolPieces: Array.isArray(delta.tool_calls) ? delta.tool_calls.map(readToolPiece) : undefined,
    error: reply.error ? failure(reply.error) : undefined,
  };
}

function readEvent(event: Fields): ReplyPart | undefined {
  switch (event.type) {
    case 'response.output_text.delta':
    case 'response.refusal.delta':
      return { delta: text(event.delta) };
    case 'response.reasoning_text.delta':
    case 'response.reasoning_summary_text.delta':
      return { thinking: text(event.delta) };
    case 'response.output_item.added': {
      const { type, call_id, name } = fields(event.item);
      if (type !== 'function_call') return undefined;
      return { toolPieces: [{ key: event.output_index, id: text(call_id), name: text(name) }] };
    }
    case 'response.function_call_arguments.delta':
      return { toolPieces: [{ key: event.output_index, arguments: text(event.delta) }] };
    case 'error':
      return text(event.message) ? { error: failure(event) } : undefined;
    default:
      return text(event.type)?.startsWith('response.') && event.response
        ? readResponse(fields(event.response))
        : undefined;
  }
}

/** Reads a chat completion, a response or a list of embeddings, whole or a chunk of it. */
export function readOpenAi(reply: Fields): ReplyPart | undefined {
  if (Array.isArray(reply.choices)) return readCompletion(reply, reply.choices);
  if (reply.object === 'response') return readResponse(reply);
  if (reply.object === 'list' && isObject(reply.usage)) return readShared(reply);
  return readEvent(reply);
}

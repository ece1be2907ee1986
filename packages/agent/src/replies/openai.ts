import type { TokenUsage } from '../events.ts';
import { count, type Fields, fields, list, text } from '../values.ts';
import type { ReplyPart } from './reply.ts';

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
    error: status === 'failed' ? failure(fields(response.error)) : undefined,
  };
}

const failure = ({ message }: Fields) => new Error(text(message) ?? 'The response failed');

/** Reads a chat completion or a response, whole or a chunk of it. */
export function readOpenAi(reply: Fields): ReplyPart | undefined {
  if (Array.isArray(reply.choices)) {
    const choice = fields(list(reply.choices)[0]);
    return {
      ...readShared(reply),
      finishReason: text(choice.finish_reason),
      output: choice.message ?? undefined,
      delta: choice.index ? undefined : text(fields(choice.delta).content ?? choice.text),
    };
  }
  if (reply.object === 'response') return readResponse(reply);
  if (reply.type === 'response.output_text.delta') return { delta: text(reply.delta) };
  if (reply.type === 'error' && text(reply.message)) return { error: failure(reply) };
  return text(reply.type)?.startsWith('response.') && reply.response
    ? readResponse(fields(reply.response))
    : undefined;
}

import type { TokenUsage } from '../events.ts';
import { count, type Fields, fields, text } from '../values.ts';
import type { ReplyPart } from './reply.ts';

/** Anthropic's `input_tokens` leaves out the cache. A count that a chunk omits keeps its earlier value. */
function readUsage(usage: Fields, earlier: TokenUsage): TokenUsage {
  const earlierCache = (earlier.cacheReadTokens ?? 0) + (earlier.cacheWriteTokens ?? 0);
  const uncached = count(usage.input_tokens) ?? count((earlier.inputTokens ?? -1) - earlierCache);
  const cacheReadTokens = count(usage.cache_read_input_tokens) ?? earlier.cacheReadTokens;
  const cacheWriteTokens = count(usage.cache_creation_input_tokens) ?? earlier.cacheWriteTokens;
  return {
    inputTokens:
      uncached === undefined ? undefined : uncached + (cacheReadTokens ?? 0) + (cacheWriteTokens ?? 0),
    outputTokens: count(usage.output_tokens),
    cacheReadTokens,
    cacheWriteTokens,
    reasoningTokens: count(fields(usage.output_tokens_details).thinking_tokens),
  };
}

const readMessage = (message: Fields): ReplyPart => ({
  provider: 'anthropic',
  responseModel: text(message.model),
  responseId: text(message.id),
  finishReason: text(message.stop_reason),
  usage: readUsage(fields(message.usage), {}),
});

/** Reads a message, whole or an event of its stream. */
export function readAnthropic(reply: Fields, earlier: TokenUsage): ReplyPart | undefined {
  switch (reply.type) {
    case 'message':
      return {
        ...readMessage(reply),
        output: reply.content,
        answer: [{ role: 'assistant', content: reply.content }],
      };
    case 'message_start':
      return readMessage(fields(reply.message));
    case 'content_block_start': {
      const { type, id, name } = fields(reply.content_block);
      return type === 'tool_use'
        ? { toolPieces: [{ key: reply.index, id: text(id), name: text(name) }] }
        : undefined;
    }
    case 'content_block_delta': {
      const delta = fields(reply.delta);
      const piece = text(delta.partial_json);
      if (piece) return { toolPieces: [{ key: reply.index, arguments: piece }] };
      return { delta: text(delta.text), thinking: text(delta.thinking) };
    }
    case 'message_delta':
      return {
        finishReason: text(fields(reply.delta).stop_reason),
        usage: readUsage(fields(reply.usage), earlier),
      };
    default:
      return undefined;
  }
}

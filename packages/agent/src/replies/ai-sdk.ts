import type { TokenUsage } from '../events.ts';
import { count, type Fields, fields, isObject, text } from '../values.ts';
import type { ReplyPart } from './reply.ts';

/** An embedding's usage has only `tokens`. */
export function usageOf(value: unknown): TokenUsage {
  const usage = fields(value);
  const input = fields(usage.inputTokenDetails);
  return {
    inputTokens: count(usage.inputTokens ?? usage.tokens),
    outputTokens: count(usage.outputTokens),
    cacheReadTokens: count(input.cacheReadTokens),
    cacheWriteTokens: count(input.cacheWriteTokens),
    reasoningTokens: count(fields(usage.outputTokenDetails).reasoningTokens),
  };
}

function readTotals(result: Fields): ReplyPart {
  return { finishReason: text(result.finishReason), usage: usageOf(result.totalUsage ?? result.usage) };
}

function readResponse({ response }: Fields): ReplyPart {
  return { responseModel: text(fields(response).modelId), responseId: text(fields(response).id) };
}

/** Reads a result of the Vercel AI SDK, or a part of its stream. */
export function readAiSdk(reply: Fields): ReplyPart | undefined {
  switch (reply.type) {
    case 'text-delta':
      return { delta: text(reply.text) };
    case 'finish-step':
      return readResponse(reply);
    case 'finish':
      return readTotals(reply);
    case 'error':
      return { error: reply.error };
    case 'abort':
      return { aborted: true };
    default:
      if (!isObject(reply.usage)) return undefined;
      return { ...readTotals(reply), ...readResponse(reply), output: text(reply.text) ?? reply.object };
  }
}

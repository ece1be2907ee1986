// Reads the attributes that AI SDK 6 puts on its OpenTelemetry spans.
import type { StepDetails } from '../../events.ts';
import { toMessages } from '../../messages.ts';
import { amount, count, type Fields, fields, list, parsedJson, text } from '../../values.ts';
import { modelOf, parametersOf } from './details.ts';

export const startOf = (attributes: Fields): StepDetails => ({
  ...modelOf(attributes['ai.model.provider'], attributes['ai.model.id']),
  input: attributes['ai.prompt'] ?? attributes['ai.value'] ?? attributes['ai.values'],
});

export function requestOf(attributes: Fields, withContent: boolean): StepDetails {
  const request = {
    ...modelOf(attributes['ai.model.provider'], attributes['ai.model.id']),
    parameters: parametersOf(attributes, 'ai.settings.'),
  };
  if (!withContent) return request;
  const input = parsedJson(attributes['ai.prompt.messages']);
  const tools = list(attributes['ai.prompt.tools']).map(parsedJson);
  return { ...request, input, inputMessages: toMessages(input), tools };
}

export function replyOf(attributes: Fields, withContent: boolean): StepDetails {
  const used = (name: string) => count(attributes[`ai.usage.${name}`]);
  const reply = {
    responseId: text(attributes['ai.response.id']),
    responseModel: text(attributes['ai.response.model']),
    finishReason: text(attributes['ai.response.finishReason']),
    timeToFirstTokenMs: amount(attributes['ai.response.msToFirstChunk']),
    usage: {
      inputTokens: used('inputTokens') ?? used('promptTokens') ?? used('tokens'),
      outputTokens: used('outputTokens') ?? used('completionTokens'),
      cacheReadTokens: used('inputTokenDetails.cacheReadTokens') ?? used('cachedInputTokens'),
      cacheWriteTokens: used('inputTokenDetails.cacheWriteTokens'),
      reasoningTokens: used('reasoningTokens'),
    },
  };
  if (!withContent) return reply;
  const output = text(attributes['ai.response.text'] ?? attributes['ai.response.object']);
  const toolCalls = list(parsedJson(attributes['ai.response.toolCalls']));
  const content = [
    ...(output ? [{ type: 'text', text: output }] : []),
    ...toolCalls.map((toolCall) => ({ ...fields(toolCall), type: 'tool-call' })),
  ];
  return { ...reply, output, outputMessages: toMessages([{ role: 'assistant', content }]) };
}

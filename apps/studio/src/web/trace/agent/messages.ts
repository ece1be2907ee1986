// A model call's messages, from OpenTelemetry's GenAI attributes or OpenInference's.
import type { Attributes } from '@spanloom/core';
import { groupBy } from '../tree.ts';
import { fieldsOf, listOf, parsed, textOf, type Value } from '../values.ts';

export interface Message {
  readonly role: string;
  readonly text: string;
  readonly toolCalls: readonly { readonly name: string; readonly input: string }[];
  /** The call that a tool's message answers. */
  readonly toolCallId?: string | undefined;
}

export type Side = 'input' | 'output';

const joined = (texts: readonly (Value | undefined)[]) => texts.map(textOf).filter(Boolean).join('\n\n');

const toolCall = (name: Value | undefined, input: Value | undefined) => ({
  name: textOf(name) ?? 'tool',
  input: textOf(input) ?? '',
});

/** The members of a list that was spread over keys such as `prefix.0.name`. */
function unflatten(attributes: Attributes, prefix: string): Attributes[] {
  const members = Object.entries(attributes).flatMap(([key, value]) => {
    const match = key.startsWith(prefix) && /^\.(\d+)\.(.+)$/.exec(key.slice(prefix.length));
    return match ? [{ index: Number(match[1]), entry: [match[2], value] }] : [];
  });
  return [...groupBy(members, ({ index }) => index)]
    .sort(([a], [b]) => a - b)
    .map(([, group]) => Object.fromEntries(group.map(({ entry }) => entry)));
}

function fromGenAi(value: Value): Message[] {
  const { role, parts, content } = fieldsOf(value);
  // Such as the note that ends a list which was cut short.
  if (role === undefined) return [{ role: 'note', text: textOf(value) ?? '', toolCalls: [] }];
  const isOfType = (type: string) => (part: Value) => fieldsOf(part).type === type;
  const [isCall, isResult] = [isOfType('tool_call'), isOfType('tool_call_response')];
  const said = listOf(parts).filter((part) => !isCall(part) && !isResult(part));
  const results = listOf(parts)
    .filter(isResult)
    .map(fieldsOf)
    .map(({ id, response, result }) => ({
      role: 'tool',
      text: joined([response ?? result]),
      toolCalls: [],
      toolCallId: textOf(id),
    }));
  const message = {
    role: textOf(role) ?? 'user',
    text: joined([content, ...said.map((part) => fieldsOf(part).content ?? part)]),
    toolCalls: listOf(parts)
      .filter(isCall)
      .map(fieldsOf)
      .map((call) => toolCall(call.name, call.arguments)),
  };
  return message.text || message.toolCalls.length > 0 ? [...results, message] : results;
}

function fromOpenInference(message: Attributes): Message {
  const parts = unflatten(message, 'message.contents');
  return {
    role: textOf(message['message.role']) ?? 'user',
    text: joined([message['message.content'], ...parts.map((part) => part['message_content.text'] ?? part)]),
    toolCalls: unflatten(message, 'message.tool_calls').map((call) =>
      toolCall(call['tool_call.function.name'], call['tool_call.function.arguments']),
    ),
    toolCallId: textOf(message['message.tool_call_id']),
  };
}

const plain = (role: string, value: Value | undefined): Message[] =>
  textOf(value) ? [{ role, text: textOf(value) ?? '', toolCalls: [] }] : [];

export function messagesOf(attributes: Attributes, side: Side): Message[] {
  const genAi = attributes[`gen_ai.${side}.messages`];
  // OpenInference's come first: each has attributes of its own, so a size limit cuts less of them.
  const flat = unflatten(attributes, `llm.${side}_messages`).map(fromOpenInference);
  const listed = flat.length > 0 ? flat : listOf(parsed(genAi)).flatMap(fromGenAi);
  const role = side === 'input' ? 'user' : 'assistant';
  const messages = listed.length > 0 ? listed : plain(role, attributes[`${side}.value`] ?? genAi);
  if (side === 'output' || messages[0]?.role === 'system') return messages;
  const instructions = [parsed(attributes['gen_ai.system_instructions'])].flat();
  return [
    ...plain('system', joined(instructions.map((part) => fieldsOf(part).content ?? part))),
    ...messages,
  ];
}

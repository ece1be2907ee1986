import { type Fields, fields, isObject, list, text } from './values.ts';

/** A tool call that a model asked for. */
export interface ToolCall {
  readonly id?: string | undefined;
  readonly name?: string | undefined;
  /** An object, or its JSON text. */
  readonly arguments?: unknown;
}

/** One message of a conversation, whichever provider it is for. */
export interface Message {
  readonly role: string;
  /** Text, or parts such as `{ type: 'text', text }`. */
  readonly content?: string | readonly unknown[] | undefined;
  readonly name?: string | undefined;
  /** For a tool's result: the call that it answers. */
  readonly toolCallId?: string | undefined;
  readonly toolCalls?: readonly ToolCall[] | undefined;
}

const CALLS: readonly unknown[] = ['tool_use', 'tool-call', 'function_call'];
const RESULTS: readonly unknown[] = [
  'tool_result',
  'tool-result',
  'function_call_output',
  'function_call_result',
];
const TEXTS: readonly unknown[] = ['text', 'input_text', 'output_text'];

function toolCall(value: unknown): ToolCall {
  const call = fields(value);
  const named = isObject(call.function) ? call.function : call;
  return {
    id: text(call.call_id ?? call.callId ?? call.toolCallId ?? call.id),
    name: text(named.name ?? call.toolName),
    arguments: named.arguments ?? call.input ?? call.args,
  };
}

function contentOf(value: unknown): Message['content'] {
  if (value === undefined || value === null || typeof value === 'string') return value ?? undefined;
  const parts = (Array.isArray(value) ? value : [value]).map((part) =>
    TEXTS.includes(fields(part).type) ? { type: 'text', text: fields(part).text } : part,
  );
  if (parts.length === 0) return undefined;
  return (parts.length === 1 && fields(parts[0]).type === 'text' && text(parts[0].text)) || parts;
}

function toolResult(part: Fields): Message {
  const { output } = part;
  // The AI SDK wraps a result as `{ type, value }`.
  const result = part.type === 'tool-result' ? (fields(output).value ?? output) : (output ?? part.content);
  return {
    role: 'tool',
    content: contentOf(result),
    name: text(part.toolName),
    toolCallId: text(part.tool_use_id ?? part.call_id ?? part.callId ?? part.toolCallId),
  };
}

function fromMessage(message: Fields, role: string): Message[] {
  const parts = list(message.content).map(fields);
  const results = parts.filter((part) => RESULTS.includes(part.type)).map(toolResult);
  const calls = [
    ...list(message.tool_calls ?? message.toolCalls),
    ...parts.filter(({ type }) => CALLS.includes(type)),
  ];
  const isPlain = (part: unknown) =>
    !CALLS.includes(fields(part).type) && !RESULTS.includes(fields(part).type);
  const content = contentOf(
    Array.isArray(message.content) ? message.content.filter(isPlain) : message.content,
  );
  if (results.length > 0 && content === undefined && calls.length === 0) return results;
  const name = text(message.name);
  const toolCallId = text(message.tool_call_id ?? message.toolCallId);
  const toolCalls = calls.length > 0 ? calls.map(toolCall) : undefined;
  return [...results, { role, content, name, toolCallId, toolCalls }];
}

/**
 * The messages in an OpenAI, Anthropic or AI SDK conversation: a list, one message, text, or a request that
 * holds one. `role` is for what names none.
 */
export function toMessages(conversation: unknown, role = 'user'): Message[] {
  const { system, instructions, messages, input, prompt, type } = fields(conversation);
  const held = type === undefined ? (messages ?? input ?? prompt) : undefined;
  const preamble = contentOf(system ?? instructions);
  const result: Message[] = preamble ? [{ role: 'system', content: preamble }] : [];
  for (const value of [held ?? conversation].flat()) {
    const item = fields(fields(fields(value).message).role ? fields(value).message : value);
    if (text(value)) result.push({ role, content: value as string });
    else if (text(item.role)) result.push(...fromMessage(item, item.role as string));
    else if (RESULTS.includes(item.type)) result.push(toolResult(item));
    else if (TEXTS.includes(item.type)) result.push({ role, content: text(item.text) });
    else if (CALLS.includes(item.type)) {
      // The calls of one turn come as separate items.
      const turn = result.at(-1)?.role === 'assistant' ? result.pop() : undefined;
      result.push({ ...turn, role: 'assistant', toolCalls: [...(turn?.toolCalls ?? []), toolCall(item)] });
    }
  }
  return result;
}

import { readAnthropic } from '../replies/anthropic.ts';
import { readOpenAi } from '../replies/openai.ts';
import type { ReplyPart } from '../replies/reply.ts';
import { type Fields, fields, isObject, list, text } from '../values.ts';
import type { Located } from './problem.ts';

/** A message, an item of the Responses API, or a whole response. */
export interface Entry {
  readonly fromModel: boolean;
  /** As the log has them. */
  readonly messages: readonly Fields[];
  /** What a response tells besides its messages. */
  readonly reply?: ReplyPart | undefined;
  /** The request that a response answers. */
  readonly request?: Fields | undefined;
  readonly time?: number | undefined;
}

const ROLES: readonly unknown[] = ['system', 'developer', 'user', 'assistant', 'tool', 'function'];
const MODEL_ITEM = /^reasoning$|_call$|^mcp_(list_tools|approval_request)$/;
const OTHER_ITEM = /_output$|^(item_reference|compaction|mcp_approval_response)$/;
const ZONED_TIME = /^\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-]\d\d:?\d\d)$/i;
/** As milliseconds this is in 1973, as seconds in 5138. */
const MAX_SECONDS = 1e11;
const MAX_MILLISECONDS = 1e13;

export const isResponse = (value: Fields) =>
  Array.isArray(value.choices) ||
  value.object === 'response' ||
  (value.type === 'message' && value.role === 'assistant' && ('stop_reason' in value || 'usage' in value)) ||
  (isObject(value.error) && value.role === undefined && (value.type ?? 'error') === 'error');

function timeOf({ timestamp, created_at, created }: Fields): number | undefined {
  const time = timestamp ?? created_at ?? created;
  if (typeof time === 'string') return (ZONED_TIME.test(time) && Date.parse(time)) || undefined;
  if (typeof time !== 'number' || time <= 0 || time >= MAX_MILLISECONDS) return undefined;
  return time < MAX_SECONDS ? time * 1000 : time;
}

export function readResponse(source: Located): Entry {
  const response = fields(source.value);
  if (!isResponse(response))
    throw source.error('is not a chat completion, a response or an Anthropic message');
  if (response.object === 'chat.completion.chunk')
    throw source.error('is a chunk of a stream; log the whole response');
  const reply = readOpenAi(response) ??
    readAnthropic(response, {}) ?? { error: text(fields(response.error).message) ?? 'The request failed' };
  const output = response.type === 'message' ? [{ role: 'assistant', content: reply.output }] : reply.output;
  const messages = (Array.isArray(output) ? output : [output]).filter(isObject);
  return { fromModel: true, messages, reply, time: timeOf(response) };
}

export function readEntry(source: Located): Entry {
  if (!isObject(source.value) || Array.isArray(source.value)) throw source.error('is not a message object');
  const message = source.value;
  if (isResponse(message)) return readResponse(source);
  const { role, content, tool_calls: calls } = message;
  const type = text(message.type) ?? '';
  if (role === undefined) {
    if (!MODEL_ITEM.test(type) && !OTHER_ITEM.test(type))
      throw source.error('has no "role" or "messages", and is no item of the Responses API');
  } else if (!ROLES.includes(role)) throw source.at('role').error(`must be one of ${ROLES.join(', ')}`);
  const fromModel = role === undefined ? MODEL_ITEM.test(type) : role === 'assistant';
  if (fromModel && typeof (content ?? '') !== 'string' && !Array.isArray(content))
    throw source.at('content').error('must be text or an array');
  if (!Array.isArray(calls ?? [])) throw source.at('tool_calls').error('must be an array');
  const nameless = list(calls).findIndex((call) => {
    const { function: named, custom } = fields(call);
    return !text(fields(named ?? custom ?? call).name);
  });
  if (nameless !== -1) throw source.at('tool_calls').at(nameless).error('names no tool');
  return { fromModel, messages: [message], time: timeOf(message) };
}

import { type Fields, fields, list, parsedJson, text } from '../values.ts';

export interface ToolResult {
  readonly id: string | undefined;
  readonly name?: string | undefined;
  readonly output: unknown;
  readonly failed?: boolean;
}

export interface ToolCall {
  readonly id: string | undefined;
  readonly name: string | undefined;
  readonly input: unknown;
  result?: ToolResult | undefined;
}

const toCall = (id: unknown, call: Fields): ToolCall => ({
  id: text(id),
  name: text(call.name),
  input: parsedJson(call.arguments) ?? call.input ?? call.action ?? call.args,
});

const blocksOf = (message: Fields, suffix: string) =>
  list(message.content)
    .map(fields)
    .filter(({ type }) => text(type)?.endsWith(suffix));

/** The tool calls of a message, in any of the three formats. */
export function callsOf(message: Fields): ToolCall[] {
  const type = text(message.type);
  if (type?.endsWith('_call')) {
    const call = toCall(message.call_id ?? message.id, { name: type.replace(/_call$/, ''), ...message });
    // A tool that the provider runs has its outcome in the same item.
    if (message.call_id === undefined && (message.status || message.output || message.error)) {
      const failed = message.status === 'failed' || Boolean(message.error);
      call.result = { id: call.id, output: message.output ?? message.results ?? undefined, failed };
    }
    return [call];
  }
  return [
    ...list(message.tool_calls)
      .map(fields)
      .map((call) => toCall(call.id, fields(call.function ?? call.custom ?? call))),
    ...(message.function_call ? [toCall(undefined, fields(message.function_call))] : []),
    ...blocksOf(message, 'tool_use').map((block) => toCall(block.id, block)),
  ];
}

/** The tool results of a message, in any of the three formats. */
export function resultsOf(message: Fields): ToolResult[] {
  if (message.role === 'tool' || message.role === 'function')
    return [{ id: text(message.tool_call_id), name: text(message.name), output: message.content }];
  if (text(message.type)?.endsWith('_output')) return [{ id: text(message.call_id), output: message.output }];
  return blocksOf(message, 'tool_result').map((block) => ({
    id: text(block.tool_use_id),
    output: block.content,
    failed: block.is_error === true || text(fields(block.content).type)?.endsWith('_error') === true,
  }));
}

/** The calls that wait for a result. Some logs use an id again in a later turn, and old ones have none. */
export class WaitingCalls {
  readonly #byId = new Map<string | undefined, ToolCall[]>();

  addTurn(calls: readonly ToolCall[]): void {
    for (const { id } of calls) this.#byId.set(id, []);
    for (const call of calls) if (!call.result) this.#byId.get(call.id)?.push(call);
  }

  /** Gives the result to its call, if there is one. */
  settle(result: ToolResult): boolean {
    const waiting = this.#byId.get(result.id) ?? [];
    const named = result.name ? waiting.findIndex((call) => call.name === result.name) : 0;
    const [call] = waiting.splice(Math.max(named, 0), 1);
    if (call) call.result = result;
    return call !== undefined;
  }
}

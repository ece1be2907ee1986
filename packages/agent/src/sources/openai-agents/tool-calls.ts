import { type Fields, fields, list, text } from '../../values.ts';

/** The tool calls that a model's output asks for, from either API. */
export function requestedCalls(output: unknown): Fields[] {
  if (Array.isArray(output)) return output.map(fields).filter((item) => item.type === 'function_call');
  return list(fields(output).tool_calls).map((call) => ({
    ...fields(fields(call).function),
    call_id: fields(call).id,
  }));
}

/** A function span has no call id, so it takes that of the request with its name and arguments. */
export function takeCallId(requested: Fields[], data: Fields): string | undefined {
  const index = requested.findIndex((call) => call.name === data.name && call.arguments === data.input);
  return index < 0 ? undefined : text(requested.splice(index, 1)[0]?.call_id);
}

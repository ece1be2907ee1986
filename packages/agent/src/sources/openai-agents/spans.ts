import type { Ending, StepDetails, StepKind } from '../../events.ts';
import { readOpenAi } from '../../replies/openai.ts';
import { count, type Fields, fields, list, text } from '../../values.ts';
import type { Call } from '../call-tree.ts';

/** The SDK's id for a streamed chat completion whose own id it did not keep. */
const PLACEHOLDER_ID = 'FAKE_ID';

const ABORTED = /^(AbortError\b|(Error: )?(Request|This operation) was aborted)/;

const STEP_KINDS = new Map<unknown, StepKind>([
  ['agent', 'AGENT'],
  ['generation', 'LLM'],
  ['response', 'LLM'],
  ['function', 'TOOL'],
  ['guardrail', 'GUARDRAIL'],
]);

export const isModelCall = (data: Fields) => STEP_KINDS.get(data.type) === 'LLM';

/** The step that a span stands for. Tasks are runs, turns only group, and handoffs are events. */
export function stepOf(data: Fields): Call['step'] {
  const { type } = data;
  if (type === 'task' || type === 'turn' || type === 'handoff') return undefined;
  const stepKind = STEP_KINDS.get(type) ?? 'CHAIN';
  if (stepKind === 'LLM') return { stepKind, model: text(data.model) };
  return { stepKind, name: text(data.name) ?? text(type) };
}

/** What a span's data tells once the span has ended. */
export function resultOf(data: Fields): StepDetails & Ending {
  if (isModelCall(data)) return readModelCall(data);
  if (data.type === 'guardrail') return { output: { triggered: data.triggered === true } };
  if (data.type === 'custom') return { input: data.data };
  return data.type === 'function' ? { input: text(data.input), output: text(data.output) } : {};
}

function readModelCall(data: Fields): StepDetails & Ending {
  const raw = fields(data._response ?? list(data.output)[0]);
  const reply = readOpenAi(raw);
  const responseId = reply?.responseId ?? text(data.response_id);
  const { temperature, top_p, max_output_tokens } = raw;
  // A stream that reports no usage is given zeros by the SDK.
  const hasUsage = reply?.usage?.inputTokens || reply?.usage?.outputTokens;
  return {
    ...reply,
    model: text(data.model) ?? reply?.responseModel,
    responseId: responseId === PLACEHOLDER_ID ? undefined : responseId,
    parameters: data._response ? { temperature, top_p, max_output_tokens } : settingsOf(data),
    tools: list(raw.tools).length > 0 ? list(raw.tools) : undefined,
    usage: hasUsage ? reply.usage : readUsage(fields(data.usage)),
    input: data._input ?? data.input,
    output: reply?.output ?? data.output,
  };
}

/** The client's address is no model setting, and may hold a secret. */
function settingsOf(data: Fields): Fields {
  const { base_url: _address, ...settings } = fields(data.model_config);
  return settings;
}

/** The usage that a custom model puts on its generation span. */
function readUsage(usage: Fields): StepDetails['usage'] {
  const input = fields(usage.input_tokens_details ?? usage.details);
  const output = fields(usage.output_tokens_details ?? usage.details);
  return {
    inputTokens: count(usage.input_tokens),
    outputTokens: count(usage.output_tokens),
    cacheReadTokens: count(input.cached_tokens),
    reasoningTokens: count(output.reasoning_tokens),
  };
}

/** The SDK keeps no error object, only a summary and the error as text. */
export function endingOf(failure: unknown): Ending | undefined {
  if (!failure) return undefined;
  const { message, data } = fields(failure);
  const cause = text(fields(data).error) ?? text(fields(data).guardrail);
  if (cause && ABORTED.test(cause)) return { aborted: true };
  const summary = text(message) ?? 'The step failed';
  return { error: { name: 'Error', message: cause ? `${summary}: ${cause}` : summary } };
}

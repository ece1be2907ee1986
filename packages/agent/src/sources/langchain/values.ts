import type { Ending, StepDetails } from '../../events.ts';
import { count, type Fields, fields, hasMethod, list, text } from '../../values.ts';

const ROLES = new Map<unknown, string>([
  ['human', 'user'],
  ['ai', 'assistant'],
]);

/** A LangChain message in the form of OpenAI's chat API, which the mapper reads. */
export function chatMessage(message: unknown): Fields {
  const { type, role, content, name, tool_call_id, tool_calls } = fields(message);
  const calls = list(tool_calls)
    .map(fields)
    .map(({ id, name, args }) => ({
      id,
      type: 'function',
      function: { name, arguments: JSON.stringify(args) },
    }));
  return {
    role: text(role) ?? ROLES.get(type) ?? type,
    content,
    name,
    tool_call_id,
    tool_calls: calls.length > 0 ? calls : undefined,
  };
}

/** The name that the app gave a run, or else its class. */
export const nameOf = (serialized: unknown, runName: unknown) =>
  text(runName) ?? text(fields(serialized).name) ?? text(list(fields(serialized).id).at(-1));

export function readRequest(extra: unknown, metadata: unknown): StepDetails {
  const settings = fields(fields(extra).invocation_params);
  const { ls_provider, ls_model_name, ls_temperature, ls_max_tokens, ls_stop } = fields(metadata);
  // Picked by name, since some integrations put credentials or the prompt among their settings.
  const { top_p, top_k, seed, frequency_penalty, presence_penalty, stream, tools } = settings;
  return {
    provider: text(ls_provider),
    model: text(ls_model_name) ?? text(settings.model),
    parameters: {
      temperature: ls_temperature,
      max_tokens: ls_max_tokens,
      stop: ls_stop,
      ...{ top_p, top_k, seed, frequency_penalty, presence_penalty, stream },
    },
    tools: Array.isArray(tools) ? tools : undefined,
  };
}

export function readResult(result: unknown, withContent: boolean): StepDetails {
  const generation = fields(list(list(fields(result).generations)[0])[0]);
  const message = fields(generation.message);
  const about = { ...fields(generation.generationInfo), ...fields(message.response_metadata) };
  const usage = fields(message.usage_metadata);
  const totals = fields(fields(fields(result).llmOutput).tokenUsage);
  const id = text(about.id) ?? text(message.id);
  return {
    responseModel: text(about.model_name) ?? text(about.model),
    // LangChain makes up a `run-` id for a reply that has none.
    responseId: id?.startsWith('run-') ? undefined : id,
    finishReason: text(about.finish_reason ?? about.stop_reason ?? about.finishReason ?? about.status),
    usage: {
      inputTokens: count(usage.input_tokens ?? totals.promptTokens),
      outputTokens: count(usage.output_tokens ?? totals.completionTokens),
      cacheReadTokens: count(fields(usage.input_token_details).cache_read),
      cacheWriteTokens: count(fields(usage.input_token_details).cache_creation),
      reasoningTokens: count(fields(usage.output_token_details).reasoning),
    },
    output: withContent ? (generation.message ? chatMessage(message) : generation.text) : undefined,
  };
}

export function readDocuments(documents: unknown): StepDetails['documents'] {
  return list(documents).map((document) => {
    const { id, pageContent, metadata } = fields(document);
    const score = fields(metadata).score ?? fields(metadata).relevanceScore;
    return {
      id: text(id),
      content: text(pageContent),
      score: typeof score === 'number' ? score : undefined,
      metadata: fields(metadata),
    };
  });
}

/** A tool that a model called answers with a message, which may report a failure. */
export function readToolResult(output: unknown): StepDetails & Ending {
  const { type, content, status } = fields(output);
  if (type !== 'tool' || !hasMethod(output, 'toDict')) return { output };
  return { output: content, error: status === 'error' ? new Error('The tool reported an error') : undefined };
}

/** LangChain and LangGraph also report an abort as a plain error with one of these messages. */
export function isAbort(error: unknown): boolean {
  const { name, message } = fields(error);
  return name === 'AbortError' || message === 'Abort' || message === 'Aborted';
}

/** LangGraph throws to pause a graph or to pass a command upwards, and neither is a failure. */
export function endingOf(error: unknown): Ending {
  if (fields(error).is_bubble_up === true) return {};
  return isAbort(error) ? { aborted: true } : { error: error ?? new Error('The step failed') };
}

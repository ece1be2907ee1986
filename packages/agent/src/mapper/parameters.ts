import { fields } from '../values.ts';

/** Each setting's spellings. The rest of a request may be content, or a credential. */
const SPELLINGS = {
  temperature: [],
  max_tokens: ['maxTokens', 'max_completion_tokens', 'max_output_tokens', 'maxOutputTokens'],
  top_p: ['topP'],
  top_k: ['topK'],
  frequency_penalty: ['frequencyPenalty'],
  presence_penalty: ['presencePenalty'],
  seed: [],
  stream: [],
  stop_sequences: ['stopSequences', 'stop'],
  reasoning_effort: ['reasoningEffort'],
  tool_choice: ['toolChoice'],
  parallel_tool_calls: ['parallelToolCalls'],
  service_tier: ['serviceTier'],
  n: [],
};
const NAMES = new Map(
  Object.entries(SPELLINGS).flatMap(([name, others]) => [name, ...others].map((key) => [key, name] as const)),
);
const MAX_STOP_SEQUENCES = 16;

export type Settings = Partial<Record<keyof typeof SPELLINGS, unknown>>;

/** The model's settings in a request of any provider, under one spelling. */
export function readParameters(request: unknown): Settings | undefined {
  let settings: Record<string, unknown> | undefined;
  for (const key in fields(request)) {
    const name = NAMES.get(key);
    const value = name && fields(request)[key];
    if (!name || value === undefined || value === null) continue;
    const isList = name === 'stop_sequences';
    if (!isList && !['number', 'string', 'boolean'].includes(typeof value)) continue;
    settings ??= {};
    settings[name] = isList
      ? [value]
          .flat()
          .filter((stop) => typeof stop === 'string')
          .slice(0, MAX_STOP_SEQUENCES)
      : value;
  }
  return settings;
}

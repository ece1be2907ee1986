import type { StepDetails } from '../../events.ts';
import { type Fields, text } from '../../values.ts';

const PARAMETERS = [
  'maxOutputTokens',
  'temperature',
  'topP',
  'topK',
  'presencePenalty',
  'frequencyPenalty',
  'stopSequences',
  'seed',
];

/** The SDK names a provider together with its API, as in `openai.chat`. */
export const modelOf = (provider: unknown, model: unknown): StepDetails => ({
  provider: text(provider)?.split('.', 1)[0],
  model: text(model),
});

/** Picks the model's settings, and so leaves out headers and provider options, which may hold keys. */
export function parametersOf(source: Fields, prefix = ''): Fields | undefined {
  const entries = PARAMETERS.map((name) => [name, source[prefix + name]] as const);
  const given = entries.filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** Stands for an error that the SDK withholds, or that may quote content that the call keeps private. */
export const unexplained = (message: string) => Object.assign(new Error(message), { stack: undefined });

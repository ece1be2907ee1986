import type { TokenUsage } from '../events.ts';
import { updateUsage } from '../mapper/usage.ts';
import { assignDefined, fields } from '../values.ts';
import { readAiSdk } from './ai-sdk.ts';
import { readAnthropic } from './anthropic.ts';
import { readOpenAi } from './openai.ts';
import type { ReplyPart } from './reply.ts';

const MAX_STREAMED_TEXT = 262_144;

/** Gathers what a model call's reply tells, whichever SDK made it, whole or chunk by chunk. */
export class ReplyReader {
  readonly #withText: boolean;
  readonly #known: ReplyPart = {};
  #usage: TokenUsage = {};
  #text = '';

  constructor(withText: boolean) {
    this.#withText = withText;
  }

  read(value: unknown): void {
    const reply = fields(value);
    const part = readOpenAi(reply) ?? readAnthropic(reply, this.#usage) ?? readAiSdk(reply);
    const delta = typeof value === 'string' ? value : part?.delta;
    if (delta && this.#withText && this.#text.length < MAX_STREAMED_TEXT) this.#text += delta;
    if (!part) return;
    assignDefined(this.#known, part);
    if (part.usage) this.#usage = updateUsage(this.#usage, part.usage);
  }

  result(): ReplyPart {
    const { delta: _, ...known } = this.#known;
    return { ...known, usage: this.#usage, output: known.output ?? (this.#text || undefined) };
  }
}

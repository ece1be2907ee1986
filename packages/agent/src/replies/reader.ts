import type { Ending, StepDetails, TokenUsage } from '../events.ts';
import { updateUsage } from '../mapper/usage.ts';
import { toMessages } from '../messages.ts';
import { assignDefined, fields } from '../values.ts';
import { readAiSdk } from './ai-sdk.ts';
import { readAnthropic } from './anthropic.ts';
import { readOpenAi } from './openai.ts';
import type { ReplyPart } from './reply.ts';
import { StreamedAnswer } from './streamed-answer.ts';

/**
 * Gathers what a model call's reply tells, whichever SDK made it, whole or chunk by chunk.
 * The time to the first token counts from the reader's making.
 */
export class ReplyReader {
  readonly #streamed: StreamedAnswer | undefined;
  readonly #known: ReplyPart = {};
  readonly #startTime = performance.now();
  #usage: TokenUsage = {};
  #timeToFirstTokenMs: number | undefined;

  constructor(withText: boolean) {
    this.#streamed = withText ? new StreamedAnswer() : undefined;
  }

  /** Returns what this value alone tells. */
  read(value: unknown): ReplyPart | undefined {
    if (typeof value === 'string') {
      this.#streamed?.addText(value);
      return undefined;
    }
    const reply = fields(value);
    const part = readOpenAi(reply) ?? readAnthropic(reply, this.#usage) ?? readAiSdk(reply);
    if (!part) return undefined;
    const { delta, thinking, toolPieces } = part;
    if (delta || thinking || toolPieces?.length)
      this.#timeToFirstTokenMs ??= performance.now() - this.#startTime;
    if (delta) this.#streamed?.addText(delta);
    if (toolPieces) for (const piece of toolPieces) this.#streamed?.addToolPiece(piece);
    assignDefined(this.#known, part);
    if (part.usage) this.#usage = updateUsage(this.#usage, part.usage);
    return part;
  }

  result(): StepDetails & Ending {
    const { delta: _delta, thinking: _thinking, toolPieces: _toolPieces, answer, ...known } = this.#known;
    const streamed = this.#streamed;
    const outputMessages = streamed && (answer ? toMessages(answer) : streamed.messages());
    return {
      ...known,
      usage: this.#usage,
      timeToFirstTokenMs: this.#timeToFirstTokenMs,
      output: known.output ?? (streamed?.text || outputMessages?.[0]),
      outputMessages,
    };
  }
}

import type { Ending, StepDetails } from '../events.ts';
import { fields, text } from '../values.ts';

/** A piece of a streamed tool call. The pieces of one call share a `key`. */
export interface ToolCallPiece {
  readonly key: unknown;
  readonly id?: string | undefined;
  readonly name?: string | undefined;
  readonly arguments?: string | undefined;
}

/** What one reply, or one chunk of a streamed reply, tells. */
export interface ReplyPart extends StepDetails, Ending {
  /** The next piece of the answer's text. */
  readonly delta?: string | undefined;
  /** The next piece of the model's reasoning. */
  readonly thinking?: string | undefined;
  readonly toolPieces?: readonly ToolCallPiece[] | undefined;
  /** The whole answer, as messages in the provider's own format. */
  readonly answer?: unknown;
}

/** A provider's error object as an Error, named by its code. */
export function failure(reported: unknown, fallback = 'The response failed'): Error {
  const { message, code, type } = fields(reported);
  const error = new Error(text(message) ?? text(reported) ?? fallback);
  error.name = text(code) ?? (type === 'error' ? undefined : text(type)) ?? error.name;
  // The stack would show only this reader.
  delete error.stack;
  return error;
}

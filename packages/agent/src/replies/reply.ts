import type { Ending, StepDetails } from '../events.ts';

/** What one reply, or one chunk of a streamed reply, tells. */
export interface ReplyPart extends StepDetails, Ending {
  /** The next piece of the answer's text. */
  readonly delta?: string | undefined;
}

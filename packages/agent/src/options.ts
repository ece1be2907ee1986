import type { Tracer } from '@spanloom/core';
import { is, isTracer } from '@spanloom/core/adapter';

/** `off` makes no spans, `metadata` leaves out prompts and results, `content` and `full` record their text. */
export type CaptureMode = 'off' | 'metadata' | 'content' | 'full';

/** How runs are recorded. */
export interface AgentOptions {
  /** Default: the tracer of the current span, or else the default tracer. */
  tracer?: Tracer | undefined;
  /** Default: `metadata`. */
  capture?: CaptureMode | undefined;
}

export const agentChecks = { tracer: isTracer, capture: is.oneOf(['off', 'metadata', 'content', 'full']) };

export const capturesContent = ({ capture }: AgentOptions) => capture === 'content' || capture === 'full';

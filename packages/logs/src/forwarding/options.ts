import type { Tracer } from '@spanloom/core';
import { type Checks, is, isTracer } from '@spanloom/core/adapter';

/** Options of `tracedPino` and `traceWinston`. */
export interface ForwardingOptions {
  /** Also sends each record, redacted, to the tracer's emitters. Default: false. */
  forward?: boolean | undefined;
  /** The tracer to forward to. Default: the current span's, or the default tracer. */
  tracer?: Tracer | undefined;
}

export const FORWARDING_CHECKS: Checks<ForwardingOptions> = { forward: is.boolean, tracer: isTracer };

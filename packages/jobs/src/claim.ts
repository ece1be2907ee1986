import type { Span } from '@spanloom/core';
import { bridge, discardSpan } from '@spanloom/core/bridge';

/** A span that says something was written, and that waits to hear if it was. */
export interface Claim {
  send(): void;
  discard(): void;
}

/** Stops the span's clock. Should the process end before the answer comes, the span is not sent. */
export function claimOf(span: Span): Claim {
  const endTime = Date.now();
  withhold(span, true);
  return {
    send() {
      withhold(span, false);
      span.end(endTime);
    },
    discard: () => discardSpan(span),
  };
}

/** Decides what becomes of a span that the tracer ends by itself, at a limit or at shutdown. */
export function withhold(span: Span, withheld: boolean): void {
  if (bridge.isTracedSpan(span) && span.timed) span.discarded = withheld;
}

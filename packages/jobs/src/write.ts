import type { Span } from '@spanloom/core';
import { failSpan } from '@spanloom/core/adapter';
import { discardSpan } from '@spanloom/core/bridge';
import { claimOf, withhold } from './claim.ts';
import { settle } from './settle.ts';
import { openScope, step, submit } from './transaction.ts';

/** The spans of one write. */
export interface WriteSpans {
  /** Reports the error, if the write fails. */
  readonly top: Span;
  /** Those beneath it, children first. */
  readonly beneath: readonly Span[];
}

/** Claims a write that has been made already. */
export function claimNow(span: Span): void {
  submit(claimOf(span), openScope());
}

/**
 * Runs `write`, and claims the spans once it has succeeded. None of them becomes the current span: a query
 * is always sent, so it needs a parent that is too.
 */
export function claimAfter<Argument, Result>(
  spans: WriteSpans,
  write: (argument: Argument) => Result,
  argument: Argument,
) {
  const scope = openScope();
  const all = () => [...spans.beneath, spans.top];
  if (scope) for (const span of all()) withhold(span, true);
  return settle(
    () => step(write, argument),
    () => {
      for (const span of all()) submit(claimOf(span), scope);
    },
    (error) => {
      for (const span of spans.beneath) discardSpan(span);
      withhold(spans.top, false);
      failSpan(spans.top, error);
      spans.top.end();
    },
  );
}

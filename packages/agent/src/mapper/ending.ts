import type { Span } from '@spanloom/core';
import { failSpan, isControlFlow } from '@spanloom/core/adapter';
import type { Ending } from '../events.ts';
import type { ErrorRecord } from '../record.ts';
import { amount, fields, guarded, isObject, text } from '../values.ts';
import { ABORTED } from './attributes.ts';

export const CUT_SHORT: Ending = { aborted: true };

/** When an event happened, in milliseconds since the epoch. */
export const timeOf = (event: object | undefined) => amount(fields(event).time) ?? Date.now();

/** The OpenAI and Anthropic clients name their abort error only through its class. */
function isAbort(error: unknown): boolean {
  const { name, constructor: type } = fields(error);
  return name === 'AbortError' || (typeof type === 'function' && type.name === 'APIUserAbortError');
}

interface Result {
  status: 'ok' | 'error' | 'aborted';
  error?: ErrorRecord;
}

/** How something ended, which is also marked on its span. */
export function markEnding(span: Span | undefined, ending: Ending): Result {
  const result: Result = { status: 'error' };
  guarded(() => {
    const { error } = ending;
    if (ending.aborted || isAbort(error)) {
      result.status = 'aborted';
      span?.setAttribute(ABORTED, true);
    } else if (error === undefined || error === null || isControlFlow(error)) result.status = 'ok';
    else {
      if (span) failSpan(span, error);
      const { name, message } = fields(error);
      result.error = {
        type: text(name) ?? 'Error',
        message: isObject(error) ? (text(message) ?? '') : String(error),
      };
    }
  });
  return result;
}

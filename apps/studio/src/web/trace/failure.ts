import { httpStatusOf } from '../../conventions.ts';
import type { StoredSpan } from '../../model.ts';
import { textOf } from './values.ts';

/** The best that a span says about why it failed. Undefined if it didn't. */
export function failureOf(span: StoredSpan): string | undefined {
  if (span.status.code !== 'error') return undefined;
  const exception = span.events.findLast(({ name }) => name === 'exception');
  const httpStatus = httpStatusOf(span) ?? 0;
  return (
    span.status.message ||
    textOf(exception?.attributes['exception.message']) ||
    (httpStatus >= 400 && `Failed with HTTP status ${httpStatus}.`) ||
    textOf(span.attributes['error.type']) ||
    'Failed, with no message.'
  );
}

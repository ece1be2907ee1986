import { startSpan } from '@spanloom/core';
import { failSpan, isControlFlow } from '@spanloom/core/adapter';
import { findServed, isOpen } from './requests.ts';

/** Records what a page, handler, action or proxy threw on its request. Export it from `instrumentation.ts`. */
export function onRequestError(
  error: unknown,
  request?: { readonly headers?: object },
  context?: { readonly routePath?: string; readonly routeType?: string },
): void {
  if (isControlFlow(error)) return;
  const served = findServed(request?.headers);
  const exchange = served?.exchange;
  exchange?.recordError(error);
  if (served && isOpen(served)) return;
  // The response has gone, or there never was one, as when a page is revalidated.
  const span = startSpan(`${context?.routeType ?? 'request'} error`, {
    attributes: { 'next.route': context?.routePath },
    parent: exchange?.span,
  });
  failSpan(span, error);
  span.end();
}

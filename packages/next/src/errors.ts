import { startSpan } from '@spanloom/core';
import { failSpan, isControlFlow } from '@spanloom/core/adapter';
import { findServed } from './requests.ts';

/** Records what a page, handler, action or proxy threw on its request. Export it from `instrumentation.ts`. */
export function onRequestError(
  error: unknown,
  request?: { readonly headers?: object },
  context?: { readonly routePath?: string; readonly routeType?: string },
): void {
  if (isControlFlow(error)) return;
  const exchange = findServed(request?.headers)?.exchange;
  exchange?.recordError(error);
  if (exchange?.span.isRecording()) return;
  // The response has gone, or there never was one, as when a page is revalidated.
  const span = startSpan(`${context?.routeType ?? 'request'} error`, {
    attributes: { 'next.route': context?.routePath },
    parent: exchange?.span,
  });
  failSpan(span, error);
  span.end();
}

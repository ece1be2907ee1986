import { currentSpan } from '@spanloom/core';
import { tracingMiddleware } from '@spanloom/express';

export { flush } from '@spanloom/core';
export const middleware = tracingMiddleware();
export const setAttribute = (key: string, value: string) => currentSpan().setAttribute(key, value);

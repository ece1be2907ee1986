import { type Exchange, fetchTracing, type HttpTracingOptions, type WaitUntil } from '@spanloom/core/adapter';
import type { Context, MiddlewareHandler } from 'hono';
import { routeOf, watchProgress } from './route.ts';

/** The options of {@link tracingMiddleware}. Hooks receive Hono's `c`, and the Response if there is one. */
export type TracingMiddlewareOptions = HttpTracingOptions<Context, Response | undefined>;

/**
 * Traces each request as one server span, named for the route that answered, with any error that was raised.
 *
 * @example
 * app.use(tracingMiddleware()); // before other middleware and routes
 * app.post('/login', tracingMiddleware({ sensitive: true }), logIn); // marks one route
 */
export function tracingMiddleware(options?: TracingMiddlewareOptions): MiddlewareHandler {
  if ('req' in Object(options)) {
    throw new TypeError(
      'spanloom: tracingMiddleware was given a request. Call it first: tracingMiddleware().',
    );
  }
  const tracing = fetchTracing<Context>('tracingMiddleware', options);
  const capturesBody = Boolean(options?.captureBody);
  return async function spanloom(c, next) {
    const parsedBody = capturesBody ? await parsedJsonOf(c) : undefined;
    const host = { env: c.env, waitUntil: waitUntilOf(c), parsedBody, beforeEnd: describe };
    const handle = async (exchange: Exchange) => {
      if (exchange.observed) watchProgress(c, spanloom);
      await next();
      // `beforeEnd` is not called if another adapter ends the span.
      if (exchange.observed) describe(exchange, c);
      return c.finalized ? c.res : undefined;
    };
    const response = await tracing.trace(c.req.raw, c, handle, host);
    if (!response || response === c.res) return;
    // With a response in place, the setter would copy the new one and merge their headers.
    c.res = undefined;
    c.res = response;
  };
}

function describe(exchange: Exchange, c: Context): void {
  if (c.error) exchange.recordError(c.error);
  const route = routeOf(c);
  if (route !== undefined) exchange.setRoute(route);
}

function waitUntilOf(c: Context): WaitUntil | undefined {
  // Hono throws where there is no execution context, which is too slow for every request on Node.
  if (c.env?.outgoing) return undefined;
  try {
    const host = c.executionCtx;
    return typeof host.waitUntil === 'function' ? (work) => host.waitUntil(work) : undefined;
  } catch {
    return undefined;
  }
}

/** The body, if earlier middleware read it as JSON. */
function parsedJsonOf({ req }: Context): Promise<unknown> | undefined {
  return 'json' in req.bodyCache || 'text' in req.bodyCache ? req.json().catch(() => undefined) : undefined;
}

import { type Exchange, type HttpTracingOptions, nodeHttpTracing } from '@spanloom/core/adapter';
import type { Request, RequestHandler, Response } from 'express';
import { JOURNEY, Journey, type TracedRequest } from './journey.ts';
import { locate } from './locate.ts';

/** The options of {@link tracingMiddleware}. Hooks receive Express's `req` and `res`. */
export type TracingMiddlewareOptions = HttpTracingOptions<Request, Response>;

/**
 * Traces each request as one server span, named for the route that answered, with any error that was raised.
 *
 * @example
 * app.use(tracingMiddleware()); // before other middleware and routes
 * app.post('/login', tracingMiddleware({ sensitive: true }), logIn); // marks one route
 */
export function tracingMiddleware(options?: TracingMiddlewareOptions): RequestHandler {
  const tracing = nodeHttpTracing<Request, Response>('tracingMiddleware', options);
  return function spanloom(req: TracedRequest, res, next) {
    const exchange = tracing.begin(req, res, req, res, nameRoute, req.body);
    if (req[JOURNEY]) return next();
    if (exchange.observed) req[JOURNEY] = new Journey(exchange, req, res, locate(req, spanloom));
    exchange.run(next);
  };
}

function nameRoute(exchange: Exchange, req: TracedRequest): void {
  const route = req[JOURNEY]?.route();
  if (route !== undefined) exchange.setRoute(route);
}

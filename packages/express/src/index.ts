import { type HttpTracingOptions, nodeHttpTracing } from '@spanloom/core/adapter';
import type { Request, RequestHandler, Response } from 'express';
import { JOURNEY, Journey, type TracedExchange } from './journey.ts';
import { locate } from './locate.ts';
import { shareShape } from './shapes.ts';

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
  const capturesBody = Boolean(options?.captureBody);
  return function spanloom(req, res, next) {
    shareShape(req);
    shareShape(res);
    const exchange: TracedExchange = tracing.begin(
      req,
      res,
      req,
      res,
      nameRoute,
      capturesBody ? req.body : undefined,
    );
    if (exchange[JOURNEY]) return next();
    if (exchange.observed) exchange[JOURNEY] = new Journey(exchange, req, res, locate(req, spanloom));
    exchange.run(next);
  };
}

function nameRoute(exchange: TracedExchange): void {
  const route = exchange[JOURNEY]?.route();
  if (route !== undefined) exchange.setRoute(route);
}

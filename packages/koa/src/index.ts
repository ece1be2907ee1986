import { errorMonitor } from 'node:events';
import { type Exchange, type HttpTracingOptions, nodeHttpTracing } from '@spanloom/core/adapter';
import type { Context, Middleware } from 'koa';
import { JOURNEY, noteMatches, reportErrors, routeOf, type TracedContext, watchRouters } from './journey.ts';

/** The options of {@link tracingMiddleware}. Hooks receive Koa's `ctx` as both request and response. */
export type TracingMiddlewareOptions = HttpTracingOptions<Context, Context>;

const watched = new WeakSet<object>();

/**
 * Traces each request as one server span, named for the route that answered, with any error that was raised.
 *
 * @example
 * app.use(tracingMiddleware()); // before other middleware and routers
 * router.post('/login', tracingMiddleware({ sensitive: true }), logIn); // marks one route
 */
export function tracingMiddleware(options?: TracingMiddlewareOptions): Middleware {
  const tracing = nodeHttpTracing<Context, Context>('tracingMiddleware', options);
  const idHeader = options?.traceIdHeader === true ? 'x-trace-id' : options?.traceIdHeader;
  return function spanloom(ctx: TracedContext, next) {
    const { body } = ctx.request as { body?: unknown };
    const exchange = tracing.begin(ctx.req, ctx.res, ctx, ctx, nameRoute, body);
    if (ctx[JOURNEY]) return next();
    if (idHeader) keepHeaderOnError(ctx, idHeader);
    if (!exchange.observed) return exchange.run(next);

    const { app } = ctx;
    if (!watched.has(app)) {
      watched.add(app);
      watchRouters(app.context);
      // A plain 'error' listener would count as handling the error, and could silence Koa's own log.
      app.on(errorMonitor, recordEmitted);
    }
    const journey = { exchange, route: undefined, passedOn: false, answered: false, failed: false, seen: 0 };
    ctx[JOURNEY] = journey;
    // A router has matched already if this middleware is inside it.
    noteMatches(ctx, journey);
    return exchange.run(() => reportErrors(ctx, next));
  };
}

function nameRoute(exchange: Exchange, ctx: TracedContext): void {
  const journey = ctx[JOURNEY];
  if (!journey) return;
  // Finds nothing new unless the app's own `ctx.router` kept the routers from being watched.
  noteMatches(ctx, journey);
  const route = routeOf(ctx, journey);
  if (route !== undefined) exchange.setRoute(route);
}

/** Koa's default error response drops every header, just when the trace id is most wanted. */
function keepHeaderOnError({ res }: Context, name: string): void {
  const { removeHeader } = res;
  const kept = name.toLowerCase();
  // Named first: V8 puts a literal that is assigned to a property in old space.
  function removeOthers(this: typeof res, header: string): void {
    if (header !== kept) removeHeader.call(this, header);
  }
  res.removeHeader = removeOthers;
}

/** Hears of errors that pass through no middleware, such as a body that can't be serialised. */
function recordEmitted(error: unknown, ctx: TracedContext | undefined): void {
  const journey = ctx?.[JOURNEY];
  // Koa also emits the errors of a connection that the client broke, which are not the app's.
  if (journey && !journey.failed && error !== ctx.req.socket?.errored) journey.exchange.recordError(error);
}

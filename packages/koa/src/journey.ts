import type { Exchange } from '@spanloom/core/adapter';
import type { Context, Middleware, Next } from 'koa';

/** A route of @koa/router or, if it has no methods, one of its middlewares. */
interface Layer {
  readonly path: string | RegExp;
  readonly methods: readonly string[];
  readonly stack: Middleware[];
}

/** One request's way through the app's routers. */
export interface Journey {
  readonly exchange: Exchange;
  /** The route that has the request, or was last to have it. */
  route: string | undefined;
  /** True once that route has called `next()`. */
  passedOn: boolean;
  /** True if it had answered by then, so that no later route takes the credit. */
  answered: boolean;
  failed: boolean;
  /** How many of `ctx.matched` have been looked at. */
  seen: number;
}

// Registered symbols, because only one copy of this package gets to watch an app.
export const JOURNEY = Symbol.for('spanloom.koa.journey.v1');
const ROUTER = Symbol.for('spanloom.koa.router');

export type TracedContext = Context & {
  [JOURNEY]?: Journey;
  [ROUTER]?: unknown;
  matched?: readonly Layer[];
  routerPath?: string | RegExp;
  mountPath?: string;
};

/**
 * Every router sets `ctx.router` between matching and running its layers. A setter on the app's own context
 * therefore meets them all, even those that koa-mount or koa-compose hide, and only layers that matched.
 */
export function watchRouters(context: object): void {
  if ('router' in context) return;
  Object.defineProperty(context, 'router', {
    configurable: true,
    get(this: TracedContext) {
      return this[ROUTER];
    },
    set(this: TracedContext, router: unknown) {
      this[ROUTER] = router;
      const journey = this[JOURNEY];
      if (journey) noteMatches(this, journey);
    },
  });
}

/** Watches the layers that have just matched. The first route gets the credit if a router's middleware answers. */
export function noteMatches(ctx: TracedContext, journey: Journey): void {
  const { matched } = ctx;
  if (!Array.isArray(matched)) return;
  let first: Layer | undefined;
  for (; journey.seen < matched.length; journey.seen++) {
    const layer: Layer | undefined = matched[journey.seen];
    if (!Array.isArray(layer?.stack) || !Array.isArray(layer.methods)) continue;
    const { stack, methods } = layer;
    if (methods.length === 0) {
      if (!stack.includes(reportErrors)) stack.unshift(reportErrors);
      continue;
    }
    if (!stack.includes(enterRoute)) {
      stack.unshift(enterRoute);
      stack.push(leaveRoute);
    }
    if (!first && methods.includes(ctx.method)) first = layer;
  }
  if (first) hold(ctx, journey, first.path);
}

/** The template of what answered. A 404 has one only if a route itself gave it. */
export function routeOf(ctx: TracedContext, journey: Journey): string | undefined {
  if (journey.route !== undefined && (journey.answered || !journey.passedOn)) return journey.route;
  return ctx.res.statusCode === 404 ? undefined : (journey.route ?? ctx.mountPath);
}

/** Records what the rest of the chain throws, before any `catch` further up can swallow it. */
export function reportErrors(ctx: TracedContext, next: Next): Promise<unknown> {
  const journey = ctx[JOURNEY];
  if (!journey) return next();
  return next().catch((error: unknown) => {
    journey.failed = true;
    journey.exchange.recordError(error);
    throw error;
  });
}

function enterRoute(ctx: TracedContext, next: Next): Promise<unknown> {
  const journey = ctx[JOURNEY];
  if (journey && ctx.routerPath !== undefined) hold(ctx, journey, ctx.routerPath);
  return reportErrors(ctx, next);
}

function leaveRoute(ctx: TracedContext, next: Next): Promise<unknown> {
  const journey = ctx[JOURNEY];
  if (journey) {
    journey.passedOn = true;
    journey.answered ||= ctx.body !== undefined || ctx.headerSent;
  }
  return next();
}

function hold(ctx: TracedContext, journey: Journey, path: string | RegExp): void {
  if (journey.answered) return;
  const prefix = ctx.mountPath ? mountPrefix(ctx, ctx.mountPath) : '';
  journey.route = prefix !== '' && path === '/' ? prefix : prefix + String(path);
  journey.passedOn = false;
}

/** What koa-mount took off the path. Its prefixes are literal, but `ctx.mountPath` keeps only the last one. */
function mountPrefix(ctx: TracedContext, mountPath: string): string {
  const [original = ''] = ctx.originalUrl.split('?', 1);
  const { path } = ctx;
  if (original === path) return '';
  const last = mountPath.replace(/\/$/, '');
  const taken = original.endsWith(path) ? original.slice(0, -path.length) : original;
  return taken.endsWith(last) ? taken : last;
}

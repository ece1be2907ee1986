import type { Context } from 'hono';
import { matchedRoutes } from 'hono/route';
import type { RouterRoute } from 'hono/types';

const PROGRESS = Symbol.for('spanloom.hono.progress');

/** Positions among the handlers that match a request. */
interface Progress {
  readonly routes: readonly RouterRoute[];
  current: number;
  deepest: number;
}

type WatchedRequest = Context['req'] & { [PROGRESS]?: Progress; matchedRoutes?: RouterRoute[] };

const watchedIndex = {
  configurable: true,
  enumerable: true,
  get(this: { [PROGRESS]: Progress }) {
    return this[PROGRESS].current;
  },
  set(this: { [PROGRESS]: Progress }, index: number) {
    const progress = this[PROGRESS];
    progress.current = index;
    if (index > progress.deepest) progress.deepest = index;
  },
};

/** Notes how far the request gets, since Hono 5 winds `routeIndex` back as each `next()` returns. */
export function watchProgress(c: Context, middleware: unknown): void {
  const request: WatchedRequest = c.req;
  if (request[PROGRESS]) return;
  const routes = routesOf(c);
  const current = request.routeIndex;
  // Redefining a property is slow, and needless if our own `next()` leads straight to the last handler.
  const isForegone = current === routes.length - 2 && routes[current]?.handler === middleware;
  request[PROGRESS] = { routes, current, deepest: isForegone ? current + 1 : current };
  if (!isForegone) Object.defineProperty(request, 'routeIndex', watchedIndex);
}

/** Hono 4's helper fails across its ESM and CommonJS builds, and Hono 5 has only the helper. */
function routesOf(c: Context): readonly RouterRoute[] {
  return (c.req as WatchedRequest).matchedRoutes ?? matchedRoutes(c);
}

/** The full template of the last route that ran, or else the path of the middleware that answered. */
export function routeOf(c: Context): string | undefined {
  const request: WatchedRequest = c.req;
  const progress = request[PROGRESS];
  const routes = progress?.routes ?? routesOf(c);
  const deepest = progress?.deepest ?? request.routeIndex;
  for (let index = deepest; index >= 0; index--) {
    const route = routes[index];
    if (route && !isMiddleware(route)) return route.path;
  }
  const path = routes[deepest]?.path;
  const isCredited = path !== '/*' && request.method !== 'OPTIONS' && !(c.finalized && c.res.status === 404);
  return isCredited ? path : undefined;
}

type Handler = RouterRoute['handler'] & { __COMPOSED_HANDLER?: Handler };

/** Hono keeps no record of `use()`, so this goes by whether a handler for every method takes `next`. */
function isMiddleware({ method, handler }: RouterRoute): boolean {
  if (method !== 'ALL') return false;
  let declared: Handler = handler;
  // A sub-app with its own onError wraps each handler.
  while (declared.__COMPOSED_HANDLER) declared = declared.__COMPOSED_HANDLER;
  return declared.length > 1;
}

const REQUEST_META = Symbol.for('NextInternalRequestMeta');

/** Next renders these in place of the route that failed, or when there is none. */
const FALLBACK_PAGES = new Set(['/_not-found', '/_error', '/_global-error', '/404', '/500']);

/** The public template in one of Next's route values, if it holds one. */
export function templateOf(route: unknown): string | undefined {
  return typeof route === 'string' && route[0] === '/' && !FALLBACK_PAGES.has(route) ? route : undefined;
}

/** The route that Next matched. Its span says so only at the end, which may be after the response closed. */
export function matchedRoute(request: object): string | undefined {
  type Meta = { match?: { definition?: { pathname?: unknown } } };
  return templateOf((request as { [REQUEST_META]?: Meta })[REQUEST_META]?.match?.definition?.pathname);
}

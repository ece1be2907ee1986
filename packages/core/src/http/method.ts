import { envList } from '../config/env.ts';
import { memoize } from '../redaction/memo.ts';

const STANDARD_METHODS = [
  'GET',
  'HEAD',
  'POST',
  'PUT',
  'DELETE',
  'CONNECT',
  'OPTIONS',
  'TRACE',
  'PATCH',
  'QUERY',
];
let known: ReadonlySet<string> | undefined;

/** The value of `http.request.method`. Callers choose the method, so unknown ones share `_OTHER`. */
export function knownMethod(method: string): string {
  known ??= new Set(envList('OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS') ?? STANDARD_METHODS);
  return known.has(method) ? method : '_OTHER';
}

const namesOf = memoize((route) => ({ route, byMethod: {} as Record<string, string> }));

/** Like `httpSpanName`, but the same string each time, which later steps need not flatten and hash anew. */
export function routeSpanName(method: string, route: string): string {
  const names = namesOf(route);
  names.byMethod[method] ??= httpSpanName(method, names.route);
  return names.byMethod[method];
}

/** The span name for a result of `knownMethod` and, if there is one, a route. */
export function httpSpanName(method: string, route?: string): string {
  const verb = method === '_OTHER' ? 'HTTP' : method;
  return route ? `${verb} ${route}` : verb;
}

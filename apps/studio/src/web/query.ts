// The address holds the API's own query parameters, and `range`, a time that moves with the clock.
import { request } from './request.ts';
import { navigate, withQuery } from './router.ts';

const MINUTE = 60_000;

export const RANGES = new Map([
  ['5m', 5 * MINUTE],
  ['15m', 15 * MINUTE],
  ['1h', 60 * MINUTE],
  ['6h', 6 * 60 * MINUTE],
  ['24h', 24 * 60 * MINUTE],
  ['7d', 7 * 24 * 60 * MINUTE],
]);

/** Asks `path` with those of the address's parameters that it takes, and with `range` as `since`. */
export async function requestWith<T>(
  path: string,
  names: readonly string[],
  params: URLSearchParams,
  signal: AbortSignal,
): Promise<T> {
  const query = new URLSearchParams([...params].filter(([name, value]) => value && names.includes(name)));
  const range = params.get('range');
  if (range) {
    const ms = RANGES.get(range);
    if (!ms) throw new Error(`range must be one of ${[...RANGES.keys()].join(', ')}.`);
    query.set('since', String(Date.now() - ms));
  }
  return request(withQuery(path, query), { signal });
}

/** Changes filters in the address, which starts again from the first page. An empty value removes one. */
export function setFilters(changes: Record<string, string | string[]>, { replace = false } = {}): void {
  const params = new URLSearchParams(location.search);
  params.delete('cursor');
  for (const [name, values] of Object.entries(changes)) {
    params.delete(name);
    for (const value of [values].flat()) if (value) params.append(name, value);
  }
  navigate(withQuery(location.pathname, params), { replace });
}

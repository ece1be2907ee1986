import type { RequestSummary } from '@spanloom/core';
import type { Exemplars } from '../series/exemplars.ts';
import { type Buckets, HTTP_BOUNDS } from '../series/histogram.ts';
import { labelsFrom } from '../series/labels.ts';
import { HistogramTable, type SeriesLimit } from '../series/table.ts';

const IDENTITY = {
  name: 'http.server.request.duration',
  unit: 's',
  description: 'Duration of HTTP server requests.',
};

const MAX_ROUTES = 4096;

/** As on the request's span: an error that the app turned into a 4xx or a success is no failure. */
function errorTypeOf({ status, error, aborted }: RequestSummary): string | undefined {
  const failed = (status ?? 0) >= 500 || (error && (aborted || status === undefined));
  return failed ? (error?.type ?? String(status)) : undefined;
}

/** Durations by method, route and outcome. A summary has passed the gate already. */
export class RequestDurations {
  readonly table: HistogramTable;
  private readonly exemplars: Exemplars;
  /** A short cut to the series of requests that didn't fail, by route. */
  private readonly known = new Map<
    string | undefined,
    { method: string; status: number | undefined; buckets: Buckets }[]
  >();

  constructor(limit: SeriesLimit, exemplars: Exemplars) {
    this.table = new HistogramTable(IDENTITY, HTTP_BOUNDS, limit);
    this.exemplars = exemplars;
  }

  ended(request: RequestSummary): void {
    const buckets = this.bucketsOf(request);
    const seconds = request.durationMs / 1000;
    buckets.record(seconds);
    if (request.sampled) this.exemplars.offer(request.spanId, buckets, seconds);
  }

  private bucketsOf(request: RequestSummary): Buckets {
    const { method, route, status } = request;
    const errorType = errorTypeOf(request);
    const known = (errorType === undefined && this.known.get(route)) || [];
    for (const each of known) if (each.status === status && each.method === method) return each.buckets;
    const buckets = this.table.cell(
      labelsFrom({
        'http.request.method': method,
        'http.route': route,
        'http.response.status_code': status,
        'error.type': errorType,
      }),
    );
    if (errorType === undefined && !this.table.isOverflow(buckets) && this.known.size < MAX_ROUTES)
      this.known.set(route, [...known, { method, status, buckets }]);
    return buckets;
  }
}

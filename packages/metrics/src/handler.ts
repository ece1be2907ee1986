import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Tracer } from '@spanloom/core';
import { builtin, type Checks, checkOptions, isTracer, log } from '@spanloom/core/adapter';
import { enableMetrics, metricsOf } from './enable.ts';
import { acceptsGzip, CONTENT_TYPES, formatFor } from './text/negotiate.ts';
import { render } from './text/render.ts';

/** Options of {@link metricsHandler}. */
export interface MetricsHandlerOptions {
  /** Default: the process's tracer. */
  tracer?: Tracer | undefined;
}

const CHECKS: Checks<MetricsHandlerOptions> = { tracer: isTracer };

/**
 * A handler that serves the metrics as OpenMetrics or Prometheus text, as the scraper asks. It enables
 * metrics if nothing has. It checks no credentials.
 */
export function metricsHandler(
  options?: MetricsHandlerOptions,
): (req: IncomingMessage, res: ServerResponse) => void {
  checkOptions('metricsHandler', options, CHECKS);
  const tracer = options?.tracer;
  enableMetrics({ tracer });

  return (req, res) => {
    const send = (status: number, headers: OutgoingHttpHeaders, body: Uint8Array = new Uint8Array()) => {
      // A timeout of the app's may have answered while the body was being compressed.
      if (res.headersSent) return;
      res.writeHead(status, { ...headers, 'cache-control': 'no-store', 'content-length': body.length });
      if (req.method === 'HEAD') res.end();
      else res.end(body);
    };
    if (req.method !== 'GET' && req.method !== 'HEAD') return send(405, { allow: 'GET, HEAD' });

    const format = formatFor(req.headers.accept);
    const headers = { 'content-type': CONTENT_TYPES[format], vary: 'Accept, Accept-Encoding' };
    let body: Uint8Array;
    try {
      body = new TextEncoder().encode(render(metricsOf(tracer)?.collect() ?? [], format));
    } catch {
      log.warnOnce('The metrics could not be written, so a scrape was answered with status 500.');
      return send(500, {});
    }
    const zlib = acceptsGzip(req.headers['accept-encoding']?.toString()) && builtin('zlib');
    if (!zlib) return send(200, headers, body);
    zlib.gzip(body, (error, zipped) =>
      error ? send(200, headers, body) : send(200, { ...headers, 'content-encoding': 'gzip' }, zipped),
    );
  };
}

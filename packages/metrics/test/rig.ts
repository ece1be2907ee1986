import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { createTracer, requestSpan, type TracerOptions } from '@spanloom/core';
import { traceHandler } from '@spanloom/core/http';
import { memory } from '@spanloom/core/memory';
import { onTestFinished, vi } from 'vitest';
import {
  enableMetrics,
  type HistogramPoint,
  type MetricsOptions,
  metricsHandler,
  type NumberPoint,
} from '../src/index.ts';

interface ParsedFamily {
  name: string;
  type: string;
  help: string;
  metrics: {
    labels?: Record<string, string>;
    value?: string;
    count?: string;
    buckets?: Record<string, string>;
  }[];
}

/** Someone else's parser of Prometheus text. */
export const parseText: (text: string) => ParsedFamily[] = createRequire(import.meta.url)(
  'parse-prometheus-text-format',
);

export const OPENMETRICS = { accept: 'application/openmetrics-text' };

export async function listen(handler: RequestListener): Promise<string> {
  const server = createServer(handler).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A tracer with metrics, for one test. */
export function rig(tracerOptions: TracerOptions = {}, options: MetricsOptions = {}) {
  const warnings = vi.spyOn(console, 'error').mockImplementation(() => {});
  const sent = memory();
  const tracer = createTracer({ emitters: [sent], ...tracerOptions });
  const metrics = enableMetrics({ tracer, ...options });
  onTestFinished(async () => {
    metrics.disable();
    await tracer.shutdown();
    warnings.mockRestore();
  });
  const points = (name: string) => metrics.collect().find((family) => family.name === name)?.points ?? [];
  return {
    tracer,
    metrics,
    sent,
    histogram: (name: string) => points(name) as readonly HistogramPoint[],
    numbers: (name: string) => points(name) as readonly NumberPoint[],
    /** A span that lasted `ms`. */
    took(name: string, ms: number, failed = false) {
      const span = tracer.startSpan(name, { startTime: 1_700_000_000_000 });
      if (failed) span.setStatus({ code: 'error' });
      span.end(1_700_000_000_000 + ms);
    },
    async scrape(headers: Record<string, string> = {}) {
      return (await fetch(await listen(metricsHandler({ tracer })), { headers })).text();
    },
    /** A traced server, whose one route is `/items/:id`. Returns a function that calls it. */
    async serve(handler: RequestListener) {
      const routed: RequestListener = (req, res) => {
        requestSpan().setAttribute('http.route', '/items/:id');
        handler(req, res);
      };
      const url = await listen(traceHandler(routed, { tracer, ignore: '/health' }));
      return async (path: string, init?: RequestInit) => (await fetch(url + path, init)).text();
    },
  };
}

import type { Tracer } from '@spanloom/core';
import { attachTo, envInteger, type MetricFamily, sendMetrics } from '@spanloom/core/signals';

/** How metrics are pushed to the OTLP emitters. */
export interface PushOptions {
  /** Default: `OTEL_METRIC_EXPORT_INTERVAL`, or a minute. */
  intervalMs?: number | undefined;
}

const SCOPE = { name: '@spanloom/metrics' };
const DEFAULT_INTERVAL_MS = 60_000;
/** Past this, a timer fires at once. */
const MAX_INTERVAL_MS = 2 ** 31 - 1;

/**
 * Hands the metrics to the tracer's OTLP emitters at each interval and each flush, of which a shutdown and a
 * natural exit have one. Returns a function that hands them over a last time, and stops.
 */
export function startPush(
  collect: () => MetricFamily[],
  tracer: Tracer,
  options: PushOptions = {},
): () => void {
  const intervalMs =
    options.intervalMs ?? envInteger('OTEL_METRIC_EXPORT_INTERVAL', 1) ?? DEFAULT_INTERVAL_MS;
  const push = () => sendMetrics(tracer, SCOPE, collect);
  // It outlasts a shutdown, since `init()` may start the tracer again.
  const timer = setInterval(push, Math.min(intervalMs, MAX_INTERVAL_MS));
  timer.unref?.();
  const stops = [() => clearInterval(timer), attachTo(tracer, { flush: push }), push];
  return () => {
    for (const stop of stops.splice(0)) stop();
  };
}

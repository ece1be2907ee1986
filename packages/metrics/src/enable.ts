import { getTracer, type Tracer } from '@spanloom/core';
import { type Checks, checkOptions, is, isTracer, shared } from '@spanloom/core/adapter';
import { type Metrics, startMetrics } from './metrics.ts';

/** Options of {@link enableMetrics}. */
export interface MetricsOptions {
  /** Default: the process's tracer. */
  tracer?: Tracer | undefined;
  /** The most series of one metric, beside its overflow series. Default: 2,000. */
  maxSeries?: number | undefined;
}

const CHECKS: Checks<MetricsOptions> = { tracer: isTracer, maxSeries: is.integer(1) };

interface Enabled {
  readonly metrics: Metrics;
  configure(options: MetricsOptions): void;
}

const enabled = () => shared('metrics', () => new WeakMap<Tracer, Enabled>());

function enable(tracer: Tracer): Enabled {
  const limit = { maxSeries: 2000 };
  const metrics = startMetrics(tracer, limit, () => {
    enabled().delete(tracer);
  });
  return {
    metrics,
    configure({ maxSeries }) {
      limit.maxSeries = maxSeries ?? limit.maxSeries;
    },
  };
}

/**
 * Counts every request, span and model call of a tracer, whatever the sampling. It may come before or after
 * `init()`. A second call returns the same metrics, and applies the options that it names.
 */
export function enableMetrics(options?: MetricsOptions): Metrics {
  checkOptions('enableMetrics', options, CHECKS);
  const tracer = options?.tracer ?? getTracer();
  const entry = enabled().get(tracer) ?? enable(tracer);
  enabled().set(tracer, entry);
  entry.configure(options ?? {});
  return entry.metrics;
}

/** The tracer's metrics, if they are enabled. */
export function metricsOf(tracer: Tracer = getTracer()): Metrics | undefined {
  return enabled().get(tracer)?.metrics;
}

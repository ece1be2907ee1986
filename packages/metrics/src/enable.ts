import { getTracer, type Tracer } from '@spanloom/core';
import { type Checks, checkOptions, is, isTracer, shared } from '@spanloom/core/adapter';
import { type Metrics, startMetrics } from './metrics.ts';
import { type PushOptions, startPush } from './push.ts';

/** Options of {@link enableMetrics}. */
export interface MetricsOptions {
  /** Default: the process's tracer. */
  tracer?: Tracer | undefined;
  /** The most series of one metric, beside its overflow series. Default: 2,000. */
  maxSeries?: number | undefined;
  /** Whether, or how often, the tracer's OTLP emitters get the metrics. Default: true. */
  push?: boolean | PushOptions | undefined;
}

const PUSH = is.options({ intervalMs: is.integer(1) } satisfies Checks<PushOptions>);
const CHECKS: Checks<MetricsOptions> = {
  tracer: isTracer,
  maxSeries: is.integer(1),
  push: is.either(is.boolean, { ...PUSH, expected: 'an object with intervalMs, a whole number, 1 or more' }),
};

interface Enabled {
  readonly metrics: Metrics;
  configure(options: MetricsOptions): void;
}

const enabled = () => shared('metrics', () => new WeakMap<Tracer, Enabled>());

function enable(tracer: Tracer): Enabled {
  const limit = { maxSeries: 2000 };
  let pushing: boolean | PushOptions | undefined;
  let stopPush: (() => void) | undefined;
  const metrics = startMetrics(tracer, limit, () => {
    stopPush?.();
    enabled().delete(tracer);
  });
  // Stopping pushes a last time, which `push: false` must not.
  const collect = () => (pushing ? metrics.collect() : []);
  return {
    metrics,
    configure({ maxSeries, push = pushing ?? true }) {
      limit.maxSeries = maxSeries ?? limit.maxSeries;
      if (push === pushing) return;
      pushing = false;
      stopPush?.();
      pushing = push;
      stopPush = push ? startPush(collect, tracer, push === true ? {} : push) : undefined;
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

import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { createTracer, type Span, type Tracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { enableMetrics } from '@spanloom/metrics';

/** One way to measure operations. */
export interface Contender {
  /** Makes `calls` measurements. */
  run(calls: number): void;
  /** How many measurements its histograms hold, if it keeps any. */
  counted?(): number | Promise<number>;
}

/** The call by which a tracer hands an ended span to its watchers. */
interface Watched {
  tellEnded(name: string, kind: 'internal', durationMs: number, failed: boolean, span: Span): void;
}

const METRIC = 'spanloom.span.duration';
const NAMES = Array.from({ length: 20 }, (_, index) => `operation ${index}`);
/** From 0.5 ms to 8 s, out of order, so that no bucket can be predicted. */
const DURATIONS_MS = Array.from({ length: 1009 }, (_, index) => 0.5 * 2 ** (((index * 617) % 1009) / 72));
const nameAt = (call: number) => NAMES[call % NAMES.length] as string;
const durationAt = (call: number) => DURATIONS_MS[call % DURATIONS_MS.length] as number;
const total = (counts: number[]) => counts.reduce((sum, count) => sum + count, 0);

const unsampledTracer = () => createTracer({ emitters: [memory()], sampling: { ratio: 0 } });

function withMetrics() {
  const tracer = unsampledTracer();
  const metrics = enableMetrics({ tracer });
  const points = () =>
    metrics
      .collect()
      .flatMap((each) => (each.name === METRIC && each.type === 'histogram' ? each.points : []));
  return { tracer, points, counted: () => total(points().map(({ count }) => count)) };
}

function aggregation(): Contender {
  const { tracer, counted } = withMetrics();
  const watched = tracer as Tracer & Watched;
  const span = tracer.startSpan('never ended');
  return {
    counted,
    run(calls) {
      for (let call = 0; call < calls; call++)
        watched.tellEnded(nameAt(call), 'internal', durationAt(call), false, span);
    },
  };
}

class Reader extends MetricReader {
  protected override async onForceFlush() {}
  protected override async onShutdown() {}
}

/** Its labels and buckets are read from spanloom's own series, and made before the clock starts. */
function histogram(): Contender {
  const { tracer, points } = withMetrics();
  for (const name of NAMES) tracer.span(name, () => {});
  const series = points();
  const labels = series.map(({ attributes }) => ({ ...attributes }));
  const reader = new Reader();
  const instrument = new MeterProvider({ readers: [reader] })
    .getMeter('bench')
    .createHistogram(METRIC, { advice: { explicitBucketBoundaries: [...(series[0]?.bounds ?? [])] } });
  return {
    run(calls) {
      for (let call = 0; call < calls; call++)
        instrument.record(durationAt(call) / 1000, labels[call % labels.length]);
    },
    async counted() {
      const [metric] = (await reader.collect()).resourceMetrics.scopeMetrics[0]?.metrics ?? [];
      if (metric?.dataPoints.length !== NAMES.length) return 0;
      return total(metric.dataPoints.map(({ value }) => (value as { count: number }).count));
    },
  };
}

function wholeSpans(tracer: Tracer): Contender['run'] {
  const parent = tracer.startSpan('never ended');
  return (calls) => {
    for (let call = 0; call < calls; call++) tracer.startSpan(nameAt(call), { parent }).end();
  };
}

export function contenders() {
  const { tracer, counted } = withMetrics();
  return {
    aggregation: aggregation(),
    histogram: histogram(),
    spanWithMetrics: { run: wholeSpans(tracer), counted },
    spanAlone: { run: wholeSpans(unsampledTracer()) },
  } satisfies Record<string, Contender>;
}

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { createTracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { otlp } from '@spanloom/core/otlp';
import type { HistogramPoint, MetricFamily } from '@spanloom/core/signals';
import { startReceiver } from '@spanloom/testkit/receiver';
import * as fc from 'fast-check';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startPush } from './push.ts';

const START = 1_700_000_000_000;
const about = (name: string) => ({ name, description: `About "${name}" ✓`, unit: 's', startTime: START });
const counter = (value: number, attributes = {}): MetricFamily => ({
  ...about('orders'),
  type: 'counter',
  points: [{ attributes, value }],
});
const ids = { traceId: '0123456789abcdef'.repeat(2), spanId: 'fedcba9876543210' };
const point: HistogramPoint = {
  attributes: { route: '/a', status: 200, cached: true },
  bounds: [0.5, 1],
  counts: [2 ** 40, 0, 1],
  count: 2 ** 40 + 1,
  sum: 12.5,
  min: 0,
  max: 7,
  exemplars: [{ ...ids, value: 7, time: START + 0.5 }],
};
const histogram = (points: HistogramPoint[]): MetricFamily => ({
  ...about('wait'),
  type: 'histogram',
  points,
});

async function pushing(collect: () => MetricFamily[], { emitter = {}, tracing = {}, push = {} } = {}) {
  const receiver = await startReceiver();
  const emitters = [otlp({ url: receiver.url, ...emitter }), memory()];
  const tracer = createTracer({ service: 'shop', emitters, ...tracing });
  const stop = startPush(collect, tracer, push);
  onTestFinished(async () => {
    stop();
    await tracer.shutdown();
    await receiver.close();
  });
  const values = () => receiver.metrics.map(({ points }) => points[0]?.value);
  return { receiver, tracer, stop, values };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe.each(['http/protobuf', 'http/json'])('%s', (protocol) => {
  const emitter = { protocol };

  test('each type of metric decodes with the official .proto files', async () => {
    const gauge: MetricFamily = {
      ...about('depth'),
      type: 'gauge',
      points: [{ attributes: {}, value: -1.5 }],
    };
    const families = [counter(0, { shop: 'é' }), gauge, histogram([point, { ...point, min: -1 }])];
    const { receiver, tracer } = await pushing(() => families, { emitter });
    const before = Date.now();
    expect(await tracer.flush()).toEqual({ delivered: 3, dropped: 0, pending: 0 });

    expect(receiver.requests.map(({ path }) => path)).toEqual(['/v1/metrics']);
    const { attributes, count, sum, min, max } = point;
    const startTimeUnixNano = '1700000000000000000';
    expect(receiver.metrics).toMatchObject([
      {
        name: 'orders',
        description: 'About "orders" ✓',
        unit: 's',
        type: 'sum',
        aggregationTemporality: 2,
        isMonotonic: true,
        scope: { name: '@spanloom/metrics' },
        resource: { 'service.name': 'shop' },
        points: [{ attributes: { shop: 'é' }, value: 0, startTimeUnixNano }],
      },
      { name: 'depth', type: 'gauge', points: [{ value: -1.5 }] },
      {
        type: 'histogram',
        aggregationTemporality: 2,
        points: [
          {
            ...{ attributes, count, sum, min, max, startTimeUnixNano },
            explicitBounds: point.bounds,
            bucketCounts: point.counts,
            exemplars: [{ ...ids, value: 7, timeUnixNano: '1700000000000500000' }],
          },
          { min: -1 },
        ],
      },
    ]);
    expect(receiver.metrics[2]?.points[1]?.sum).toBeFalsy();
    const time = Number(receiver.metrics[0]?.points[0]?.timeUnixNano.slice(0, -6));
    expect(time).toBeGreaterThanOrEqual(before);
    expect(time).toBeLessThanOrEqual(Date.now());
  });

  test('any number arrives as it was', async () => {
    let family = counter(0);
    const { tracer, values } = await pushing(() => [family], { emitter });
    const arrives = fc.asyncProperty(fc.double(), async (value) => {
      family = counter(value);
      await tracer.flush();
      expect(values().at(-1) + 0).toBe(value + 0);
    });
    await fc.assert(arrives, { seed: 7, numRuns: 25, examples: [[Number.NaN], [Infinity], [-Infinity]] });
  });

  test('a metric too large for one request arrives whole', async () => {
    const exemplars = Array.from({ length: 15 }, () => point.exemplars).flat();
    const points = Array.from({ length: 2001 }, (_, id) => ({ ...point, exemplars, attributes: { id } }));
    const { receiver, tracer, stop } = await pushing(
      vi.fn(() => []).mockReturnValueOnce([histogram(points)]),
      { emitter },
    );
    expect(await tracer.flush()).toMatchObject({ dropped: 0, pending: 0 });
    stop();
    const arrived = receiver.metrics.flatMap((metric) =>
      metric.points.map(({ attributes }) => attributes.id),
    );
    expect(arrived.toSorted((a, b) => a - b)).toEqual(points.map((_, id) => id));
  });

  test('no text gets round the gate', async () => {
    const secret = 'planted-metric-secret';
    const family = { ...counter(1, { note: `is ${secret}` }), ...about(secret), unit: secret };
    const tracing = { redaction: { secrets: [secret] } };
    const { receiver, tracer } = await pushing(() => [family], { emitter, tracing });
    await tracer.flush();
    expect(receiver.metrics[0]?.points[0]?.attributes).toEqual({ note: 'is [REDACTED]' });
    expect(String(receiver.requests[0]?.body)).not.toContain(secret);
  });
});

test('each flush pushes once, and so does a shutdown', async () => {
  let count = 0;
  const { tracer, values } = await pushing(() => [counter(++count)]);
  await tracer.flush();
  expect(await tracer.shutdown()).toEqual({ delivered: 2, dropped: 0, pending: 0 });
  expect(values()).toEqual([1, 2]);
});

test('stopping pushes a last time', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  let count = 0;
  const { tracer, stop, values } = await pushing(() => [counter(++count)]);
  stop();
  stop();
  vi.advanceTimersByTime(120_000);
  await tracer.flush();
  expect(values()).toEqual([1]);
});

test('with no flush, it goes on pushing', async () => {
  const { values } = await pushing(() => [counter(1)], { push: { intervalMs: 20 } });
  await expect.poll(() => values().length, { timeout: 20_000 }).toBeGreaterThan(1);
});

test.each([
  ['', undefined, 60_000],
  ['5000', undefined, 5000],
  ['5000', 300, 300],
  ['soon', undefined, 60_000],
  ['0', undefined, 60_000],
  ['99999999999', undefined, 2 ** 31 - 1],
])('OTEL_METRIC_EXPORT_INTERVAL=%s and the option %s give %d ms', async (variable, intervalMs, expected) => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  vi.stubEnv('OTEL_METRIC_EXPORT_INTERVAL', variable);
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  const collect = vi.fn(() => []);
  await pushing(collect, { push: { intervalMs } });
  vi.advanceTimersByTime(expected - 1);
  expect(collect).toHaveBeenCalledTimes(0);
  vi.advanceTimersByTime(1);
  expect(collect).toHaveBeenCalledTimes(1);
  expect(warn).toHaveBeenCalledTimes(['soon', '0'].includes(variable) ? 1 : 0);
});

test('OTEL_METRICS_EXPORTER=none sends nothing, and counts nothing', async () => {
  vi.stubEnv('OTEL_METRICS_EXPORTER', 'none');
  const { receiver, tracer } = await pushing(() => [counter(1)]);
  expect(await tracer.flush()).toEqual({ delivered: 0, dropped: 0, pending: 0 });
  expect(receiver.requests).toEqual([]);
});

test('a wish for delta temporality is warned of', async () => {
  vi.stubEnv('OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE', 'delta');
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  await (await pushing(() => [counter(1)])).tracer.flush();
  expect(String(warn.mock.calls)).toMatch(/TEMPORALITY_PREFERENCE="delta".*cumulative/);
});

test('a collection that throws is counted, and costs spans nothing', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { receiver, tracer } = await pushing(() => {
    throw new Error('broken');
  });
  tracer.span('work', () => {});
  await tracer.flush();
  expect(receiver.spans).toHaveLength(1);
  expect(tracer.stats().callbackErrors).toBe(1);
});

test('a program set up by the environment alone pushes once as it ends, unsampled spans too', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const program = `
    require('@spanloom/metrics').enableMetrics();
    for (let count = 0; count < 3; count++) require('@spanloom/core').span('work', () => {});`;
  const { stderr } = await promisify(execFile)(process.execPath, ['-e', program], {
    cwd: new URL('..', import.meta.url),
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, OTEL_TRACES_SAMPLER: 'always_off' },
  });
  expect(stderr).toBe('');
  expect(receiver.metrics.filter(({ name }) => name === 'spanloom.span.duration')).toMatchObject([
    { points: [{ attributes: { 'span.name': 'work' }, count: 3 }] },
  ]);
});

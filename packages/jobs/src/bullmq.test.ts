// What a healthy Redis can't show. The rest is in e2e/, with real queues and workers.
import { createTracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { SpanKind, trace } from 'bullmq';
import * as fc from 'fast-check';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { bullmqTelemetry, traceFlows } from './bullmq.ts';

const kept = memory();
const tracer = createTracer({ emitters: [kept] });
const telemetry = bullmqTelemetry({ tracer });
type Work = Parameters<typeof trace>[5];
const run = (kind: SpanKind, operation: string, work: Work, metadata?: string) =>
  trace(telemetry, kind, 'mail', operation, 'mail', work, metadata);

beforeEach(() => kept.clear());
afterAll(() => tracer.shutdown());

test("a worker's timer has a span only when something goes wrong", async () => {
  await tracer.span('start up', async () => {
    await run(SpanKind.INTERNAL, 'extendLocks', () => {});
    await run(SpanKind.INTERNAL, 'moveStalledJobsToWait', (span) => span?.addEvent('job stalled'));
    await expect(
      run(SpanKind.INTERNAL, 'extendLocks', () => Promise.reject(new Error('gone'))),
    ).rejects.toThrow();
    await run(SpanKind.INTERNAL, 'pause', () => {});
  });
  expect(kept.spans).toMatchObject([
    { name: 'moveStalledJobsToWait mail', parentSpanId: undefined, events: [{ name: 'job stalled' }] },
    { name: 'extendLocks mail', parentSpanId: undefined, status: { code: 'error' } },
    { name: 'pause mail', parentSpanId: kept.spans[3]?.spanId },
    { name: 'start up' },
  ]);
});

test('a lost connection fails an attempt only if its outcome was never stored', async () => {
  await run(SpanKind.CONSUMER, 'process', (span) => span?.recordException('Connection is closed.'));
  await run(SpanKind.CONSUMER, 'process', (span) => {
    span?.recordException('Connection is closed.');
    span?.addEvent('job completed');
  });
  expect(kept.spans.map((span) => span.status.code)).toEqual(['error', 'unset']);
});

test('reads stored headers and a plain traceparent', async () => {
  const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
  for (const metadata of [traceparent, JSON.stringify({ traceparent })]) {
    await run(SpanKind.CONSUMER, 'process', () => {}, metadata);
  }
  expect(kept.spans.map((span) => span.parentSpanId)).toEqual(['b7ad6b7169203331', 'b7ad6b7169203331']);
});

test("a scheduler's run leaves its trace without changing the worker's own context", async () => {
  const scheduled = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
  await tracer.span('start up', async (outer) => {
    const work: Work = (span) => {
      span?.setAttributes({ 'bullmq.job.id': 'repeat:tick:1' });
      tracer.span('work', () => {});
    };
    const running = run(SpanKind.CONSUMER, 'process', work, scheduled);
    expect(tracer.currentSpan()).toBe(outer);
    await running;
  });
  expect(kept.spans).toMatchObject([
    { name: 'work', parentSpanId: kept.spans[1]?.spanId },
    { name: 'process mail', parentSpanId: undefined, links: [{ context: { spanId: 'b7ad6b7169203331' } }] },
    { name: 'start up' },
  ]);
});

test('a job runs whatever was stored with it', async () => {
  const headers = fc.jsonValue().map((traceparent) => JSON.stringify({ traceparent, baggage: traceparent }));
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.anything(), fc.json(), headers), async (metadata) => {
      expect(await run(SpanKind.CONSUMER, 'process', () => 'done', metadata as string)).toBe('done');
      expect(kept.spans.at(-1)).toMatchObject({ name: 'process mail', parentSpanId: undefined });
    }),
  );
});

test('set-up names what is wrong', () => {
  expect(() => bullmqTelemetry({ tracer: {} as never })).toThrow('options.tracer must be a tracer');
  expect(() => traceFlows({} as never)).toThrow('producer must be a FlowProducer');
});

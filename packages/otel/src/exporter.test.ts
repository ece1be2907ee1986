import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { InMemorySpanExporter } from '@opentelemetry/sdk-trace';
import { createTracer } from '@spanloom/core';
import { startReceiver } from '@spanloom/testkit/receiver';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromSpanExporter } from './index.ts';

function tracerWith(exporter, options?) {
  const tracer = createTracer({ service: 'shop', emitters: [fromSpanExporter(exporter, options)] });
  onTestFinished(async () => void (await tracer.shutdown({ timeoutMs: 0 })));
  return tracer;
}

test('the in-memory exporter gets redacted batches, and is shut down', async () => {
  const exporter = new InMemorySpanExporter();
  const exported = vi.spyOn(exporter, 'export');
  const shutdown = vi.spyOn(exporter, 'shutdown');
  const tracer = tracerWith(exporter, { maxBatchSize: 2 });
  const attributes = { password: 'hunter2hunter2', cart: { items: 2 }, sizes: [1, 2] };
  for (const name of ['a', 'b', 'c']) tracer.startSpan(name, { attributes, startTime: 1500.25 }).end(2000);
  expect(await tracer.flush()).toEqual({ delivered: 3, dropped: 0, pending: 0 });
  expect(exported.mock.calls.map(([spans]) => spans.length)).toEqual([2, 1]);
  const [first] = exporter.getFinishedSpans();
  expect(first).toMatchObject({ startTime: [1, 500_250_000], duration: [0, 499_750_000], kind: 0 });
  expect(first?.attributes).toEqual({
    password: expect.stringMatching(/redacted/i),
    cart: '{"items":2}',
    sizes: [1, 2],
  });
  await tracer.shutdown();
  expect(shutdown).toHaveBeenCalledOnce();
});

test('the OTLP exporter delivers every part of a span', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const tracer = tracerWith(new OTLPTraceExporter({ url: `${receiver.url}/v1/traces` }));
  const context = {
    traceId: 'a'.repeat(32),
    spanId: 'b'.repeat(16),
    traceFlags: 1,
    traceState: 'v=1',
    isRemote: true,
  };
  tracer.span('job', { kind: 'consumer', parent: { spanContext: context }, links: [{ context }] }, (span) => {
    span.addEvent('step', { n: 1 }, 5000).setStatus({ code: 'error', message: 'no' });
  });
  expect(await tracer.flush()).toMatchObject({ delivered: 1 });
  expect(receiver.spans).toMatchObject([
    {
      traceId: context.traceId,
      parentSpanId: context.spanId,
      traceState: 'v=1',
      flags: 0x301,
      kind: 'consumer',
      status: { code: 'error', message: 'no' },
      events: [{ name: 'step', time: 5000, attributes: { n: 1 } }],
      links: [{ spanId: context.spanId, traceState: 'v=1' }],
      scope: { name: 'spanloom' },
      resource: { 'service.name': 'shop' },
    },
  ]);
});

test.each([
  ['fails', (_, done) => done({ code: 1 })],
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
  ['never answers', () => {}],
])('an exporter that %s has its spans counted as dropped', async (_, send) => {
  const warned = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => warned.mockRestore());
  const tracer = tracerWith({ export: send }, { timeoutMs: 20, maxQueueSize: 2 });
  for (const name of ['a', 'b', 'c']) tracer.startSpan(name).end();
  await tracer.flush();
  expect(tracer.stats().droppedByReason).toEqual({ queue_full: 1, retries_exhausted: 2 });
  expect(warned.mock.calls.join()).toContain("can't deliver");
});

test('a span processor is refused by name', () => {
  expect(() => fromSpanExporter({ onEnd() {} } as never)).toThrow(/a SpanExporter/);
});

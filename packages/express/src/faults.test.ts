// A real app whose backend fails: the app must not notice, and the counters must tell the truth.
import { createServer } from 'node:http';
import { createTracer } from '@spanloom/core';
import { honeycomb } from '@spanloom/core/honeycomb';
import { otlp } from '@spanloom/core/otlp';
import { sentry } from '@spanloom/core/sentry';
import { snowplow } from '@spanloom/core/snowplow';
import { zipkin } from '@spanloom/core/zipkin';
import { startFaultyBackend } from '@spanloom/testkit/faulty-backend';
import { listen, startProxy } from '@spanloom/testkit/loopback';
import { startReceiver } from '@spanloom/testkit/receiver';
import express from 'express';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { tracingMiddleware } from './index.ts';

/** Each request makes one span, which is known by the order in its path. */
const ORDERS = ['order-a', 'order-b', 'order-c', 'order-d', 'order-e', 'order-f'];
const idsIn = (body) => [...new Set(String(body).match(/order-[a-f]/g))];

/** `final` lists the faults that the protocol doesn't retry, beside 400, 401 and 413. */
const BACKENDS = [
  { name: 'otlp', create: (url, options) => otlp({ url, ...options }), idsIn },
  {
    name: 'otlp over gRPC',
    create: (url, options) => otlp({ url, protocol: 'grpc', ...options }),
    idsIn,
    isGrpc: true,
  },
  { name: 'zipkin', create: (url, options) => zipkin({ url, ...options }), idsIn },
  { name: 'snowplow', create: (url, options) => snowplow({ url, base64: false, ...options }), idsIn },
  {
    name: 'honeycomb',
    create: (url, options) => honeycomb({ url, apiKey: 'test-key', dataset: 'shop', ...options }),
    idsIn,
    acceptance: (count) => JSON.stringify(Array(count).fill({ status: 202 })),
  },
  {
    name: 'sentry',
    create: (url, options) => sentry({ dsn: `${url.replace('//', '//key@')}/1`, ...options }),
    idsIn,
    final: [429],
  },
];

let warnings = [];
beforeEach(() => {
  warnings = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((_format, line) => void warnings.push(line));
  return () => spy.mockRestore();
});

function tracerFor(emitter) {
  const tracer = createTracer({ emitters: [emitter] });
  onTestFinished(() => tracer.shutdown({ timeoutMs: 1 }));
  return tracer;
}

/** Serves the shop, and returns all that a client sees of it. */
async function visitShop(tracer?) {
  const app = express();
  if (tracer) app.use(tracingMiddleware({ tracer }));
  app.get('/orders/order-a', (_req, res) => res.status(402).send('Pay first'));
  app.get('/orders/order-b', (_req, res) => res.write('in ', () => res.end('parts')));
  app.get('/orders/:id', (req, res) => res.cookie('seen', '1').json(req.params));
  const port = await listen(createServer(app));

  const responses = [];
  for (const order of ORDERS) {
    const response = await fetch(`http://127.0.0.1:${port}/orders/${order}`);
    const { date: _date, ...headers } = Object.fromEntries(response.headers);
    responses.push({ status: response.status, headers, body: await response.text() });
  }
  return responses;
}

const until = (condition) => vi.waitUntil(condition, { timeout: 20_000, interval: 5 });

describe.each(BACKENDS)('$name', (protocol) => {
  async function visitDuring(fault, options = {}) {
    const backend = await startFaultyBackend(protocol, fault);
    const onFailure = vi.fn();
    const tracer = tracerFor(protocol.create(backend.url, { batchDelayMs: 20, onFailure, ...options }));
    expect(await visitShop(tracer)).toEqual(await visitShop());

    const counters = () => tracer.stats().emitters[0];
    await until(() => counters().accepted === ORDERS.length);
    return { backend, tracer, counters, onFailure };
  }

  const ALL_DELIVERED = { accepted: 6, delivered: 6, dropped: 0, pending: 0, queueBytes: 0 };
  const passing = ['refuses', 'hangs', 'resets mid-request', 'resets mid-reply', 'answers garbage', 429, 503];

  test.each(passing.filter((fault) => !protocol.final?.includes(fault)))(
    '%s: spans wait, then arrive',
    async (fault) => {
      const { backend, tracer, counters, onFailure } = await visitDuring(
        fault,
        fault === 'hangs' ? { timeoutMs: 400 } : {},
      );
      await until(() => onFailure.mock.calls.length > 0);
      expect(counters()).toMatchObject({ delivered: 0, dropped: 0, pending: 6 });
      expect(warnings[0]).toContain("can't deliver");

      await backend.recover();
      await tracer.flush();
      expect(counters()).toMatchObject(ALL_DELIVERED);
      // An attempt that times out after the recovery is stored and repeated.
      expect([...(fault === 'hangs' ? new Set(backend.stored) : backend.stored)].sort()).toEqual(ORDERS);
    },
  );

  test.each(['answers slowly', 'answers 413 to several records'])(
    '%s: each span arrives once',
    async (fault) => {
      const { backend, tracer, counters } = await visitDuring(fault, { batchDelayMs: 60_000 });
      await tracer.flush();
      expect(counters()).toMatchObject(ALL_DELIVERED);
      expect(backend.stored.sort()).toEqual(ORDERS);
    },
  );

  test.each([400, 401, 413, ...(protocol.final ?? [])])(
    '%s: spans are dropped and counted',
    async (fault) => {
      const { backend, tracer, counters } = await visitDuring(fault);
      await tracer.flush();
      expect(counters()).toMatchObject({ accepted: 6, delivered: 0, dropped: 6, pending: 0, queueBytes: 0 });
      expect(backend.stored).toEqual([]);
      expect(warnings).not.toEqual([]);
    },
  );

  test('a backend that never recovers: shutdown counts what was waiting', async () => {
    const { tracer, counters } = await visitDuring('hangs');
    await tracer.shutdown({ timeoutMs: 50 });
    expect(counters()).toMatchObject({ delivered: 0, pending: 0, droppedByReason: { shutdown: 6 } });
  });
});

describe('losses reported of other exporters', () => {
  async function receive(reply?) {
    const receiver = await startReceiver({ reply });
    onTestFinished(() => receiver.close());
    return receiver;
  }

  test('batches over a 1 MB limit are split, and a refused body is never sent again', async () => {
    const page = { status: 413, headers: { 'content-type': 'text/html' }, body: '<html>Too large</html>' };
    const receiver = await receive(({ body }) => (body.length > 1e6 ? page : undefined));
    const tracer = tracerFor(otlp({ url: receiver.url, maxBatchBytes: 1e7 }));
    const attributes = Object.fromEntries(
      Array.from({ length: 50 }, (_, index) => [`part${index}`, '. '.repeat(500)]),
    );
    for (let index = 0; index < 100; index++) tracer.span(`span ${index}`, { attributes }, () => {});

    expect(await tracer.flush()).toEqual({ delivered: 100, dropped: 0, pending: 0 });
    expect([receiver.spans.length, new Set(receiver.spans.map(({ name }) => name)).size]).toEqual([100, 100]);
    expect(receiver.requests[0].body.length).toBeGreaterThan(5e6);
    const batches = receiver.requests.map(({ spans }) => spans.map(({ name }) => name).join());
    expect(new Set(batches).size).toBe(batches.length);
  });

  test.each(['HTTP_PROXY', 'http_proxy', 'option'])(
    'a proxy set by %s carries the exports',
    async (source) => {
      const [receiver, proxy] = [await receive(), await startProxy({ credentials: 'me:secret' })];
      const url = proxy.url.replace('//', '//me:secret@');
      if (source !== 'option') vi.stubEnv(source, url);
      onTestFinished(() => vi.unstubAllEnvs());
      const tracer = tracerFor(otlp({ url: receiver.url, proxy: source === 'option' ? url : undefined }));
      tracer.span('work', () => {});
      await tracer.flush();
      expect(proxy.requests).toMatchObject([{ line: `POST ${receiver.url}/v1/traces` }]);
      expect(receiver.requests).toMatchObject([
        { headers: { host: new URL(receiver.url).host }, spans: [{ name: 'work' }] },
      ]);
    },
  );

  test('a batch whose first attempt timed out is sent again, with no flush', async () => {
    const receiver = await receive((_request, index) => (index === 0 ? 'hang' : undefined));
    tracerFor(otlp({ url: receiver.url, timeoutMs: 300, batchDelayMs: 0 })).span('work', () => {});
    await receiver.waitForSpans(1);
    expect(receiver.requests[1].body).toEqual(receiver.requests[0].body);
  });
});

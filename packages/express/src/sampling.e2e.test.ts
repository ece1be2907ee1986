import { once } from 'node:events';
import { Agent, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createTracer, type SpanRecord } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { tracingMiddleware } from './index.ts';

const REQUESTS = 20_000;
const TIMEOUT_MS = 180_000;

async function shop(sampling) {
  const emitter = memory();
  const tracer = createTracer({ sampling, emitters: [emitter], outgoing: false });
  const app = express().use(tracingMiddleware({ tracer }));
  app.post('/api/orders', (req, res) => void res.sendStatus(req.query.fail ? 500 : 201));
  app.get('/api/products', (req, res) => {
    if (req.query.slow) tracer.startSpan('query', { startTime: Date.now() - 750 }).end();
    res.end();
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const agent = new Agent({ keepAlive: true });
  onTestFinished(async () => {
    agent.destroy();
    server.close();
    await tracer.shutdown();
  });

  /** The kept request spans. */
  return async (count, method, path, headersOf = (_index) => ({})) => {
    const roots: SpanRecord[] = [];
    const send = (index) =>
      new Promise((resolve, reject) => {
        const options = { host: '127.0.0.1', port, agent, method, path, headers: headersOf(index) };
        request(options, (res) => res.resume().on('end', resolve))
          .on('error', reject)
          .end();
      });
    for (let sent = 0; sent < count; sent += 50) {
      await Promise.all(Array.from({ length: 50 }, (_, index) => send(sent + index)));
      await expect.poll(() => tracer.stats().spansOpen, { interval: 1 }).toBe(0);
      roots.push(...emitter.spans.filter((span) => span.isLocalRoot));
      emitter.clear();
    }
    return roots;
  };
}

/** The margin is over six standard deviations. */
function expectShare(kept, share, traceState) {
  expect(Math.abs(kept.length / REQUESTS - share)).toBeLessThan(0.025);
  expect(new Set(kept.map((span) => span.traceState))).toEqual(new Set([traceState]));
}

test('every failed order is kept, under a cap of a tenth', { timeout: TIMEOUT_MS }, async () => {
  const load = await shop({
    relevant: [{ when: { error: true }, keep: 1 }],
    cost: [{ when: { route: '/api/orders' }, keep: 0.1 }],
  });
  expect((await load(REQUESTS, 'POST', '/api/orders?fail=1')).length).toBe(REQUESTS);
  expectShare(await load(REQUESTS, 'POST', '/api/orders'), 0.1, 'ot=th:e666');
});

test('a quarter of slow requests is kept, under a cap of a half', { timeout: TIMEOUT_MS }, async () => {
  const load = await shop({
    relevant: [{ when: { slowerThanMs: 500 }, keep: 0.25 }],
    cost: [{ when: { route: '/api/products' }, keep: 0.5 }],
  });
  expectShare(await load(REQUESTS, 'GET', '/api/products?slow=1'), 0.25, 'ot=th:c');
  // On a busy machine, a few of these are slow in earnest.
  const quick = (await load(REQUESTS, 'GET', '/api/products')).filter(
    (span) => span.endTime - span.startTime <= 500,
  );
  expectShare(quick, 0.5, 'ot=th:8');
});

test('services at one ratio keep the same traces, at the head or the tail', {
  timeout: TIMEOUT_MS,
}, async () => {
  const ids = Array.from({ length: 1000 }, () => crypto.getRandomValues(Buffer.alloc(16)).toString('hex'));
  const headersOf = (index) => ({ traceparent: `00-${ids[index]}-${'1'.repeat(16)}-03` });
  const atHead = { sampler: { type: 'ratio', ratio: 0.3, parentBased: false } };
  const kept: string[][] = [];
  for (const sampling of [atHead, atHead, { cost: [{ keep: 0.3 }] }]) {
    const load = await shop(sampling);
    kept.push((await load(ids.length, 'GET', '/api/products', headersOf)).map((span) => span.traceId).sort());
  }
  expect(Math.abs(Number(kept[0]?.length) - 300)).toBeLessThan(100);
  expect(kept[1]).toEqual(kept[0]);
  expect(kept[2]).toEqual(kept[0]);
});

import { connect } from 'node:net';
import { traceAgent } from '@spanloom/agent';
import { otlp } from '@spanloom/core/otlp';
import { startReceiver } from '@spanloom/testkit/receiver';
import { describe, expect, it, onTestFinished } from 'vitest';
import { listen, rig } from '../test/rig.ts';
import { enableMetrics } from './index.ts';

const REQUESTS = 'http.server.request.duration';
const SPANS = 'spanloom.span.duration';
const ONLY_ERRORS = { relevant: [{ when: { error: true }, keep: 1 }], cost: [{ keep: 0 }] };

describe.each([0, 0.5, 1])('at a sampling ratio of %s', (ratio) => {
  it('counts every request and span, but ignored ones', async () => {
    const { tracer, serve, histogram, metrics } = rig({ sampling: { ratio } });
    const get = await serve((req, res) => {
      tracer.span('load', () => {});
      res.writeHead(Number(req.url?.slice(-3)) || 200).end();
    });
    for (const path of ['/health', '/items/1', '/items/2', '/items/404', '/items/503']) await get(path);

    const route = { 'http.request.method': 'GET', 'http.route': '/items/:id' };
    await expect
      .poll(() => histogram(REQUESTS).map(({ attributes, count }) => [attributes, count]))
      .toEqual([
        [{ ...route, 'http.response.status_code': 200 }, 2],
        [{ ...route, 'http.response.status_code': 404 }, 1],
        [{ ...route, 'http.response.status_code': 503, 'error.type': '503' }, 1],
      ]);
    expect(metrics.operations()).toMatchObject([
      { name: 'GET /items/:id', kind: 'request', count: 4, errors: 1 },
      { name: 'load', kind: 'internal', count: 4, errors: 0 },
    ]);
  });

  it("counts tokens and cost by model, for this tracer's calls only", () => {
    const { tracer, histogram, numbers, sent } = rig({ sampling: { ratio } });
    const other = rig();
    const prices = { small: { input: 2, output: 8 } };
    const reply = {
      object: 'chat.completion',
      choices: [],
      usage: { prompt_tokens: 1000, completion_tokens: 500 },
    };
    for (let n = 0; n < 4; n++)
      traceAgent('support', { tracer, prices }, (run) => run.llm({ model: 'small' }, () => reply));
    other.took('unrelated', 1);

    const tokens = histogram('gen_ai.client.token.usage');
    expect(tokens).toMatchObject([
      { attributes: { 'gen_ai.request.model': 'small', 'gen_ai.token.type': 'input' }, sum: 4000 },
      { attributes: { 'gen_ai.operation.name': 'chat', 'gen_ai.token.type': 'output' }, sum: 2000 },
    ]);
    expect(tokens[0]?.exemplars.at(0)?.traceId).toBe(sent.spans.at(-1)?.traceId);
    expect(histogram('gen_ai.client.operation.duration')).toMatchObject([{ count: 4 }]);
    expect(numbers('spanloom.gen_ai.cost_usd')[0]?.value).toBeCloseTo(0.024, 9);
    expect(other.histogram('gen_ai.client.token.usage')).toEqual([]);
  });
});

describe('series', () => {
  it('puts a value on a bound in that bucket', () => {
    const { took, histogram } = rig();
    for (const ms of [1, 2, 400_000]) took('work', ms);
    const [point] = histogram(SPANS);
    expect(point).toMatchObject({ count: 3, min: 0.001, max: 400, sum: 400.003 });
    expect(point?.counts).toEqual([0, 1, 1, ...Array(17).fill(0), 1]);
  });

  it('keeps kinds and outcomes apart', () => {
    const { tracer, histogram } = rig();
    for (const kind of ['internal', 'server', 'client', 'producer', 'consumer'] as const)
      for (const code of ['ok', 'error', 'ok', 'error'] as const)
        tracer.startSpan('work', { kind }).setStatus({ code }).end();
    expect(histogram(SPANS).map(({ count }) => count)).toEqual(Array(10).fill(2));
  });

  it('counts names past the cap in one overflow series, and known names as before', () => {
    const { took, histogram } = rig({ sampling: { ratio: 0 } }, { maxSeries: 2 });
    for (let n = 0; n < 3000; n++) took(`order ${n % 1500}`, 1);
    expect(histogram(SPANS)).toMatchObject([
      { attributes: { 'span.name': 'order 0' }, count: 2 },
      { attributes: { 'span.name': 'order 1' }, count: 2 },
      { attributes: { 'otel.metric.overflow': true }, count: 2996 },
    ]);
  });

  it('cuts a long name', () => {
    const { took, histogram } = rig();
    for (const end of 'ab') took('long '.repeat(100) + end, 1);
    expect(histogram(SPANS)).toMatchObject([
      {
        count: 2,
        attributes: { 'span.name': 'long '.repeat(100).slice(0, 256) },
        exemplars: [{ value: 0.001 }],
      },
    ]);
  });
});

describe('exemplars', () => {
  it('point only at spans that tail sampling kept', async () => {
    const { tracer, metrics, serve, sent, histogram } = rig({ sampling: ONLY_ERRORS });
    const sizes = metrics.histogram('cart.size');
    const get = await serve((req, res) => {
      tracer.span('load', () => sizes.record(1));
      res.writeHead(req.url === '/fail' ? 500 : 200).end();
    });
    for (const path of ['/ok', '/fail', '/ok']) await get(path);
    await expect.poll(() => metrics.busiest().map(({ count }) => count)).toEqual([3, 3]);

    const ids = (name: string) =>
      histogram(name).map(({ exemplars }) => exemplars.map(({ traceId, spanId }) => [traceId, spanId]));
    const [load, request] = sent.spans.map(({ traceId, spanId }) => [traceId, spanId]);
    expect(sent.spans).toHaveLength(2);
    expect(ids(REQUESTS)).toEqual([[], [request]]);
    expect(ids(SPANS)).toEqual([[load]]);
    expect(ids('cart.size')).toEqual([[load]]);
  });

  it('skip a span that beforeSend dropped', () => {
    const { took, histogram } = rig({ beforeSend: () => null });
    took('work', 1);
    expect(histogram(SPANS)).toMatchObject([{ count: 1, exemplars: [] }]);
  });
});

describe('in the process', () => {
  it('ranks operations', () => {
    const { took, metrics } = rig();
    for (let n = 1; n <= 100; n++) took('busy', n, n <= 10);
    took('slow', 900);
    took('broken', 1, true);
    took('broken', 3);
    const names = (operations: { name: string }[]) => operations.map(({ name }) => name);
    expect(names(metrics.slowest(2))).toEqual(['slow', 'busy']);
    expect(names(metrics.busiest())).toEqual(['busy', 'broken', 'slow']);
    expect(names(metrics.mostFailing())).toEqual(['broken', 'busy']);
    const near = (value: number) => expect.closeTo(value);
    expect(metrics.busiest(1)).toMatchObject([
      {
        errorRate: 0.1,
        meanMs: near(50.5),
        minMs: 1,
        maxMs: 100,
        p50Ms: near(50),
        p95Ms: near(95),
        p99Ms: near(99),
      },
    ]);
  });

  it('sees a blocked event loop, and memory', async () => {
    const { metrics } = rig();
    const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 90);
    await expect
      .poll(() => block() && metrics.health().eventLoopDelayMs?.max, { timeout: 5000 })
      .toBeGreaterThan(60);
    expect(metrics.health().memory?.rssBytes).toBeGreaterThan(1e6);
  });

  it('counts requests in flight, until they are answered or their connection breaks', async () => {
    const { metrics } = rig();
    const url = new URL(await listen((req, res) => req.url === '/now' && res.end()));
    const socket = connect(Number(url.port), url.hostname);
    socket.write(
      ['/now', '/never', '/never'].map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`).join(''),
    );
    await expect.poll(() => metrics.health().requestsInFlight).toBe(2);
    socket.resume().destroy();
    await expect.poll(() => metrics.health().requestsInFlight).toBe(0);
  });

  it('keeps recent spans only while switched on, newest first', () => {
    const { took, metrics } = rig();
    const names = (filter = {}) => metrics.recent.list(filter).map(({ name }) => name);
    took('before', 1);
    expect(names()).toEqual([]);
    metrics.recent.start({ maxSpans: 3 });
    for (const [index, name] of [...'abcd'].entries()) took(name, index, name === 'c');
    metrics.recent.stop();
    took('after', 1);
    expect(names()).toEqual(['d', 'c', 'b']);
    expect([{ failed: true }, { slowerThanMs: 2 }, { name: 'b' }, { limit: 1 }].map(names)).toEqual([
      ['c'],
      ['d'],
      ['b'],
      ['d'],
    ]);
    metrics.recent.clear();
    metrics.recent.start();
    took('again', 1);
    expect(names()).toEqual(['again']);
  });

  it('bounds recent spans in bytes', () => {
    const { tracer, metrics } = rig();
    metrics.recent.start({ maxBytes: 10_000 });
    for (let n = 0; n < 50; n++) tracer.startSpan(`s${n}`).setAttribute('text', 'word '.repeat(200)).end();
    expect(metrics.recent.list().length).toBeLessThan(10);
    expect(metrics.recent.list()[0]?.name).toBe('s49');
  });
});

describe('enableMetrics', () => {
  it('counts once however often it is called, and starts afresh after disable()', () => {
    const { tracer, metrics, took } = rig();
    expect(enableMetrics({ tracer })).toBe(metrics);
    took('work', 1);
    metrics.disable();
    took('work', 1);
    expect(metrics.operations()).toMatchObject([{ count: 1 }]);
    const again = enableMetrics({ tracer });
    expect(again.operations()).toEqual([]);
    again.disable();
  });

  it('pushes to an OTLP emitter, unless told not to', async () => {
    const receiver = await startReceiver();
    onTestFinished(() => receiver.close());
    const { tracer, took } = rig({ emitters: [otlp({ url: receiver.url })] });
    const pushes = () => receiver.metrics.filter(({ name }) => name === SPANS);
    took('work', 1);
    await tracer.flush();
    expect(pushes()).toMatchObject([{ points: [{ count: 1, attributes: { 'span.name': 'work' } }] }]);

    enableMetrics({ tracer, push: false });
    enableMetrics({ tracer });
    await tracer.flush();
    expect(pushes()).toHaveLength(1);

    enableMetrics({ tracer, push: { intervalMs: 50 } });
    await expect.poll(() => pushes().length, { timeout: 10_000 }).toBeGreaterThan(1);
  });

  it('names a bad option', () => {
    expect(() => enableMetrics({ push: { intervalMs: 0 } })).toThrow('options.push must be');
    expect(() => enableMetrics({ maxSeries: 0 })).toThrow(
      'options.maxSeries must be a whole number, 1 or more',
    );
  });
});

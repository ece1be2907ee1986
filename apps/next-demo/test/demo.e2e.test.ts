import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { build, copyDemo, run, serve } from './apps.ts';

const CALLER = { traceId: 'ab'.repeat(16), spanId: 'cd'.repeat(8) };
const NEVER = { OTEL_BSP_SCHEDULE_DELAY: '600000' };

// Calls Next with no server, and is gone the moment that its background promises have settled.
const SERVERLESS_HOST = `
import { IncomingMessage, ServerResponse } from 'node:http';
import { Duplex } from 'node:stream';
import next from 'next';
const pending = [];
globalThis[Symbol.for('@next/request-context')] = { get: () => ({ waitUntil: (promise) => pending.push(promise) }) };
const app = next({ dev: false });
await app.prepare();
const socket = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() });
const req = Object.assign(new IncomingMessage(socket), {
  method: 'GET',
  url: '/api/stream?page=2',
  headers: { host: 'shop.test', traceparent: '00-${CALLER.traceId}-${CALLER.spanId}-01' },
});
req.push(null);
const res = new ServerResponse(req);
res.assignSocket(socket);
res.on('finish', () => res.emit('close'));
await app.getRequestHandler()(req, res);
while (pending.length > 0) await pending.shift();
process.kill(process.pid, 'SIGKILL');
`;

type App = Awaited<ReturnType<typeof serve>>;

/** What holds in production and in development alike. */
function requestBehaviours(app: () => App) {
  test('makes one tidy trace for a page', async () => {
    const { spans, request, named } = await app().trace('/posts/hello?page=2&token=hunter2hunter2');
    expect(spans.map((span) => span.name).sort()).toEqual([
      'GET /posts/[slug]',
      'load post',
      'render route (app) /posts/[slug]',
    ]);
    expect(request.attributes).toMatchObject({
      'http.request.method': 'GET',
      'http.route': '/posts/[slug]',
      'url.path': '/posts/hello',
      'http.response.status_code': 200,
    });
    expect(named('load post').parentSpanId).toBe(named('render route (app) /posts/[slug]').spanId);
    expect(JSON.stringify(spans)).not.toMatch(/hunter2|http\.target/);
  });

  test("counts a proxied request once, in its caller's trace", async () => {
    const traceparent = `00-${CALLER.traceId}-${CALLER.spanId}-01`;
    const { requests, named, failed } = await app().trace('/account/7', { headers: { traceparent } });
    expect(requests).toMatchObject([
      {
        name: 'GET /account/[id]',
        traceId: CALLER.traceId,
        parentSpanId: CALLER.spanId,
        attributes: { 'account.id': '7' },
        events: [],
      },
    ]);
    expect(named('middleware GET').parentSpanId).toBe(requests[0].spanId);
    expect(named('check access').parentSpanId).toBe(named('middleware GET').spanId);
    expect(failed).toEqual([]);
  });

  test.each(['/api/relay', '/api/edge'])('records a fetch from %s once, with headers', async (path) => {
    const { spans, body, named, requests } = await app().trace(path);
    const calls = spans.filter((span) => span.kind === 'client');
    expect(calls).toMatchObject([{ name: 'GET', parentSpanId: named('relay').spanId }]);
    expect(body).toContain(`${calls[0].traceId}-${calls[0].spanId}`);
    expect(requests).toMatchObject([{ name: `GET ${path}` }]);
    expect(JSON.stringify(spans)).not.toContain('hunter2');
  });

  test.each([
    ['/posts/moved', 307],
    ['/posts/missing', 404],
  ])('takes %s for no error', async (path, status) => {
    const { request, failed, spans, named } = await app().trace(path);
    expect(request).toMatchObject({
      name: 'GET /posts/[slug]',
      attributes: { 'http.response.status_code': status },
    });
    expect(named('load post')).toBeDefined();
    expect([failed, spans.flatMap((span) => span.events)]).toEqual([[], []]);
  });
}

describe.each([16, 15] as const)('next start, version %i', (major) => {
  let dir: string;
  let printed: string;
  let app: App;
  beforeAll(async () => {
    dir = copyDemo(`demo-${major}`, major);
    printed = await build(dir);
    app = await serve(dir, 'start');
  });
  afterAll(() => app?.stop());

  requestBehaviours(() => app);

  test('builds for the edge with no Node module', () => {
    expect(printed).toContain('/api/edge');
    expect(printed).not.toMatch(/not supported in the Edge Runtime/i);
  });

  test('keeps a traced page static, and names its requests', async () => {
    expect(printed).toMatch(/○ \/\s/);
    const { headers, spans } = await app.trace('/');
    expect(headers.get('x-nextjs-cache')).toBe('HIT');
    expect(spans.map((span) => span.name)).toEqual(['GET /']);
  });

  test.each([
    ['/posts', '/posts/[slug]'],
    ['/legacy', '/legacy/[slug]'],
    ['/api/legacy', '/api/legacy/[id]'],
  ])('gives 50 paths under %s one name', async (prefix, route) => {
    const traces = await Promise.all(Array.from({ length: 50 }, (_, n) => app.trace(`${prefix}/slug${n}`)));
    expect(traces.flatMap(({ requests }) => requests.map((span) => span.name))).toEqual(
      Array(50).fill(`GET ${route}`),
    );
    expect(traces.flatMap(({ spans }) => spans.map((span) => span.name)).join()).not.toMatch(/slug\d/);
  });

  test.each([
    ['GET', '/posts/broken', '/posts/[slug]'],
    ['POST', '/api/relay', '/api/relay'],
    ['GET', '/api/legacy/broken', '/api/legacy/[id]'],
  ])('records the error of %s %s once', async (method, path, route) => {
    const { request } = await app.trace(path, { method });
    expect(request).toMatchObject({
      name: `${method} ${route}`,
      status: { code: 'error' },
      attributes: { 'error.type': 'RangeError', 'http.response.status_code': 500 },
      events: [{ name: 'exception' }],
    });
  });

  test('credits an unknown path, and an answer of the proxy, to no route', async () => {
    expect(await app.trace('/nowhere?a=1')).toMatchObject({
      status: 404,
      requests: [{ name: 'GET' }],
      failed: [],
    });
    expect(await app.trace('/account/7?denied')).toMatchObject({ status: 403, requests: [{ name: 'GET' }] });
  });

  test('traces server actions from a browser, and fails only the one that threw', async () => {
    const browser = await chromium.launch({
      executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
      ],
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    async function submit(item: string) {
      await page.goto(`${app.url}/order`);
      await page.waitForFunction(() =>
        Object.keys(document.forms[0]).some((key) => key.startsWith('__react')),
      );
      const answered = page.waitForResponse((response) => response.request().method() === 'POST');
      await page.click(`button[value=${item}]`);
      const response = await answered;
      const trace = await app.spansOf(response.headers()['x-trace-id']);
      expect(trace.requests.find((span) => !span.parentSpanId)).toMatchObject({
        name: 'POST /order',
        attributes: { 'next.action': true },
      });
      expect(trace.named('place order')).toBeDefined();
      return { status: response.status(), failed: trace.failed };
    }
    expect((await submit('book')).failed).toEqual([]);
    await page.waitForURL('**/posts/thanks');
    expect(await submit('missing')).toEqual({ status: 404, failed: [] });
    expect(await submit('broken')).toEqual({
      status: 500,
      failed: expect.arrayContaining(['place order', 'POST /order']),
    });
    expect(JSON.stringify(app.receiver.spans.map((span) => span.attributes))).not.toContain('/_next/static');
  });

  test("uses the instrumentation file's options everywhere, and sends each span once", async () => {
    await (await app.send('/api/health')).text();
    await app.trace('/legacy/last');
    const { spans } = app.receiver;
    expect(spans.filter((span) => span.name.includes('health'))).toEqual([]);
    expect(new Set(spans.map((span) => span.resource['service.name']))).toEqual(new Set(['next-demo']));
    expect(new Set(spans.map((span) => span.spanId)).size).toBe(spans.length);
  });

  test('delivers a request in flight, and what follows it, on SIGTERM', async () => {
    const ending = await serve(dir, 'start', NEVER);
    const response = await ending.send('/api/stream', { headers: { connection: 'close' } });
    expect(ending.receiver.spans).toEqual([]);
    await Promise.all([ending.stop(), response.text()]);
    expect(ending.receiver.spans.map((span) => span.name)).toEqual(
      expect.arrayContaining(['GET /api/stream', 'early', 'late', 'afterwards']),
    );
  });

  test('delivers early and late spans before a serverless host freezes', async () => {
    writeFileSync(join(dir, 'host.mjs'), SERVERLESS_HOST);
    const host = await run(dir, ['host.mjs'], { ...NEVER, NODE_ENV: 'production' });
    onTestFinished(host.stop);
    expect(await host.exited, host.output()).toEqual([null, 'SIGKILL']);
    const spans = host.receiver.spans.filter((span) => span.traceId === CALLER.traceId);
    expect(spans.map((span) => span.name)).toEqual(expect.arrayContaining(['early', 'late', 'afterwards']));
    expect(spans.filter((span) => span.kind === 'server')).toMatchObject([
      {
        name: 'GET /api/stream',
        parentSpanId: CALLER.spanId,
        attributes: {
          'server.address': 'shop.test',
          'url.query': 'page=2',
          'http.response.status_code': 200,
        },
      },
    ]);
  });
});

describe.each([16, 15] as const)('next dev, version %i', (major) => {
  let app: App;
  beforeAll(async () => {
    app = await serve(copyDemo(`dev-${major}`, major), 'dev');
  });
  afterAll(() => app?.stop());

  requestBehaviours(() => app);
});

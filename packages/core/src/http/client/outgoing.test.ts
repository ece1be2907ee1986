import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { createTracer, withBaggage } from '../../index.ts';
import { memory } from '../../memory.ts';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const httpCanInject = major > 22 || (major === 22 && minor >= 12);

const TRACE = 'a'.repeat(32);
const incoming = (flags: string) => ({
  traceparent: `00-${TRACE}-${'b'.repeat(16)}-${flags}`,
  tracestate: 'vendor=1',
});

let received: NodeJS.Dict<string[]>[] = [];
let port = 0;
let origin = '';

const server = http.createServer((request, response) => {
  received.push(request.headersDistinct);
  const [, action, argument] = (request.url ?? '').split('/');
  if (action === 'status') response.writeHead(Number(argument)).end();
  else if (action === 'hangup') request.socket.destroy();
  else if (action === 'endless') response.write('start');
  else if (action === 'hints')
    response.writeEarlyHints({ link: '</a.css>; rel=preload' }, () => response.end());
  else if (action === 'hop') response.writeHead(302, { location: argument === '1' ? '2' : '/#top' }).end();
  else if (action !== 'silent') response.end('ok');
});
server.on('upgrade', (request, socket) => {
  received.push(request.headersDistinct);
  socket.end('HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n');
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  port = (server.address() as AddressInfo).port;
  origin = `http://127.0.0.1:${port}`;
});
beforeEach(() => {
  received = [];
});
afterAll(() => server.close().closeAllConnections());

function setUp(options: Parameters<typeof createTracer>[0] = {}) {
  const emitter = memory();
  const tracer = createTracer({ ...options, emitters: [emitter] });
  return { tracer, calls: () => emitter.spans.filter((span) => span.kind === 'client') };
}

interface CallOptions {
  method?: string;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

const viaFetch = (url: string, options: CallOptions = {}): Promise<unknown> => fetch(url, options);
const viaHttp = (url: string, options: http.RequestOptions = {}): Promise<unknown> =>
  once(http.request(url, options).end(), 'response');
const arrival = () => once(server, 'request');

describe.each([
  { name: 'fetch', call: viaFetch, injects: true },
  { name: 'node:http', call: viaHttp, injects: httpCanInject },
])('$name', ({ call, injects }) => {
  test('makes one client span, with the stable attributes', async () => {
    const { tracer, calls } = setUp();
    const parent = await tracer.span('job', async (span) => {
      await call(`${origin}/items?page=2`, { method: 'POST' });
      return span.spanContext();
    });
    expect(calls()).toMatchObject([{ name: 'POST', parentSpanId: parent.spanId, status: { code: 'unset' } }]);
    expect(calls()[0]?.attributes).toEqual({
      'http.request.method': 'POST',
      'http.response.status_code': 200,
      'url.full': `${origin}/items?page=2`,
      'server.address': '127.0.0.1',
      'server.port': port,
      'network.peer.address': '127.0.0.1',
      'network.peer.port': port,
      'network.protocol.version': '1.1',
    });
    expect(received[0]?.traceparent).toEqual(
      injects ? [`00-${parent.traceId}-${calls()[0]?.spanId}-03`] : undefined,
    );
  });

  test('keeps secrets in the URL out of the span', async () => {
    const { tracer, calls } = setUp();
    await tracer.span('job', () => call(`${origin}/?token=hunter2&sig=hunter2`));
    expect(calls()).toHaveLength(1);
    expect(JSON.stringify(calls())).not.toContain('hunter2');
  });

  test('does nothing outside a trace, or when turned off', async () => {
    const { tracer, calls } = setUp({ outgoing: false });
    const other = setUp();
    await call(origin);
    await tracer.span('job', () => call(origin));
    expect([...calls(), ...other.calls()]).toEqual([]);
    expect(received.map((headers) => headers.traceparent)).toEqual([undefined, undefined]);
  });

  test.runIf(injects)('passes on an unsampled trace, with a fresh parent id each time', async () => {
    const { tracer, calls } = setUp();
    await tracer.span('job', { parent: tracer.extract(incoming('02')) }, () =>
      withBaggage({ tenant: 'a b' }, () => Promise.all([call(origin), call(origin)])),
    );
    const expected = {
      traceparent: [expect.stringMatching(`^00-${TRACE}-(?!b{16})[0-9a-f]{16}-02$`)],
      tracestate: ['vendor=1'],
      baggage: ['tenant=a%20b'],
    };
    expect(received).toMatchObject([expected, expected]);
    expect(received[0]?.traceparent).not.toEqual(received[1]?.traceparent);
    expect(calls()).toEqual([]);
  });

  test("leaves the app's own headers alone", async () => {
    const { tracer } = setUp();
    const own = `00-${'c'.repeat(32)}-${'d'.repeat(16)}-01`;
    await tracer.span('job', { parent: tracer.extract({ ...incoming('01'), baggage: 'a=1' }) }, () =>
      call(origin, { headers: { TraceParent: own, Baggage: 'own=1' } }),
    );
    expect(received).toMatchObject([{ traceparent: [own], baggage: ['own=1'] }]);
    expect(received[0]?.tracestate).toBeUndefined();
  });

  test('carries the headers from inject() once', async () => {
    const { tracer } = setUp();
    await tracer.span('job', { parent: tracer.extract(incoming('01')) }, () =>
      call(origin, { headers: tracer.inject() }),
    );
    expect(received).toMatchObject([
      { traceparent: [expect.stringContaining(TRACE)], tracestate: ['vendor=1'] },
    ]);
  });

  test.runIf(injects)('sends headers only to the hosts in propagateTo', async () => {
    for (const propagateTo of [[`127.0.0.1:${port}`], [`127.0.0.1:${port - 1}`], []]) {
      const { tracer, calls } = setUp({ propagateTo });
      await tracer.span('job', () => call(origin));
      expect(calls()).toHaveLength(1);
    }
    expect(received.map((headers) => 'traceparent' in headers)).toEqual([true, false, false]);
  });

  test('gives concurrent calls their own parents', async () => {
    const { tracer, calls } = setUp();
    const job = () => tracer.span('job', (span) => call(`${origin}/${span.spanContext().spanId}`));
    for (let round = 0; round < 2; round++) await Promise.all([job(), job(), job()]);
    expect(calls()).toHaveLength(6);
    for (const span of calls()) expect(span.attributes['url.full']).toBe(`${origin}/${span.parentSpanId}`);
  });

  test.each([404, 503])('takes status %i for an error', async (status) => {
    const { tracer, calls } = setUp();
    await tracer.span('job', () => call(`${origin}/status/${status}`));
    expect(calls()).toMatchObject([{ status: { code: 'error' }, attributes: { 'error.type': `${status}` } }]);
  });

  test('names an unknown method HTTP', async () => {
    const { tracer, calls } = setUp();
    await tracer.span('job', () => call(origin, { method: 'PURGE' }));
    const attributes = { 'http.request.method': '_OTHER', 'http.request.method_original': 'PURGE' };
    expect(calls()).toMatchObject([{ name: 'HTTP', attributes }]);
  });

  test.each(['endless', 'hints'])("ends on the final response's headers: %s", async (action) => {
    const { tracer, calls } = setUp();
    await tracer.span('job', () => call(`${origin}/${action}`));
    expect(calls()).toMatchObject([{ attributes: { 'http.response.status_code': 200 } }]);
  });

  test('records a server that hangs up', async () => {
    const { tracer, calls } = setUp();
    await expect(tracer.span('job', () => call(`${origin}/hangup`))).rejects.toThrow();
    const attributes = { 'error.type': expect.stringMatching(/^(ECONNRESET|UND_ERR_SOCKET)$/) };
    expect(calls()).toMatchObject([
      { status: { code: 'error' }, attributes, events: [{ name: 'exception' }] },
    ]);
  });

  test('records a refused connection', async () => {
    const closed = http.createServer();
    await once(closed.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(closed.address() as AddressInfo).port}`;
    await once(closed.close(), 'close');
    const { tracer, calls } = setUp();
    await expect(tracer.span('job', () => call(url))).rejects.toThrow();
    expect(calls()).toMatchObject([
      { status: { code: 'error' }, attributes: { 'error.type': 'ECONNREFUSED' } },
    ]);
  });

  test.each([
    ['an abort', undefined, 'unset', { 'spanloom.aborted': true }],
    ['an abort with a reason', 'not needed', 'unset', { 'spanloom.aborted': true }],
    ['a timeout', new DOMException('late', 'TimeoutError'), 'error', { 'error.type': 'TimeoutError' }],
  ])('tells %s from the rest', async (_, reason, code, attributes) => {
    const { tracer, calls } = setUp();
    const controller = new AbortController();
    const done = tracer
      .span('job', () => call(`${origin}/silent`, { signal: controller.signal }))
      .catch(() => {});
    await arrival();
    controller.abort(reason);
    await done;
    await vi.waitFor(() => expect(calls()).toMatchObject([{ status: { code }, attributes }]), 10_000);
  });
});

test('fetch makes a span for each redirect, and counts them', async () => {
  const { tracer, calls } = setUp();
  await tracer.span('job', () => fetch(`${origin}/hop/1`));
  expect(calls().map((span) => span.attributes['http.request.resend_count'])).toEqual([undefined, 1, 2]);
  expect(received.map((headers) => headers.traceparent)).toEqual(
    calls().map((span) => [`00-${span.traceId}-${span.spanId}-03`]),
  );
});

test.runIf('WebSocket' in globalThis)('a WebSocket leaves no span open', async () => {
  const { tracer, calls } = setUp();
  await tracer.span('job', () => once(new WebSocket(`ws://127.0.0.1:${port}`), 'error'));
  expect(calls()).toMatchObject([{ status: { code: 'unset' } }]);
  expect(received[0]?.traceparent).toHaveLength(1);
});

describe('node:http alone', () => {
  test('records an upgrade', async () => {
    const { tracer, calls } = setUp();
    const headers = { connection: 'upgrade', upgrade: 'websocket' };
    const [, socket] = await tracer.span('job', () => once(http.get(origin, { headers }), 'upgrade'));
    socket.destroy();
    expect(calls()).toMatchObject([
      { status: { code: 'unset' }, attributes: { 'http.response.status_code': 101 } },
    ]);
  });

  test.each([
    ['is no error', false, 'unset'],
    ['on a timeout is an error', true, 'error'],
  ])('destroy() %s', async (_, timesOut, code) => {
    const { tracer, calls } = setUp();
    const request = tracer.span('job', () => http.get(`${origin}/silent`));
    await arrival();
    if (timesOut) await once(request.setTimeout(1), 'timeout');
    await once(request.destroy(), 'error');
    expect(calls()).toMatchObject([{ status: { code } }]);
  });

  test('adds no listener that changes what Node does', async () => {
    const { tracer, calls } = setUp();
    const request = tracer.span('job', () => http.get(origin));
    await new Promise((resolve) => request.on('close', resolve));
    expect(calls()).toHaveLength(1);
    for (const event of ['error', 'response', 'upgrade', 'connect'])
      expect(request.listenerCount(event)).toBe(0);
  });

  test.each([
    ['replaced', { host: 'shop.example' }],
    ['in an array', ['host', 'shop.example']],
  ])('finds the real server when the Host header is %s', async (_, headers) => {
    const { tracer, calls } = setUp();
    await tracer.span('job', () => viaHttp(origin, { headers }));
    expect(calls()).toMatchObject([{ attributes: { 'url.full': `${origin}/`, 'server.port': port } }]);
  });

  test('names the server behind a proxy, without its password', async () => {
    const { tracer, calls } = setUp();
    await tracer.span('job', () => viaHttp(origin, { path: 'http://me:hunter2@shop.example/a' }));
    const attributes = { 'url.full': 'http://shop.example/a', 'server.port': 80, 'network.peer.port': port };
    expect(calls()).toMatchObject([{ attributes }]);
  });

  test('keeps the parents of requests that wait for a socket', async () => {
    const { tracer, calls } = setUp();
    for (const keepAlive of [true, false]) {
      const agent = new http.Agent({ keepAlive, maxSockets: 1 });
      const job = () =>
        tracer.span('job', (span) =>
          once(
            http.get(`${origin}/${span.spanContext().spanId}`, { agent }, (res) => res.resume()),
            'close',
          ),
        );
      await Promise.all([job(), job(), job()]);
      agent.destroy();
    }
    expect(calls()).toHaveLength(6);
    for (const span of calls()) expect(span.attributes['url.full']).toBe(`${origin}/${span.parentSpanId}`);
  });
});

import { trace } from '@opentelemetry/api';
import { createTracer, init, shutdown, span } from '@spanloom/core';
import { traceFetch } from '@spanloom/core/adapter';
import { memory } from '@spanloom/core/memory';
import { otlp } from '@spanloom/core/otlp';
import { startReceiver } from '@spanloom/testkit/receiver';
import { expect, onTestFinished, test } from 'vitest';
import { createRegister, onRequestError } from './index.ts';

function recorded(options = {}) {
  const emitter = memory();
  const tracer = init({ ...options, emitters: [emitter] });
  return () => tracer.flush().then(() => emitter.spans);
}

test('refuses a bad option by name', () => {
  expect(() => createRegister({ steps: 'some' })).toThrow('options.steps');
  expect(() => createRegister({ ignore: 'health' })).toThrow('options.ignore');
  expect(() => createRegister({ init: {}, tracer: createTracer({ emitters: [] }) })).toThrow('not both');
});

test.each([
  ['NEXT_REDIRECT;replace;/login;307;', 'unset'],
  ['NEXT_HTTP_ERROR_FALLBACK;404', 'unset'],
  ['DYNAMIC_SERVER_USAGE', 'unset'],
  ['NEXT_REDIRECTED', 'error'],
  ['2718281828', 'error'],
])('rethrows the digest %s through span(), with the status %s', async (digest, code) => {
  const spans = recorded();
  const thrown = Object.assign(new Error('thrown'), { digest });
  await expect(span('action', () => Promise.reject(thrown))).rejects.toBe(thrown);
  expect(await spans()).toMatchObject([{ status: { code } }]);
});

test('gives an error outside a request a span of its own', async () => {
  const spans = recorded();
  onRequestError(
    new RangeError('stale'),
    { headers: {} },
    { routePath: '/posts/[slug]', routeType: 'render' },
  );
  expect(await spans()).toMatchObject([
    { name: 'render error', attributes: { 'next.route': '/posts/[slug]', 'error.type': 'RangeError' } },
  ]);
});

test.each([
  [['127.0.0.1'], true],
  [['elsewhere.test'], false],
])("traces the edge runtime's fetch, and propagates to %j alone", async (propagateTo, isSent) => {
  const spans = recorded({ propagateTo });
  // A stand-in, as Node's own fetch is traced already.
  const send = traceFetch(async (input, options) => Response.json([...new Request(input, options).headers]));
  const request = new Request('http://127.0.0.1/items?token=hunter2', { headers: { 'x-own': 'kept' } });
  const headers = Object.fromEntries(await (await span('page', () => send(request))).json());
  const call = (await spans()).find((record) => record.kind === 'client');
  expect(call).toMatchObject({ name: 'GET', attributes: { 'http.response.status_code': 200 } });
  expect(JSON.stringify(call)).not.toContain('hunter2');
  expect(headers).toEqual({
    'x-own': 'kept',
    traceparent: isSent ? expect.stringContaining(call.spanId) : undefined,
  });
});

test("the edge runtime's fetch still takes a Request for its options", async () => {
  recorded();
  const send = traceFetch(async (input, options) => {
    const sent = new Request(input, options);
    return Response.json([sent.method, await sent.text(), [...sent.headers.keys()]]);
  });
  const incoming = new Request('http://127.0.0.1/in', { method: 'PUT', body: 'kept' });
  const response = await span('proxy', () => send('http://127.0.0.1/out', incoming));
  expect(await response.json()).toEqual(['PUT', 'kept', ['content-type', 'traceparent']]);
});

test('register() may run again, and each span is still sent once', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const register = createRegister({ init: { service: 'shop', emitters: [otlp({ url: receiver.url })] } });
  for (const name of ['first', 'second']) {
    register();
    trace.getTracer('handler').startSpan(name).end();
  }
  await shutdown();
  expect(receiver.spans.map(({ name, resource }) => [name, resource['service.name']])).toEqual([
    ['first', 'shop'],
    ['second', 'shop'],
  ]);
});

test("the edge runtime's fetch returns a redirect whose location does not parse", async () => {
  recorded();
  const headers = { location: `http://${'A'.repeat(20_000)}.test/` };
  const send = traceFetch(async () => new Response(null, { status: 302, headers }));
  expect((await span('page', () => send('http://127.0.0.1/'))).status).toBe(302);
});

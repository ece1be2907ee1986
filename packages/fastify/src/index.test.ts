import { once } from 'node:events';
import { connect } from 'node:http2';
import websocket from '@fastify/websocket';
import { createTracer, span } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { otlp } from '@spanloom/core/otlp';
import { eventually } from '@spanloom/testkit/contract';
import { startReceiver } from '@spanloom/testkit/receiver';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { tracingPlugin } from './index.ts';

function tracedApp(emitter, fastifyOptions) {
  const tracer = createTracer({ emitters: [emitter] });
  const app = Fastify({ forceCloseConnections: true, ...fastifyOptions });
  onTestFinished(async () => void (await Promise.all([app.close(), tracer.shutdown()])));
  app.register(tracingPlugin, { tracer });
  return app;
}

test('closing the app delivers its spans', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const app = tracedApp(otlp({ url: receiver.url, batchDelayMs: 600_000 })).get('/', () => 'ok');
  await (await fetch(await app.listen({ host: '127.0.0.1', port: 0 }))).text();
  await app.close();
  expect(receiver.spans).toMatchObject([{ name: 'GET /' }]);
});

test('a validation error is recorded, and is not the failure of the server', async () => {
  const out = memory();
  const app = tracedApp(out).get(
    '/page',
    { schema: { querystring: { type: 'object', required: ['n'] } } },
    () => 'ok',
  );
  await fetch(`${await app.listen({ host: '127.0.0.1', port: 0 })}/page`);
  await eventually(() =>
    expect(out.spans).toMatchObject([
      {
        status: { code: 'unset' },
        attributes: { 'http.response.status_code': 400 },
        events: [{ name: 'exception' }],
      },
    ]),
  );
});

test('a request made with inject() is traced, body and all', async () => {
  const out = memory();
  const app = tracedApp(out).post('/echo/:id', (request) => span('echo', () => request.body));
  expect((await app.inject({ method: 'POST', url: '/echo/1', payload: { a: 1 } })).json()).toEqual({ a: 1 });
  await eventually(() => expect(out.spans.map(({ name }) => name)).toEqual(['echo', 'POST /echo/:id']));
  expect(out.spans[0].parentSpanId).toBe(out.spans[1].spanId);
  expect(out.spans[1].attributes['spanloom.aborted']).toBeUndefined();
});

test('HTTP/2 requests are traced', async () => {
  const out = memory();
  const app = tracedApp(out, { http2: true }).get('/h2/:id', () => 'ok');
  const session = connect(await app.listen({ host: '127.0.0.1', port: 0 }));
  await session.request({ ':path': '/h2/1' }).toArray();
  session.close();
  await eventually(() => expect(out.spans).toMatchObject([{ name: 'GET /h2/:id' }]));
  expect(out.spans[0].attributes).toMatchObject({
    'network.protocol.version': '2',
    'server.address': '127.0.0.1',
  });
  expect(out.spans[0].attributes['spanloom.aborted']).toBeUndefined();
});

test.each(['a socket', 'injectWS()'])('a WebSocket over %s has a span for its handshake', async (over) => {
  const out = memory();
  const app = tracedApp(out);
  await app.register(websocket);
  app.get('/chat/:room', { websocket: true }, (socket) => socket.on('message', (text) => socket.send(text)));
  const { port } = new URL(await app.listen({ host: '127.0.0.1', port: 0 }));
  const socket =
    over === 'a socket' ? new WebSocket(`ws://127.0.0.1:${port}/chat/1`) : await app.injectWS('/chat/1');
  onTestFinished(() => socket.close());
  if (socket.readyState === 0) await once(socket, 'open');
  socket.send('hello');
  await once(socket, 'message');
  expect(out.spans).toMatchObject([
    { name: 'GET /chat/:room', attributes: { 'http.response.status_code': 101 } },
  ]);
  expect(out.spans[0].attributes['spanloom.aborted']).toBeUndefined();
});

test('a bad option fails the start-up, by name', async () => {
  await expect(Fastify().register(tracingPlugin, { ignor: '/' }).ready()).rejects.toThrow(
    'Did you mean "ignore"?',
  );
});

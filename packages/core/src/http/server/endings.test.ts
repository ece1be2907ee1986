import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { connect } from 'node:net';
import { pipeline, Readable } from 'node:stream';
import { inspect } from 'node:util';
import { createTracer } from '@spanloom/core';
import { traceHandler } from '@spanloom/core/http';
import { memory } from '@spanloom/core/memory';
import { eventually, gate } from '@spanloom/testkit/contract';
import { listen } from '@spanloom/testkit/loopback';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const STATUS = 'http.response.status_code';
const ABORTED = 'spanloom.aborted';
const LARGE = Buffer.alloc(32 * 2 ** 20);

async function start(handler, { protocol = http, options = {}, tracerOptions = {} } = {}) {
  const emitter = memory();
  const tracer = createTracer({ ...tracerOptions, emitters: [emitter] });
  onTestFinished(async () => void (await tracer.shutdown()));
  const traced = traceHandler(handler, { ...options, tracer });
  const server = protocol.createServer(traced);
  const port = await listen(server);
  const spans = (count) =>
    eventually(() => {
      expect(emitter.spans).toHaveLength(count);
      return emitter.spans;
    });
  const outcome = async () => {
    const [{ attributes, status }] = await spans(1);
    return [attributes[STATUS], attributes[ABORTED], status.code];
  };
  return { server, traced, port, spans, outcome };
}

const ignore = () => {};
const head = (path, more = '') => `GET ${path} HTTP/1.1\r\nHost: shop.test\r\n${more}\r\n`;
const open = (port, text) => {
  const socket = connect(port, '127.0.0.1').on('error', ignore);
  socket.write(text);
  return socket;
};

const clients = {
  'HTTP/1.1': {
    protocol: http,
    send: (port, method = 'GET') =>
      http.request({ host: '127.0.0.1', port, method }).on('error', ignore).end(),
    leave: (request) => request.destroy(),
    read: (request) => request.on('response', (response) => response.on('error', ignore).resume()),
  },
  'HTTP/2': {
    protocol: http2,
    send(port, method = 'GET') {
      const session = http2.connect(`http://127.0.0.1:${port}`).on('error', ignore);
      onTestFinished(() => session.destroy());
      return session.request({ ':method': method }).on('error', ignore);
    },
    leave: (request) => request.close(http2.constants.NGHTTP2_CANCEL),
    read: (request) => request.resume(),
  },
};

describe.each(Object.entries(clients))('over %s', (_, { protocol, send, leave, read }) => {
  test.each([
    ['HEAD', 200, 'unsent'],
    ['GET', 204, undefined],
    ['GET', 304, undefined],
    ['GET', 200, undefined],
    ['GET', 200, LARGE],
  ])('a complete answer to %s with %i is no abort (%#)', async (method, status, body) => {
    const { port, outcome } = await start((_req, res) => res.writeHead(status).end(body), { protocol });
    read(send(port, method));
    expect(await outcome()).toEqual([status, undefined, 'unset']);
  });

  test.each(['GET', 'HEAD'])('a client that leaves before the answer to %s is an abort', async (method) => {
    const arrived = gate();
    const { port, outcome } = await start(() => arrived.open(), { protocol });
    const request = send(port, method);
    await arrived.opened;
    leave(request);
    expect(await outcome()).toEqual([undefined, true, 'unset']);
  });

  test.each(['write', 'end'])('so is one that leaves in the middle of a large %s()', async (name) => {
    const { port, outcome } = await start((_req, res) => res[name](LARGE), { protocol });
    const request = send(port);
    await once(request, 'response');
    leave(request);
    expect(await outcome()).toEqual([200, true, 'unset']);
  });

  test('a piped stream that fails breaks off the response, and fails the span', async () => {
    const source = new Readable({ read() {} });
    source.push('first');
    const { port, outcome, spans } = await start((_req, res) => pipeline(source, res, ignore), { protocol });
    await once(read(send(port)), 'response');
    source.destroy(new RangeError('disk failed'));
    expect(await outcome()).toEqual([200, true, 'error']);
    expect((await spans(1))[0].events).toMatchObject([
      { attributes: { 'exception.message': 'disk failed' } },
    ]);
  });

  test('a client that leaves a piped stream fails nothing', async () => {
    const source = new Readable({ read() {} });
    source.push('first');
    const { port, outcome } = await start((_req, res) => pipeline(source, res, ignore), { protocol });
    const request = send(port);
    await once(request, 'response');
    leave(request);
    expect(await outcome()).toEqual([200, true, 'unset']);
  });
});

test('pipelined requests all end when their connection does, with no listener warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  onTestFinished(() => warn.mockRestore());
  const handler = vi.fn((req, res) => req.url === '/answered' && res.end('never sent'));
  const { port, spans } = await start(handler);
  const socket = open(port, head('/').repeat(14) + head('/answered'));
  await eventually(() => expect(handler).toHaveBeenCalledTimes(15));
  socket.destroy();
  expect((await spans(15)).map(({ attributes, status }) => [attributes[ABORTED], status.code])).toEqual(
    Array(15).fill([true, 'unset']),
  );
  expect(warn).not.toHaveBeenCalled();
});

test('an upgrade that is routed with a stand-in response ends with its handshake', async () => {
  const { server, traced, port, outcome } = await start((req) => {
    req.socket.write('HTTP/1.1 101 Switching Protocols\r\n\r\n');
  });
  server.on('upgrade', (req) => traced(req, new http.ServerResponse(req)));
  const socket = open(port, head('/', 'Connection: upgrade\r\nUpgrade: chat\r\n'));
  expect(String(await once(socket, 'data'))).toBe('HTTP/1.1 101 Switching Protocols\r\n\r\n');
  expect(await outcome()).toEqual([101, undefined, 'unset']);
});

test('a request that is logged shows nothing of the tracer', async () => {
  const printed = vi.fn();
  const { port, spans } = await start(
    (req, res) => {
      printed(inspect(req, { depth: 8 }));
      res.end();
    },
    { tracerOptions: { service: 'private-name' } },
  );
  open(port, head('/'));
  await spans(1);
  expect(printed.mock.calls[0][0]).not.toContain('private-name');
});

test.each([
  '/contrase%C3%B1a',
  '/%6Cogin',
  '//login',
  '/a/../login',
  '/login;v=1',
  '/login#top',
  '/%/../login',
])('a sensitive path is found in %s, as some router would find it', async (path) => {
  const options = { sensitive: ['/contraseña', /^\/login$/] };
  const { port, spans } = await start((_req, res) => res.end(), { options });
  open(port, head(path, 'User-Agent: diagnosis\r\n'));
  expect(JSON.stringify(await spans(1))).not.toContain('diagnosis');
});

test("a query's signing keys are removed, and a proxy's scheme is read in any case", async () => {
  const keys =
    'X-Amz-Signature X-Amz-Credential X-Amz-Security-Token AWSAccessKeyId Signature sig X-Goog-Signature';
  const query = (value) =>
    keys
      .split(' ')
      .map((key) => `${key}=${value}`)
      .join('&');
  const { port, spans } = await start((_req, res) => res.end());
  open(port, head(`/?${query('hunter2')}`, 'X-Forwarded-Proto: HTTPS\r\n'));
  expect((await spans(1))[0].attributes).toMatchObject({
    'url.query': query('[REDACTED]'),
    'url.scheme': 'https',
  });
});

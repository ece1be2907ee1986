import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createHttp1Server } from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import { createRequire } from 'node:module';
import { type AddressInfo, connect, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { loadPackageDefinition, Metadata, Server, ServerCredentials, status } from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import { startElasticServer } from '@spanloom/testkit/elastic-server';
import { encodePartialSuccess } from '@spanloom/testkit/otlp-decode';
import { build } from 'esbuild';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { otlp } from '../otlp/otlp.ts';
import { captureLog, scratchFolder, start } from '../test-support.ts';
import { readGrpcReply } from './status.ts';

const testkit = createRequire(new URL('../../../../testkit/package.json', import.meta.url));
const protos = loadSync('opentelemetry/proto/collector/trace/v1/trace_service.proto', {
  includeDirs: [dirname(testkit.resolve('@elastic/mockotlpserver/package.json'))],
});
const { TraceService } = Object(loadPackageDefinition(protos)).opentelemetry.proto.collector.trace.v1;

const GRPC_HEADERS = { ':status': 200, 'content-type': 'application/grpc' };

/** A real gRPC server. It gives `replies` in turn, each an error, a response or 'hang', and then accepts. */
async function serve({
  replies = [],
  options = {},
  credentials = ServerCredentials.createInsecure(),
  port = 0,
} = {}) {
  const calls = [];
  const server = new Server(options);
  server.addService(TraceService.service, {
    Export(call, respond) {
      const spans = call.request.resourceSpans[0].scopeSpans[0].spans;
      calls.push({
        names: spans.map((span) => span.name),
        metadata: call.metadata.getMap(),
        peer: call.getPeer(),
        deadline: call.getDeadline(),
        at: Date.now(),
      });
      const reply = replies.shift() ?? {};
      if (typeof reply === 'function') reply(() => respond(null, {}));
      else if (reply.code) respond(reply);
      else if (reply !== 'hang') respond(null, reply);
    },
  });
  const bound = await promisify(server.bindAsync.bind(server))(`127.0.0.1:${port}`, credentials);
  onTestFinished(() => server.forceShutdown());
  return { server, calls, port: bound, url: `http://127.0.0.1:${bound}` };
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function client(url, options = {}) {
  const { add, flush, counts } = start(otlp({ url, protocol: 'grpc', ...options }));
  return async (...names) => {
    for (const name of names) add({ name });
    await flush();
    return counts;
  };
}

const { root } = testkit('protobufjs').parse(`syntax = "proto3";
  message Status { int32 code = 1; repeated Any details = 3; }
  message Any { string type_url = 1; bytes value = 2; }
  message RetryInfo { Duration retry_delay = 1; }
  message Duration { int64 seconds = 1; int32 nanos = 2; }`);

function retryInfo(retryDelay) {
  const other = { typeUrl: 'type.googleapis.com/google.rpc.ErrorInfo', value: Buffer.from('other') };
  const value = root.lookupType('RetryInfo').encode({ retryDelay }).finish();
  const details = [other, { typeUrl: 'type.googleapis.com/google.rpc.RetryInfo', value }, {}, other];
  return Buffer.from(root.lookupType('Status').encode({ code: 8, details }).finish());
}

test.each(['none', 'gzip'])(
  'calls share a connection, with a deadline and fresh metadata (compression: %s)',
  async (compression) => {
    const { url, calls } = await serve();
    let token = 0;
    const send = client(url, {
      compression,
      timeoutMs: 60_000,
      headers: async () => ({ 'X-Token': `t${++token}`, 'keep-alive': '1' }),
    });
    const large = 'é'.repeat(100_000);
    await send('a', large);
    expect(await send('b')).toEqual({ delivered: 3 });
    expect(calls).toMatchObject([
      { names: ['a', large], metadata: { 'x-token': 't1' } },
      { names: ['b'], metadata: { 'x-token': 't2' }, peer: calls[0].peer },
    ]);
    expect(calls[0].deadline - calls[0].at).toBeLessThanOrEqual(60_000);
  },
);

test('arrives at @elastic/mockotlpserver', async () => {
  const { url, traces } = await startElasticServer('grpc');
  expect(await client(url)('GET /é')).toEqual({ delivered: 1 });
  expect(traces[0].resourceSpans[0].scopeSpans[0].spans).toMatchObject([
    { name: 'GET /é', traceId: '4bf92f3577b34da6a3ce929d0e0e4736' },
  ]);
});

test('only the codes that OTLP lists are retried, unless retryCodes says otherwise', async () => {
  captureLog();
  const retried = async (code, options?) => {
    const { url } = await serve({ replies: [{ code }] });
    return (await client(url, options)('a')).delivered ? [code] : [];
  };
  const codes = await Promise.all(Array.from({ length: 16 }, (_, index) => retried(index + 1)));
  expect(codes.flat()).toEqual([1, 4, 10, 11, 14, 15]);
  const retryCodes = { 13: true, 14: false };
  expect(await Promise.all([retried(13, { retryCodes }), retried(14, { retryCodes })])).toEqual([[13], []]);
});

test('RESOURCE_EXHAUSTED with a RetryInfo is retried no sooner than it asks', async () => {
  captureLog();
  const metadata = new Metadata();
  metadata.set('grpc-status-details-bin', retryInfo({ seconds: 1, nanos: 2e8 }));
  const { url, calls } = await serve({ replies: [{ code: status.RESOURCE_EXHAUSTED, metadata }] });
  expect(await client(url)('a')).toEqual({ delivered: 1 });
  expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(1190);
});

test.each(['none', 'gzip'])(
  "a batch over the server's limit is split (compression: %s)",
  async (compression) => {
    captureLog();
    const { url, calls } = await serve({ options: { 'grpc.max_receive_message_length': 50_000 } });
    const names = [...'abcdefgh'].map((letter) => letter.repeat(20_000));
    expect(await client(url, { compression })(...names, 'z'.repeat(200_000))).toEqual({
      delivered: 8,
      too_large: 1,
    });
    expect(calls.flatMap((call) => call.names).sort()).toEqual(names);
  },
);

test('a partial success is counted', async () => {
  const lines = captureLog();
  const { url } = await serve({
    replies: [{ partialSuccess: { rejectedSpans: 1, errorMessage: 'too old' } }],
  });
  expect(await client(url)('a', 'b', 'c')).toEqual({ delivered: 2, rejected: 1 });
  expect(lines[0]).toContain('too old');
});

test.each([
  [100_000, { delivered: 1, rejected: 1 }],
  [5_000_000, { rejected: 2 }],
])('a partial success with %d bytes of reasons gives %o', async (size, counts) => {
  captureLog();
  const partialSuccess = { rejectedSpans: 1, errorMessage: 'x'.repeat(size) };
  const { url } = await serve({ replies: [{ partialSuccess }] });
  expect(await client(url)('a', 'b')).toEqual(counts);
});

test.each(['0x5', '0, 14', '-0', '0.5', ''])('the status "%s" is not OK', (code) => {
  const outcome = readGrpcReply({ metadata: { 'grpc-status': code }, body: new Uint8Array() });
  expect(outcome).toMatchObject({ kind: 'dropped', status: status.UNKNOWN });
});

test("a proxy's Retry-After is respected", () => {
  const outcome = readGrpcReply({ metadata: { ':status': 429, 'retry-after': '7' }, body: new Uint8Array() });
  expect(outcome).toMatchObject({ kind: 'retry', afterMs: 7000 });
});

test("a refusal is logged in the server's words, without the key", async () => {
  const lines = captureLog();
  const { url } = await serve({
    replies: [{ code: status.UNAUTHENTICATED, details: 'clé hunter22 is 100% wrong' }],
  });
  await client(url, { headers: () => ({ authorization: 'Bearer hunter22' }) })('a');
  expect(lines[0]).toMatch(/UNAUTHENTICATED.*clé \[REDACTED\] is 100% wrong.*API key/);
});

test('a connection that has gone silent is replaced', async () => {
  const lines = captureLog();
  const sessions = [];
  const server = createHttp2Server().on('session', (session) => sessions.push(session));
  server.on('stream', (stream) => {
    stream.on('error', () => {}).resume();
    if (stream.session !== sessions[0])
      stream.respond({ ...GRPC_HEADERS, 'grpc-status': 0 }, { endStream: true });
  });
  expect(await client(await listen(server), { timeoutMs: 300 })('a')).toEqual({ delivered: 1 });
  expect(lines[0]).toContain('no answer in 300 ms');
});

test('after a GOAWAY the call under way finishes, and the next reaches the new server', async () => {
  const lines = captureLog();
  const old = await serve({
    replies: [
      (respond) => {
        old.server.tryShutdown(() => {});
        setImmediate(respond);
      },
    ],
  });
  const send = client(old.url);
  await send('a');
  const next = await serve({ port: old.port });
  expect(await send('b')).toEqual({ delivered: 2 });
  expect([old.calls.length, next.calls.length, lines]).toEqual([1, 1, []]);
});

test('spans outlast a server that dies in mid-call and comes back', async () => {
  const lines = captureLog();
  const old = await serve({ replies: [() => old.server.forceShutdown()] });
  const sending = client(old.url)('a');
  await expect.poll(() => lines.length).toBeGreaterThan(0);
  const { calls } = await serve({ port: old.port });
  expect([await sending, calls.length]).toEqual([{ delivered: 1 }, 1]);
});

test.each([
  ['a refused stream', (stream) => stream.close(7)],
  ['a cancelled stream', (stream) => stream.close(8)],
  ['a GOAWAY with an error', (stream) => stream.session.goaway(2)],
  ["a proxy's 503", (stream) => stream.respond({ ':status': 503 }, { endStream: true })],
  ['a reply that ends with no status', (stream) => stream.respond(GRPC_HEADERS) ?? stream.end('abc')],
])('%s is retried', async (_name, fail) => {
  captureLog();
  let count = 0;
  const server = createHttp2Server().on('stream', (stream) => {
    stream.on('error', () => {}).resume();
    if (count++ === 0) fail(stream);
    else stream.respond({ ...GRPC_HEADERS, 'grpc-status': 0 }, { endStream: true });
  });
  expect([await client(await listen(server))('a'), count]).toEqual([{ delivered: 1 }, 2]);
});

test('an HTTP/1.1 port is named as the likely mistake', async () => {
  const lines = captureLog();
  await client(await listen(createHttp1Server()), { retryForMs: 0 })('a');
  expect(lines[0]).toContain('4317');
});

test('calls go through a proxy, in one tunnel', async () => {
  const { url, port } = await serve();
  const tunnels = [];
  const proxy = createHttp1Server().on('connect', (request, socket) => {
    tunnels.push(request.url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(port, '127.0.0.1'), socket, () => {});
  });
  const send = client(url, { proxy: await listen(proxy), maxBatchSize: 1 });
  expect([await send('a', 'b', 'c'), tunnels]).toEqual([{ delivered: 3 }, [`127.0.0.1:${port}`]]);
});

test('TLS checks the server, and presents a client certificate', async () => {
  const lines = captureLog();
  const cwd = scratchFolder();
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert';
  execFileSync('openssl', `${request} -subj /CN=test -addext subjectAltName=IP:127.0.0.1`.split(' '), {
    cwd,
    stdio: 'ignore',
  });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
  const { port } = await serve({
    credentials: ServerCredentials.createSsl(cert, [{ private_key: key, cert_chain: cert }], true),
  });
  const delivered = async (tls) =>
    (await client(`https://127.0.0.1:${port}`, { tls, retryForMs: 0 })('a')).delivered;
  expect([
    await delivered({}),
    await delivered({ ca: cert }),
    await delivered({ ca: cert, cert, key }),
  ]).toEqual([undefined, undefined, 1]);
  expect(lines[0]).toContain('not trusted');
});

test('reads a compressed reply, and never takes garbage with a failing status for delivery', async () => {
  const message = gzipSync(encodePartialSuccess(2, 'no'));
  const body = Buffer.concat([Buffer.of(1, 0, 0, 0, message.length), message]);
  expect(readGrpcReply({ metadata: { 'grpc-status': '0' }, body })).toMatchObject({
    kind: 'partial',
    rejected: 2,
  });
  await fc.assert(
    fc.property(fc.nat(20), fc.uint8Array(), fc.string(), (code, bytes, text) => {
      const details = Buffer.concat([retryInfo({ seconds: -1 }), bytes]).toString('base64');
      const metadata = {
        'grpc-status': String(code),
        'grpc-message': text,
        'grpc-status-details-bin': details,
      };
      const outcome = readGrpcReply({ metadata, body: bytes });
      expect(['delivered', 'partial'].includes(outcome.kind)).toBe(code === 0);
      expect(outcome).not.toMatchObject({ afterMs: expect.any(Number) });
    }),
  );
});

test('no connection keeps a process alive, be it idle, unanswered or stuck in its handshake', async () => {
  const [healthy, hanging] = [await serve(), await serve({ replies: ['hang'] })];
  const mute = await listen(createServer((socket) => socket.on('error', () => {}).resume()));
  const urls = [healthy.url, hanging.url, mute, mute.replace('http', 'https')];
  const contents = `
    import { init, span } from '../../index.ts';
    import { otlp } from '../../otlp.ts';
    init({ emitters: ${JSON.stringify(urls)}.map((url) => otlp({ url, protocol: 'grpc', timeoutMs: 600_000 })) });
    span('at exit', () => {});`;
  const outfile = join(scratchFolder(), 'script.mjs');
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
  });
  await promisify(execFile)(process.execPath, [outfile], { timeout: 20_000 });
  expect(healthy.calls).toMatchObject([{ names: ['at exit'] }]);
}, 30_000);

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startElasticServer } from '@spanloom/testkit/elastic-server';
import { encodePartialSuccess } from '@spanloom/testkit/otlp-decode';
import { describe, expect, test, vi } from 'vitest';
import { retryAfterMs } from '../http/transport.ts';
import { captureLog, receive, scratchFolder, setEnv, start } from '../test-support.ts';
import { otlp } from './otlp.ts';

async function otlpWithoutNode() {
  vi.resetModules();
  vi.stubGlobal('EdgeRuntime', 'test');
  const edge = await import('./otlp.ts');
  vi.unstubAllGlobals();
  return edge.otlp;
}

describe.each([
  ['node:http', async () => otlp],
  ['fetch', otlpWithoutNode],
])('over %s', (client, load) => {
  /** Flushes two spans to a receiver that gives these replies, and accepts from then on. */
  async function exchange(replies, options = {}) {
    const log = captureLog();
    const receiver = await receive({ reply: (_request, index) => replies[index] });
    const started = start((await load())({ url: receiver.url, ...options }));
    started.add({ name: 'a' });
    started.add({ name: 'b' });
    await started.flush();
    return { ...started, receiver, log };
  }

  test.each([
    ['http/protobuf', 'none'],
    ['http/protobuf', 'gzip'],
    ['http/json', 'none'],
    ['http/json', 'gzip'],
  ])('delivers %s with compression %s', async (protocol, compression) => {
    const { receiver, counts, log } = await exchange([], {
      protocol,
      compression,
      headers: { 'X-Key': 'k' },
    });
    const [{ path, headers }] = receiver.requests;
    expect(receiver.spans).toMatchObject([
      { name: 'a', resource: { 'service.name': 'shop' } },
      { name: 'b' },
    ]);
    expect([path, headers['x-key'], headers['content-encoding'] ?? 'none']).toEqual([
      '/v1/traces',
      'k',
      compression,
    ]);
    expect('sec-fetch-mode' in headers).toBe(client === 'fetch');
    expect([counts, log]).toEqual([{ delivered: 2 }, []]);
  });

  test.each([{ status: 429 }, { status: 502 }, { status: 503 }, { status: 504 }, 'reset'])(
    'retries after %o',
    async (reply) => {
      const { receiver, counts, log } = await exchange([reply, reply]);
      expect([receiver.requests.length, receiver.spans.length, counts]).toEqual([3, 2, { delivered: 2 }]);
      expect(log).toEqual([expect.stringContaining('kept and retried'), expect.stringContaining('again')]);
    },
  );

  test('retries a request that timed out', async () => {
    const { counts, log } = await exchange(['hang'], { timeoutMs: 200 });
    expect(counts).toEqual({ delivered: 2 });
    expect(log[0]).toContain('no answer in 200 ms');
  });

  test.each([
    [
      { status: 400, headers: { 'content-type': 'text/plain' }, body: 'bad\x1b[2J' },
      'HTTP 400 (bad\\u001b[2J)',
    ],
    [{ status: 401, body: Buffer.from('\x08\x10\x12\x06no key') }, 'HTTP 401 (no key). Check the API key'],
    [{ status: 404 }, '/v1/traces'],
    [{ status: 500, body: Buffer.alloc(5_000_000, 0xff) }, 'HTTP 500'],
    [{ status: 302, headers: { location: '/elsewhere' } }, 'only 307 and 308'],
    [{ status: 200, body: '<!DOCTYPE html><title>UI</title>' }, 'web page'],
    [{ status: 200, body: '\ufeff<!-- Sign in -->\n<html>' }, 'web page'],
    [{ status: 200, body: encodePartialSuccess(1, 'x'.repeat(5e6)) }, 'over 4 MiB'],
  ])('final reply %# is counted and explained', async (reply, words) => {
    const { receiver, counts, log } = await exchange([reply]);
    expect([receiver.requests.length, counts]).toEqual([1, { rejected: 2 }]);
    expect(log).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    ['http/protobuf', encodePartialSuccess(1, 'too old'), { delivered: 1, rejected: 1 }],
    ['http/protobuf', encodePartialSuccess(1, 'too old; '.repeat(20_000)), { delivered: 1, rejected: 1 }],
    ['http/protobuf', encodePartialSuccess(1, 'too old'.padEnd(56)), { delivered: 1, rejected: 1 }],
    ['http/protobuf', encodePartialSuccess(99, 'too old'), { rejected: 2 }],
    ['http/protobuf', encodePartialSuccess(0, 'too old'), { delivered: 2 }],
    [
      'http/json',
      '{"partialSuccess":{"rejectedSpans":"1","errorMessage":"too old"}}',
      { delivered: 1, rejected: 1 },
    ],
  ])('partial success %# is counted, not retried', async (protocol, body, expected) => {
    const { receiver, counts, log } = await exchange([{ body }], { protocol });
    expect([receiver.requests.length, counts]).toEqual([1, expected]);
    expect(log).toEqual([expect.stringContaining('too old')]);
  });

  test('waits as long as Retry-After says', async () => {
    const before = performance.now();
    const { counts } = await exchange([{ status: 429, headers: { 'retry-after': '0.3' } }]);
    expect(performance.now() - before).toBeGreaterThanOrEqual(300);
    expect(counts).toEqual({ delivered: 2 });
  });

  test('a flush ends at its deadline when the backend hangs', async () => {
    const deadline = new AbortController();
    const receiver = await receive({
      reply() {
        deadline.abort();
        return 'hang';
      },
    });
    const { add, flush, counts, sink } = start((await load())({ url: receiver.url }));
    add();
    await flush(deadline.signal);
    expect(counts).toEqual({});
    expect(sink.queuedBytes()).toBeGreaterThan(0);
  });
});

test('Retry-After may be a date', () => {
  const read = (value) => retryAfterMs({ header: () => value });
  expect(read(new Date(Date.now() + 3_600_000).toUTCString())).toBeGreaterThan(3_000_000);
  expect([read('Sun Nov  6 08:49:37 1994'), read('Sunday, 06-Nov-94 08:49:37 GMT')]).toEqual([0, 0]);
  expect([read('2'), read('in 3000'), read('-1'), read(undefined)]).toEqual([
    2000,
    undefined,
    undefined,
    undefined,
  ]);
});

test('a connection is reused, and replaced in silence when the server has dropped it', async () => {
  const log = captureLog();
  const receiver = await receive({ reply: (_request, index) => (index === 2 ? 'reset' : undefined) });
  const { add, flush, counts } = start(otlp({ url: receiver.url }));
  for (let round = 0; round < 3; round++) {
    add();
    await flush();
    await new Promise(setImmediate);
  }
  const [first, ...later] = receiver.requests.map((request) => request.remotePort);
  expect(later.map((port) => port === first)).toEqual([true, true, false]);
  expect([counts, log]).toEqual([{ delivered: 3 }, []]);
});

test('spans wait for a collector that starts late', async () => {
  const log = captureLog();
  const stopped = await receive();
  await stopped.close();
  const { add, flush } = start(otlp({ url: stopped.url }));
  add();
  const flushed = flush();
  await expect.poll(() => log[0], { timeout: 20_000 }).toMatch(/connection refused.*Start the collector/);
  const receiver = await receive({ port: Number(new URL(stopped.url).port) });
  await flushed;
  expect(receiver.spans).toHaveLength(1);
});

test('the debug log shows the set-up and each export, but no credential', async () => {
  const log = captureLog();
  const body = '{"message":"key hunter2-header is unknown"}';
  const receiver = await receive({ reply: () => ({ status: 403, body }) });
  setEnv({
    OTEL_LOG_LEVEL: 'debug',
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    OTEL_EXPORTER_OTLP_ENDPOINT: `${receiver.url.replace('//', '//me:hunter2%40é@')}?key=hunter2-query`,
    OTEL_EXPORTER_OTLP_HEADERS: 'x-key=Bearer hunter2-header',
  });
  const { add, flush } = start(otlp());
  add();
  await flush();
  expect(receiver.requests[0]).toMatchObject({
    path: '/v1/traces?key=hunter2-query',
    headers: { authorization: `Basic ${Buffer.from('me:hunter2@é').toString('base64')}` },
  });
  expect(log.join('\n')).toMatch(/http\/json.*x-key.*sending to.*export of 1.*key \[REDACTED\] is unknown/s);
  expect(log.join('\n')).not.toContain('hunter2');
});

test('a private CA and a client certificate come from the standard variables', async () => {
  const log = captureLog();
  const folder = scratchFolder();
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const pem = { key: readFileSync(key), cert: readFileSync(cert), ca: readFileSync(cert) };
  const receiver = await receive({ tls: { ...pem, requestCert: true } });
  const attempt = async (variables, options = {}) => {
    setEnv(variables);
    const { add, flush, counts } = start(otlp({ retryForMs: 0, ...options }));
    add();
    await flush();
    return counts;
  };

  expect(await attempt({ OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url })).toEqual({ retries_exhausted: 1 });
  expect(log[0]).toContain('certificate is not trusted');
  expect(await attempt({}, { tls: pem })).toEqual({ delivered: 1 });
  expect(await attempt({ OTEL_EXPORTER_OTLP_CERTIFICATE: cert })).toEqual({ retries_exhausted: 1 });
  expect(
    await attempt({ OTEL_EXPORTER_OTLP_CLIENT_KEY: key, OTEL_EXPORTER_OTLP_TRACES_CLIENT_CERTIFICATE: cert }),
  ).toEqual({ delivered: 1 });
});

test.each(['http/protobuf', 'http/json'])('%s arrives at @elastic/mockotlpserver', async (protocol) => {
  const { url, traces } = await startElasticServer('http');
  const { add, flush, counts } = start(otlp({ url, protocol }));
  add({ name: 'GET /é', kind: 'server', attributes: { count: 200, tags: ['a'] } });
  await flush();
  expect(counts).toEqual({ delivered: 1 });
  const [{ resource, scopeSpans }] = traces[0].resourceSpans;
  expect(resource.attributes).toEqual({ 'service.name': 'shop' });
  expect(scopeSpans[0].spans).toMatchObject([
    {
      traceId: '4bf92f3577b34da6a3ce929d0e0e4736',
      name: 'GET /é',
      kind: 'SPAN_KIND_SERVER',
      startTimeUnixNano: '1797835500000000000',
      attributes: { count: 200, tags: ['a'] },
    },
  ]);
});

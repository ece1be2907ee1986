import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { loadPackageDefinition, Server, ServerCredentials } from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import { parseEnvelope } from '@sentry/core';
import { decodeJson, decodeLogs } from '@spanloom/testkit/otlp-decode';
import { startReceiver } from '@spanloom/testkit/receiver';
import { startRecorder } from '@spanloom/testkit/recorder';
import * as fc from 'fast-check';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { createTracer } from '../setup/registry.ts';
import { sendLog } from '../setup/send-log.ts';
import { consoleTree } from './console/console-tree.ts';
import { createEmitter } from './custom.ts';
import type { Emitter } from './emitter.ts';
import { file } from './file/file.ts';
import { memory } from './memory.ts';
import { otlp } from './otlp/otlp.ts';
import { sentry } from './sentry/sentry.ts';
import { scratchFolder } from './test-support.ts';

afterEach(() => void vi.unstubAllEnvs());

const IDS = { traceId: 'ab'.repeat(16), spanId: 'cd'.repeat(8) };
const SHOWN = {
  scope: { name: 'cart', version: '2' },
  time: 1_700_000_000_000.5,
  severityNumber: 13,
  severityText: 'WARN',
  body: 'stock is low',
  attributes: { left: 2, share: 0.5, item: { name: 'é' } },
  eventName: 'stock.low',
};
const FULL = { ...SHOWN, spanContext: { ...IDS, traceFlags: 1 } };
const RECEIVED = { ...SHOWN, ...IDS, flags: 1, resource: { 'service.name': 'shop' } };

function tracerWith(...emitters: Emitter[]) {
  const tracer = createTracer({ service: 'shop', emitters: emitters.length > 0 ? emitters : undefined });
  onTestFinished(async () => void (await tracer.shutdown({ timeoutMs: 200 })));
  return tracer;
}

async function running<Running extends { close(): unknown }>(starting: Promise<Running>) {
  const server = await starting;
  onTestFinished(async () => void (await server.close()));
  return server;
}

test.each(['http/protobuf', 'http/json'] as const)(
  '%s decodes with the official .proto files',
  async (protocol) => {
    const receiver = await running(startReceiver());
    const kept = memory();
    const tracer = tracerWith(otlp({ url: receiver.url, protocol }), kept);
    sendLog(tracer, FULL);
    const value = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.integer(),
      fc.array(fc.boolean()),
      fc.constant(null),
    );
    for (const [body, name] of await fc.sample(fc.tuple(value, fc.constantFrom('a', 'b')), 100)) {
      sendLog(tracer, { scope: { name }, body, attributes: { body } });
    }
    expect(await tracer.flush()).toEqual({ delivered: 202, dropped: 0, pending: 0 });
    expect(receiver.requests.map(({ path }) => path)).toEqual(['/v1/logs']);
    expect(receiver.logs[0]).toMatchObject(RECEIVED);
    const of = (logs: readonly (typeof kept.logs | typeof receiver.logs)[number][], name: string) =>
      logs
        .filter(({ scope }) => scope.name === name)
        .map(({ body, attributes, traceId }) => [body, attributes, traceId]);
    for (const name of ['a', 'b']) expect(of(receiver.logs, name)).toEqual(of(kept.logs, name));
  },
);

test('a real gRPC server takes logs', async () => {
  const testkit = createRequire(new URL('../../../testkit/package.json', import.meta.url));
  const protos = loadSync('opentelemetry/proto/collector/logs/v1/logs_service.proto', {
    includeDirs: [dirname(testkit.resolve('@elastic/mockotlpserver/package.json'))],
  });
  const { service } = Object(loadPackageDefinition(protos)).opentelemetry.proto.collector.logs.v1.LogsService;
  const Export = vi.fn((_call, respond) => respond(null, {}));
  const server = new Server();
  server.addService(service, { Export });
  const port = await promisify(server.bindAsync.bind(server))(
    '127.0.0.1:0',
    ServerCredentials.createInsecure(),
  );
  onTestFinished(() => server.forceShutdown());
  const tracer = tracerWith(otlp({ url: `http://127.0.0.1:${port}`, protocol: 'grpc' }));
  sendLog(tracer, FULL);
  expect(await tracer.flush()).toEqual({ delivered: 1, dropped: 0, pending: 0 });
  expect(Export.mock.calls[0]?.[0].request.resourceLogs[0].scopeLogs[0].logRecords).toMatchObject([
    { body: { stringValue: 'stock is low' }, severityNumber: 13 },
  ]);
});

test('logs are retried, and a partial success is counted', async () => {
  const body = JSON.stringify({ partialSuccess: { rejectedLogRecords: '1' } });
  const receiver = await running(
    startReceiver({ reply: (_, index) => (index === 0 ? { status: 503 } : { body }) }),
  );
  const tracer = tracerWith(otlp({ url: receiver.url, protocol: 'http/json' }));
  for (let count = 0; count < 3; count++) sendLog(tracer, FULL);
  expect(await tracer.flush()).toEqual({ delivered: 2, dropped: 1, pending: 0 });
});

test.each([
  [{}, ['/v1/logs', '/v1/traces']],
  [{ OTEL_LOGS_EXPORTER: 'none' }, ['/v1/traces']],
  [{ OTEL_TRACES_EXPORTER: 'none' }, []],
  [{ OTEL_TRACES_EXPORTER: 'none', OTEL_LOGS_EXPORTER: 'otlp' }, ['/v1/logs']],
  [{ OTEL_BLRP_MAX_EXPORT_BATCH_SIZE: '1' }, ['/v1/logs', '/v1/logs', '/v1/traces']],
  [{ OTEL_EXPORTER_OTLP_LOGS_ENDPOINT: 'URL/own/logs' }, ['/own/logs', '/v1/traces']],
])('the environment chooses: %j', async (variables, paths) => {
  const receiver = await running(startReceiver());
  vi.stubEnv('OTEL_EXPORTER_OTLP_ENDPOINT', receiver.url);
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value.replace('URL', receiver.url));
  const tracer = tracerWith();
  tracer.span('work', () => [sendLog(tracer, FULL), sendLog(tracer, FULL)]);
  const delivered = (await tracer.flush()).delivered;
  expect(receiver.requests.map(({ path }) => path).sort()).toEqual(paths);
  expect(tracer.stats()).toMatchObject({ dropped: 0, pending: 0 });
  expect(delivered).toBe(receiver.logs.length + receiver.spans.length);
});

test('a tracesUrl never sends logs, or its headers, to another backend', async () => {
  const [own, other] = await Promise.all([running(startReceiver()), running(startReceiver())]);
  vi.stubEnv('OTEL_EXPORTER_OTLP_ENDPOINT', other.url);
  const tracer = tracerWith(
    otlp({ tracesUrl: `${own.url}/a/v1/traces` }),
    otlp({ tracesUrl: `${own.url}/spans` }),
    otlp({ url: own.url, logsUrl: false }),
  );
  expect(sendLog(tracer, FULL)).toBe(1);
  await tracer.flush();
  expect([own, other].map(({ requests }) => requests.map(({ path }) => path))).toEqual([['/a/v1/logs'], []]);
});

const dsnAt = (url: string) => `${url.replace('//', '//public@')}/1`;

test("Sentry's parser reads the logs, 100 to an envelope", async () => {
  const server = await running(startRecorder());
  const tracer = tracerWith(sentry({ dsn: dsnAt(server.url), release: 'r1', concurrency: 1 }));
  sendLog(tracer, FULL);
  for (let count = 0; count < 120; count++) sendLog(tracer, { scope: { name: 'a' }, body: { count } });
  expect(await tracer.flush()).toEqual({ delivered: 121, dropped: 0, pending: 0 });
  const envelopes = server.requests.map(({ body }) => parseEnvelope(body));
  // The parser leaves a payload that has a length as bytes.
  const items = envelopes.map(
    ([, [item]]) => JSON.parse(new TextDecoder().decode(item?.[1] as Uint8Array)).items,
  );
  expect(envelopes.map(([header, [item]]) => [header.trace, item?.[0]])).toMatchObject(
    [100, 21].map((item_count) => [
      undefined,
      { type: 'log', item_count, content_type: 'application/vnd.sentry.items.log+json' },
    ]),
  );
  expect(items.map((list) => list.length)).toEqual([100, 21]);
  expect(items[0].slice(0, 2)).toMatchObject([
    {
      timestamp: expect.closeTo(1_700_000_000, 2),
      trace_id: IDS.traceId,
      span_id: IDS.spanId,
      level: 'warn',
      severity_number: 13,
      body: 'stock is low',
      attributes: {
        left: { type: 'integer', value: 2 },
        item: { type: 'string', value: '{"name":"é"}' },
        'sentry.release': { type: 'string', value: 'r1' },
      },
    },
    { level: 'info', body: '{"count":0}', trace_id: expect.stringMatching(/^[\da-f]{32}$/) },
  ]);
});

test.each(['log_item', 'log_byte'])(
  "Sentry's limit on %s stops logs alone, and is reported",
  async (category) => {
    const server = await running(
      startRecorder(() => ({ headers: { 'x-sentry-rate-limits': `60:${category}:org` } })),
    );
    const tracer = tracerWith(sentry({ dsn: dsnAt(server.url) }));
    sendLog(tracer, FULL);
    await tracer.flush();
    tracer.span('work', () => sendLog(tracer, FULL));
    expect(await tracer.flush()).toEqual({ delivered: 2, dropped: 1, pending: 0 });
    expect(server.requests.at(-1)?.body).toContain(
      '{"reason":"ratelimit_backoff","category":"log_item","quantity":1}',
    );
  },
);

test('a file holds lines of spans and of logs', async () => {
  const path = join(scratchFolder(), 'out.ndjson');
  const tracer = tracerWith(file({ path }));
  tracer.span('work', () => sendLog(tracer, FULL));
  await tracer.flush();
  const [spans = '', logs = ''] = readFileSync(path, 'utf8').split('\n');
  expect(decodeJson(spans)).toHaveLength(1);
  expect(decodeLogs(logs)).toMatchObject([RECEIVED]);
});

test('version 1 of a line of logs opens', () => {
  const line = readFileSync(new URL('./file/fixtures/v1-logs.ndjson', import.meta.url), 'utf8');
  expect(decodeLogs(line)).toMatchObject([{ ...RECEIVED, resource: { 'spanloom.file.version': 1 } }]);
});

test('the console prints a record as one inert line', () => {
  const write = vi.fn();
  const tracer = tracerWith(consoleTree({ stream: { write }, color: false }));
  sendLog(tracer, { ...FULL, body: 'one\ntwo\x1b[2J' });
  expect(write.mock.calls).toEqual([
    [
      `2023-11-14T22:13:20.000Z WARN  [cart] stock.low one\\ntwo\\u001b[2J left=2 share=0.5 item={"name":"é"} trace ${IDS.traceId}\n`,
    ],
  ]);
});

test('a custom emitter takes logs only if it has sendLogs', async () => {
  const sendLogs = vi.fn();
  const tracer = tracerWith(
    createEmitter({ name: 'a', send() {}, sendLogs }),
    createEmitter({ name: 'b', send() {} }),
  );
  sendLog(tracer, FULL);
  expect(await tracer.flush()).toEqual({ delivered: 1, dropped: 0, pending: 0 });
  expect(sendLogs.mock.calls[0]?.[0]).toMatchObject([{ ...SHOWN, ...IDS }]);
});

import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { OTLPLogExporter as JsonLogs } from '@opentelemetry/exporter-logs-otlp-http';
import { OTLPLogExporter as ProtobufLogs } from '@opentelemetry/exporter-logs-otlp-proto';
import { OTLPTraceExporter as JsonSpans } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufSpans } from '@opentelemetry/exporter-trace-otlp-proto';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
import { BatchSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace';
import { createTracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { otlp } from '@spanloom/core/otlp';
import {
  HARMLESS_ATTRIBUTES,
  HARMLESS_TEXTS,
  leaks,
  noise,
  SECRET_KEYS,
  SECRETS,
  WRAPPINGS,
} from '@spanloom/testkit/planted';
import { describe, expect, onTestFinished, test } from 'vitest';
import { decodeOtlp } from './decode.ts';
import { encodeReply } from './reply.ts';

const START = 1_766_300_000;

describe.each([
  ['protobuf', ProtobufSpans, ProtobufLogs],
  ['json', JsonSpans, JsonLogs],
] as const)('%s', (encoding, SpanExporter, LogExporter) => {
  async function receiver() {
    const received = { spans: [], logs: [] };
    const server = createServer(async (request, response) => {
      const signal = request.url.endsWith('logs') ? 'logs' : 'traces';
      const { batch } = decodeOtlp(signal, encoding, await buffer(request));
      received.spans.push(...batch.spans);
      received.logs.push(...batch.logs);
      response.end(encodeReply(signal, encoding));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close().closeAllConnections());
    return { received, url: `http://127.0.0.1:${server.address().port}` };
  }

  async function fromSdk(work, attributes = { 'service.name': 'shop' }) {
    const { received, url } = await receiver();
    const resource = resourceFromAttributes(attributes);
    const spans = new TracerProvider({
      resource,
      spanProcessors: [new BatchSpanProcessor({ exporter: new SpanExporter({ url: `${url}/v1/traces` }) })],
    });
    const logs = new LoggerProvider({
      resource,
      processors: [new BatchLogRecordProcessor({ exporter: new LogExporter({ url: `${url}/v1/logs` }) })],
    });
    work(spans, logs);
    await Promise.all([spans.shutdown(), logs.shutdown()]);
    return received;
  }

  test("every field of the SDK's spans and logs arrives", async () => {
    const attributes = {
      text: 'zoë 🧵',
      empty: '',
      zero: 0,
      no: false,
      below: -(2 ** 40),
      half: 0.5,
      list: [1, 2],
    };
    let ids;
    const { spans, logs } = await fromSdk((tracers, loggers) => {
      const tracer = tracers.getTracer('lib', '1.2');
      const root = tracer.startSpan('GET /', { kind: SpanKind.SERVER, startTime: [START, 0] });
      const context = trace.setSpan(ROOT_CONTEXT, root);
      const links = [{ context: root.spanContext(), attributes: { why: 'retry' } }];
      const child = tracer.startSpan(
        'pay',
        { kind: SpanKind.CLIENT, attributes, links, startTime: [START, 250_000] },
        context,
      );
      child.addEvent('sent', { bytes: 3 }, [START, 1_500_000]);
      child.setStatus({ code: SpanStatusCode.ERROR, message: 'declined' }).end([START + 1, 0]);
      root.end([START + 2, 0]);
      ids = { traceId: root.spanContext().traceId, spanId: root.spanContext().spanId };
      const body = { cart: { items: [1, 'a'] }, photo: new Uint8Array(4) };
      const record = { severityNumber: 13, severityText: 'WARN', eventName: 'cart.left', attributes };
      loggers.getLogger('log').emit({ ...record, body, context, timestamp: [START, 500_000] });
    });
    const resource = { 'service.name': 'shop' };
    const start = START * 1000;
    expect(spans).toEqual([
      {
        traceId: ids.traceId,
        spanId: expect.stringMatching(/^[\da-f]{16}$/),
        parentSpanId: ids.spanId,
        name: 'pay',
        kind: 'client',
        startTime: start + 0.25,
        endTime: start + 1000,
        status: { code: 'error', message: 'declined' },
        attributes,
        events: [{ name: 'sent', time: start + 1.5, attributes: { bytes: 3 }, droppedAttributesCount: 0 }],
        links: [{ ...ids, attributes: { why: 'retry' } }],
        scope: { name: 'lib', version: '1.2' },
        resource,
        traceFlags: expect.toBeOneOf([1, 3]),
      },
      expect.objectContaining({ ...ids, kind: 'server', parentSpanId: undefined, status: { code: 'unset' } }),
    ]);
    expect(logs).toEqual([
      {
        ...ids,
        time: start + 0.5,
        severityNumber: 13,
        severityText: 'WARN',
        eventName: 'cart.left',
        body: { cart: { items: [1, 'a'] }, photo: '[Buffer: 4 bytes]' },
        attributes,
        scope: { name: 'log' },
        resource,
      },
    ]);
  });

  test('no planted secret gets in, and what only resembles one does', async () => {
    // The others are secrets only to the app that declared them.
    const planted = SECRETS.filter(({ kind }) => !/declared|environment/.test(kind));
    const keyed = noise('keyed', 20);
    const byKey = Object.fromEntries(
      SECRET_KEYS.filter((key) => key !== 'TAX_ID').map((key) => [key, keyed]),
    );
    const harmless = { ...HARMLESS_ATTRIBUTES, texts: HARMLESS_TEXTS };
    const received = await fromSdk(
      (tracers, loggers) => {
        for (const { text } of planted) {
          const attributes = {
            note: text,
            [text]: 1,
            wrapped: Object.values(WRAPPINGS).map((wrap) => wrap(text)),
          };
          const links = [
            { context: { traceId: '1'.repeat(32), spanId: '1'.repeat(16), traceFlags: 1 }, attributes },
          ];
          const span = tracers
            .getTracer(text, text)
            .startSpan(text, { attributes: { ...attributes, ...byKey }, links });
          span.addEvent(text, attributes).recordException(new Error(text));
          span.setStatus({ code: SpanStatusCode.ERROR, message: text }).end();
          const logger = loggers.getLogger(text, text);
          logger.emit({ body: text, severityText: text, eventName: text, attributes });
          logger.emit({ body: { deep: [{ ...attributes, ...byKey }] } });
        }
        tracers.getTracer('harmless').startSpan('harmless', { attributes: harmless }).end();
      },
      { ...byKey, 'process.command_args': planted.map(({ text }) => text) },
    );
    expect([received.spans.length, received.logs.length]).toEqual([planted.length + 1, planted.length * 2]);
    // One harmless number starts as a card does.
    const output = JSON.stringify([received.spans.slice(0, -1), received.logs]);
    expect([...planted, { secret: keyed }].filter(({ secret }) => leaks(output, secret))).toEqual([]);
    expect(received.spans.at(-1).attributes).toEqual(harmless);
  });

  test.each([false, true])('a trace comes out as it does from core (sensitive: %s)', async (isSensitive) => {
    const token = noise('token', 24);
    const attributes = {
      'http.route': '/orders/:id',
      'http.request.header.authorization': [`Bearer ${token}`],
      'http.request.header.cookie': ['theme=dark'],
      'url.query': 'page=2&sig=abcdef123456',
      'client.address': '203.0.113.9',
      'network.peer.address': '203.0.113.9',
      'db.query.text': "SELECT * FROM users WHERE name = 'ann' AND age > 30",
      'gen_ai.usage.input_tokens': 1200,
      ...(isSensitive && { 'spanloom.sensitive': true }),
    };
    const fail = (span, code) =>
      span.addEvent('retry', { with: token }).setStatus({ code, message: `bad ${token}` });
    const { spans } = await fromSdk((tracers) => {
      const tracer = tracers.getTracer('lib');
      const root = tracer.startSpan('GET', { kind: SpanKind.SERVER, attributes });
      const child = tracer.startSpan(
        `check ${token}`,
        { attributes: { echo: token } },
        trace.setSpan(ROOT_CONTEXT, root),
      );
      child.end();
      fail(root, SpanStatusCode.ERROR).end();
    });
    const kept = memory();
    const core = createTracer({ emitters: [kept] });
    core.span('GET', { kind: 'server', attributes }, (root) => {
      core.span(`check ${token}`, { attributes: { echo: token } }, () => {});
      fail(root, 'error');
    });
    await core.shutdown();
    const shown = ({ name, attributes, status, events }) => [
      name,
      attributes,
      status,
      events.map((event) => event.attributes),
    ];
    expect(spans.map(shown)).toEqual(kept.spans.map(shown));
    expect(spans[0].name).toBe('check [REDACTED]');
  });

  test('what core has redacted, cut or kept arrives as it left', async () => {
    const { received, url } = await receiver();
    const kept = memory();
    const emitters = [kept, otlp({ url, protocol: `http/${encoding}` })];
    const core = createTracer({ emitters, redaction: { maxValueBytes: 100_000 } });
    let deep = 1;
    for (let level = 0; level < 40; level++) deep = { deep };
    const long = { kept: 'word '.repeat(15_000), cut: 'word '.repeat(30_000), deep };
    core.startSpan('long', { attributes: long }).addEvent('deep', { deep }).end();
    for (const { text } of SECRETS)
      core.startSpan(text, { attributes: { text, cookie: 'a=b', sql: "SELECT 'x'" } }).end();
    await core.shutdown();
    const shown = ({ name, attributes, events }) => [
      name,
      attributes,
      events.map((event) => event.attributes),
    ];
    expect(received.spans.map(shown)).toEqual(kept.spans.map(shown));
    expect(received.spans[0].attributes.kept).toBe(long.kept);
  });
});

import { ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { OTLPLogExporter as JsonLogs } from '@opentelemetry/exporter-logs-otlp-http';
import { OTLPLogExporter as ProtobufLogs } from '@opentelemetry/exporter-logs-otlp-proto';
import { OTLPTraceExporter as JsonTraces } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufTraces } from '@opentelemetry/exporter-trace-otlp-proto';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
import { BatchSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace';
import { expect, test } from 'vitest';
import { startTestStudio } from './server.ts';

const SECONDS = 1_700_000_000;
const at = (ms) => [SECONDS, ms * 1e6];
const near = (ms) => expect.closeTo(SECONDS * 1000 + ms, 2);

test.each([
  ['protobuf', 'none', ProtobufTraces, ProtobufLogs],
  ['protobuf', 'gzip', ProtobufTraces, ProtobufLogs],
  ['JSON', 'none', JsonTraces, JsonLogs],
  ['JSON', 'gzip', JsonTraces, JsonLogs],
])(
  "the SDK's traces and logs come out right: %s, compression %s",
  async (_name, compression, Traces, Logs) => {
    const { url, get } = await startTestStudio();
    const resource = resourceFromAttributes({ 'service.name': 'orders' });
    const tracers = new TracerProvider({
      resource,
      spanProcessors: [
        new BatchSpanProcessor({ exporter: new Traces({ url: `${url}/v1/traces`, compression }) }),
      ],
    });
    const loggers = new LoggerProvider({
      resource,
      processors: [
        new BatchLogRecordProcessor({ exporter: new Logs({ url: `${url}/v1/logs`, compression }) }),
      ],
    });

    const tracer = tracers.getTracer('orders-api', '1.2.3');
    const http = {
      'http.request.method': 'GET',
      'http.route': '/orders/:id',
      'http.response.status_code': 500,
    };
    const values = {
      text: 'tea ☕',
      empty: '',
      zero: 0,
      below: -7,
      share: 0.25,
      no: false,
      list: ['a', 'b'],
    };
    const link = { traceId: 'ab'.repeat(16), spanId: 'cd'.repeat(8) };
    const root = tracer.startSpan('GET /orders/:id', {
      kind: SpanKind.SERVER,
      attributes: http,
      startTime: at(0),
    });
    const child = tracer.startSpan(
      'load order',
      {
        kind: SpanKind.CLIENT,
        attributes: { ...values, password: 'hunter2' },
        links: [{ context: { ...link, traceFlags: 1 }, attributes: { why: 'retry' } }],
        startTime: at(1.5),
      },
      trace.setSpan(ROOT_CONTEXT, root),
    );
    child.recordException(new TypeError('no such order'), at(8));
    child.setStatus({ code: SpanStatusCode.ERROR, message: 'no such order' }).end(at(10.25));
    root.end(at(12));
    loggers.getLogger('orders-log').emit({
      context: trace.setSpan(ROOT_CONTEXT, child),
      timestamp: at(9),
      severityNumber: 17,
      severityText: 'ERROR',
      body: { message: 'lookup failed', order: { id: 7 } },
      attributes: { attempt: 2, api_key: 'hunter2' },
    });
    await Promise.all([tracers.shutdown(), loggers.shutdown()]);

    const { traceId, spanId: rootId } = root.spanContext();
    const { spanId } = child.spanContext();
    expect((await get('/api/traces')).traces).toMatchObject([
      {
        traceId,
        name: 'GET /orders/:id',
        service: 'orders',
        httpStatus: 500,
        durationMs: 12,
        spanCount: 2,
        errorCount: 1,
      },
    ]);
    const { spans, logs } = await get(`/api/traces/${traceId}`);
    expect(spans).toMatchObject([
      { spanId: rootId, kind: 'server', attributes: http, status: { code: 'unset' } },
      {
        spanId,
        parentSpanId: rootId,
        name: 'load order',
        kind: 'client',
        startTime: near(1.5),
        endTime: near(10.25),
        status: { code: 'error', message: 'no such order' },
        attributes: { ...values, password: '[REDACTED]' },
        events: [
          {
            name: 'exception',
            time: near(8),
            attributes: { 'exception.stacktrace': expect.stringMatching(/^TypeError: no such order\n +at /) },
          },
        ],
        links: [{ ...link, attributes: { why: 'retry' } }],
        scope: { name: 'orders-api', version: '1.2.3' },
        resource: { 'service.name': 'orders' },
      },
    ]);
    expect(spans[0].parentSpanId).toBeUndefined();
    expect(logs).toMatchObject([
      {
        traceId,
        spanId,
        time: near(9),
        severityNumber: 17,
        severityText: 'ERROR',
        body: { message: 'lookup failed', order: { id: 7 } },
        attributes: { attempt: 2, api_key: '[REDACTED]' },
        scope: { name: 'orders-log' },
      },
    ]);
    expect((await get('/api/stats')).routes).toMatchObject([
      { service: 'orders', route: 'GET /orders/:id', count: 1 },
    ]);
  },
);

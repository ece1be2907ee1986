import { createServer } from 'node:http';
import { Writable } from 'node:stream';
import * as otel from '@opentelemetry/api';
import { logs, SeverityNumber } from '@opentelemetry/api-logs';
import { createTracer, type Emitter, type LogRecord, type Tracer } from '@spanloom/core';
import { otlp } from '@spanloom/core/otlp';
import { tracingMiddleware } from '@spanloom/express';
import { registerOpenTelemetry } from '@spanloom/otel';
import { listen } from '@spanloom/testkit/loopback';
import {
  leaks,
  noise,
  PLANTED_ENVIRONMENT,
  PLANTED_REDACTION,
  SECRET_KEYS,
  SECRETS,
} from '@spanloom/testkit/planted';
import { startReceiver } from '@spanloom/testkit/receiver';
import express from 'express';
import pino from 'pino';
import { pinoHttp } from 'pino-http';
import pino9 from 'pino9';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import winston from 'winston';
import { registerOpenTelemetryLogs } from '../otel.ts';
import { tracedPino } from '../pino.ts';
import { traceWinston } from '../winston.ts';

const { format, transports } = winston;

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function setUp() {
  const sent: LogRecord[] = [];
  const emitter: Emitter = {
    name: 'logs',
    start: (host) => ({
      span: () => host.delivered(1),
      log(record) {
        sent.push(record);
        host.delivered(1);
      },
    }),
  };
  const tracer = createTracer({ emitters: [emitter] });
  const lines: Record<string, unknown>[] = [];
  const stream = new Writable({
    write(line, _, done) {
      lines.push(JSON.parse(line));
      done();
    },
  });
  const inSpan = (work: () => unknown) =>
    tracer.span('work', (span) => {
      work();
      return span.spanContext();
    });
  return { tracer, sent, lines, stream, inSpan };
}

describe.each([
  ['pino 10', pino],
  ['pino 9', pino9 as unknown as typeof pino],
])('%s', (_, create) => {
  test("adds ids in a trace only, keeps the app's mixin, and forwards nothing unasked", () => {
    const { sent, lines, stream, inSpan } = setUp();
    const own = { region: 'eu' };
    const logger = create(tracedPino({ mixin: () => own }), stream);
    const { traceId, spanId } = inSpan(() => logger.child({ cart: 7 }).info('in'));
    logger.info('out');
    expect(lines[0]).toMatchObject({
      trace_id: traceId,
      span_id: spanId,
      trace_flags: '01',
      region: 'eu',
      cart: 7,
    });
    expect(lines[1]).not.toHaveProperty('trace_id');
    expect(sent).toEqual([]);
  });

  test("forwards after pino's own redaction, with levels, bindings and errors", () => {
    const { tracer, sent, stream, inSpan } = setUp();
    const options = { redact: ['home'], messageKey: 'text', customLevels: { notice: 35 } };
    const formatters = { level: (label: string) => ({ level: label }) };
    const logger = create(tracedPino({ ...options, formatters }, { forward: true, tracer }), stream);
    const { traceId } = inSpan(() => logger.child({ cart: 7 }).warn({ home: 'Elm St' }, 'paid %d', 5));
    logger.debug('below the level');
    logger.notice('custom');
    logger.fatal(Object.assign(new RangeError('boom'), { code: 'E7' }));
    expect(sent).toMatchObject([
      { body: 'paid 5', severityNumber: 13, severityText: 'warn', traceId, scope: { name: 'pino' } },
      { severityNumber: 11, severityText: 'notice', traceId: undefined },
      { severityNumber: 21, attributes: { 'exception.type': 'RangeError', err: { code: 'E7' } } },
    ]);
    expect(sent[0]?.attributes).toEqual({ cart: 7, home: '[Redacted]' });
  });
});

test("pino-http's lines carry their own request's ids", async () => {
  const { tracer, lines, stream } = setUp();
  const app = express().use(tracingMiddleware({ tracer }), pinoHttp({ logger: pino(tracedPino(), stream) }));
  app.get('/:id', (_, res) => void setImmediate(() => res.send('ok')));
  const port = await listen(createServer(app));
  const ids = ['a', 'b', 'c'].map((digit) => digit.repeat(32));
  const get = (id: string) =>
    fetch(`http://127.0.0.1:${port}/${id}`, { headers: { traceparent: `00-${id}-${'1'.repeat(16)}-01` } });
  await Promise.all(ids.map(get));
  await expect.poll(() => lines.map((line) => line.trace_id).sort()).toEqual(ids);
  for (const line of lines) expect(line.req).toMatchObject({ url: `/${line.trace_id}` });
});

test('set-up mistakes name the fix', () => {
  expect(() => tracedPino(pino() as never)).toThrow('not a logger');
  expect(() => tracedPino({ forward: true } as never)).toThrow('forward goes second');
  expect(() => traceWinston({} as never)).toThrow('winston.createLogger()');
});

describe('winston', () => {
  test("adds ids for children too, and leaves none on the caller's object", async () => {
    const { sent, lines, stream, inSpan } = setUp();
    const logger = traceWinston(winston.createLogger({ transports: [new transports.Stream({ stream })] }));
    const reused = { message: 'again' };
    const first = inSpan(() => logger.info(reused));
    const second = inSpan(() => logger.child({ cart: 7 }).info(reused));
    logger.info(reused);
    await expect
      .poll(() => lines.map((line) => line.trace_id))
      .toEqual([first.traceId, second.traceId, undefined]);
    expect(sent).toEqual([]);
  });

  test('logs an error with private fields, each time with the ids of that moment', async () => {
    class Refusal extends Error {
      readonly #code = 7;
      toJSON() {
        return { ...this, code: this.#code };
      }
    }
    const { lines, stream, inSpan } = setUp();
    const logger = traceWinston(winston.createLogger({ transports: [new transports.Stream({ stream })] }));
    const error = new Refusal('no');
    const { traceId } = inSpan(() => logger.error(error));
    logger.error(error);
    await expect
      .poll(() => lines.map((line) => [line.code, line.trace_id]))
      .toEqual([
        [7, traceId],
        [7, undefined],
      ]);
  });

  test('forwards once, what the formats and levels let through', async () => {
    const { tracer, sent, lines, stream, inSpan } = setUp();
    const hide = format(({ home, ...info }) => (info.private ? false : info));
    const logger = winston.createLogger({
      format: format.combine(
        format.errors({ stack: true }),
        hide(),
        format.colorize({ all: true }),
        format.json(),
      ),
      transports: [new transports.Stream({ stream })],
    });
    traceWinston(traceWinston(logger).child({}), { forward: true, tracer });
    const error = new RangeError('boom');
    const { traceId } = inSpan(() => {
      logger.warn('paid', { cart: 7, home: 'Elm St' });
      logger.info('filtered', { private: true });
      logger.debug('below the level');
      logger.error(error);
    });
    await expect.poll(() => lines).toHaveLength(2);
    expect(lines[1]).toMatchObject({ stack: error.stack, trace_id: traceId });
    expect(sent).toMatchObject([
      { body: 'paid', severityNumber: 13, severityText: 'warn', traceId, scope: { name: 'winston' } },
      { body: 'boom', severityNumber: 17, attributes: { 'exception.stacktrace': error.stack } },
    ]);
    expect(sent[0]?.attributes).toEqual({ cart: 7 });
  });

  test('keeps each record with its trace behind a slow transport', async () => {
    const { tracer, sent, inSpan } = setUp();
    const seen: unknown[] = [];
    const log = (info: { trace_id?: string }, done: () => void) => {
      seen.push(info.trace_id);
      setImmediate(done);
    };
    const logger = winston.createLogger({
      transports: [
        new (winston as never as { Transport: new (options: object) => winston.transport }).Transport({
          log,
        }),
      ],
    });
    traceWinston(logger, { forward: true, tracer });
    const ids = Array.from({ length: 100 }, () => inSpan(() => logger.info('busy')).traceId);
    expect(sent.length).toBeLessThan(100);
    await expect.poll(() => seen, { timeout: 10_000 }).toEqual(ids);
    expect(sent.map(({ traceId }) => traceId)).toEqual(ids);
  });
});

describe('the OpenTelemetry logs API', () => {
  test('serves a logger that was made earlier, until undone', () => {
    const { tracer, sent, inSpan } = setUp();
    const logger = logs.getLogger('library', '1.2.0');
    const undo = registerOpenTelemetryLogs({ tracer });
    const record = { body: { step: 1 }, severityNumber: SeverityNumber.WARN2, eventName: 'cache.miss' };
    const { spanId } = inSpan(() =>
      logger.emit({ ...record, timestamp: [1_700_000_000, 5e8], exception: new TypeError('no') }),
    );
    logger.emit(undefined as never);
    undo();
    logger.emit(record);
    const scope = { name: 'library', version: '1.2.0' };
    const attributes = { 'exception.type': 'TypeError' };
    expect(sent).toMatchObject([{ ...record, scope, spanId, attributes, time: 1_700_000_000_500 }]);
  });

  test("a record's own context gives it that span's ids and sensitive mark", () => {
    const { tracer, sent } = setUp();
    onTestFinished(registerOpenTelemetry({ tracer }));
    onTestFinished(registerOpenTelemetryLogs());
    const context = tracer.span('charge', { sensitive: true }, () => otel.context.active());
    logs.getLogger('library').emit({ body: 'Elm St', context });
    expect(sent).toMatchObject([{ body: '[REDACTED]', spanId: otel.trace.getSpanContext(context)?.spanId }]);
  });

  test('says which severities are enabled', () => {
    vi.stubEnv('SPANLOOM_MIN_SEVERITY', 'warn');
    onTestFinished(registerOpenTelemetryLogs({ tracer: setUp().tracer }));
    const logger = logs.getLogger('library');
    const { INFO, WARN, UNSPECIFIED } = SeverityNumber;
    expect([INFO, WARN, UNSPECIFIED].map((severityNumber) => logger.enabled({ severityNumber }))).toEqual([
      false,
      true,
      true,
    ]);
  });

  test('leaves another provider in place', () => {
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
    const other = logs.setGlobalLoggerProvider({ getLogger: () => ({ emit() {}, enabled: () => false }) });
    onTestFinished(() => logs.disable());
    registerOpenTelemetryLogs()();
    expect(logs.getLoggerProvider()).toBe(other);
    expect(warn.mock.calls.join()).toContain('already registered');
  });
});

type Write = (message: string, fields: Record<string, string>) => unknown;
const nowhere = () => new Writable({ write: (_line, _, done) => done() });
const WRITERS: Record<string, (tracer: Tracer) => Write> = {
  pino(tracer) {
    const logger = pino(tracedPino({}, { forward: true, tracer }), nowhere());
    return (message, fields) => logger.info({ ...fields, err: new Error(message) }, message);
  },
  winston(tracer) {
    const logger = winston.createLogger({ transports: [new transports.Stream({ stream: nowhere() })] });
    traceWinston(logger, { forward: true, tracer });
    return (message, fields) => logger.log({ level: 'info', message, ...fields });
  },
  OpenTelemetry(tracer) {
    onTestFinished(registerOpenTelemetryLogs({ tracer }));
    return (body, attributes) =>
      logs.getLogger('library').emit({ body, attributes, exception: new Error(body) });
  },
};

test.each(Object.entries(WRITERS))(
  '%s records arrive as OTLP with no planted secret',
  async (_, writerFor) => {
    for (const entry of Object.entries(PLANTED_ENVIRONMENT)) vi.stubEnv(...entry);
    const receiver = await startReceiver();
    onTestFinished(() => receiver.close());
    const tracer = createTracer({ emitters: [otlp({ url: receiver.url })], redaction: PLANTED_REDACTION });
    const write = writerFor(tracer);
    for (const { text } of SECRETS) write(text, { note: text });
    for (const key of SECRET_KEYS) write('keyed', { [key]: noise(key, 20) });
    await new Promise(setImmediate);
    await tracer.shutdown();
    const secrets = [...SECRETS.map(({ secret }) => secret), ...SECRET_KEYS.map((key) => noise(key, 20))];
    expect(receiver.logs).toHaveLength(secrets.length);
    const output = receiver.requests.map(({ body }) => body).join('');
    expect(secrets.filter((secret) => leaks(output, secret))).toEqual([]);
  },
);

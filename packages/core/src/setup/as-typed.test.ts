// Settings as people type them. Each works, or gets one message with the cause and the fix, and no secret.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { captureLog, receive, setEnv } from '../emitters/test-support.ts';
import { honeycomb } from '../honeycomb.ts';
import { traceHandler } from '../http.ts';
import { createTracer, init } from '../index.ts';
import { otlp } from '../otlp.ts';

const OTLP = 'OTEL_EXPORTER_OTLP_';

/** Sends one span to a receiver, whose host and port stand in for `HOST`. */
async function send(variables) {
  const receiver = await receive();
  const log = captureLog();
  for (const [name, value] of Object.entries({ [`${OTLP}ENDPOINT`]: receiver.url, ...variables })) {
    setEnv({ [name]: value.replace('HOST', new URL(receiver.url).host) });
  }
  const tracer = createTracer();
  tracer.span('work', () => {});
  await tracer.shutdown();
  return { log, request: receiver.requests[0], spans: receiver.spans };
}

test.each([
  'http://HOST/',
  'http://HOST/v1/traces',
  'http://HOST//v1/traces/',
  'http://HOST/v1/logs',
  'HOST',
  '"http://HOST"',
  " 'HOST/' ",
  'http://HOST\r',
])('the endpoint %j works', async (endpoint) => {
  const { log, request } = await send({ [`${OTLP}ENDPOINT`]: endpoint });
  expect([log, request.path]).toEqual([[], '/v1/traces']);
});

test.each([
  'Authorization=Bearer abc==',
  'Authorization=Bearer%20abc%3D%3D',
  'Authorization="Bearer abc=="',
  '"Authorization=Bearer abc=="',
  '"team=a","Authorization=Bearer abc=="',
  ' team = a , Authorization = Bearer abc== ,',
])('the headers %j work', async (headers) => {
  const { log, request } = await send({ [`${OTLP}HEADERS`]: headers });
  expect([log, request.headers.authorization]).toEqual([[], 'Bearer abc==']);
});

test.each([
  [{ OTEL_SDK_DISABLED: 'TRUE' }, 0],
  [{ OTEL_SDK_DISABLED: ' "False" ' }, 1],
  [{ OTEL_TRACES_SAMPLER: 'TraceIdRatio', OTEL_TRACES_SAMPLER_ARG: '0%' }, 0],
  [{ OTEL_TRACES_SAMPLER: 'traceidratio', OTEL_TRACES_SAMPLER_ARG: '0,0' }, 0],
  [{ OTEL_TRACES_EXPORTER: '"OTLP", none' }, 1],
  [{ OTEL_NODE_DISABLED_INSTRUMENTATIONS: 'fs', OTEL_LOGS_EXPORTER: 'none', SPANNER_DATABASE: 'a' }, 1],
  [{ SPANLOOM_PORT: 'tcp://a:1', SPANLOOM_SERVICE_HOST: 'a', SPANLOOM_AUDIT_KEY_2: 'a' }, 1],
])('%j sends %i spans, and says nothing', async (variables, count) => {
  const { log, spans } = await send(variables);
  expect([log, spans.length]).toEqual([[], count]);
});

test.each([
  [`${OTLP}HEADERS`, 'x-api-key: hunter2', 'key=value pairs (not "key: value")'],
  [`${OTLP}HEADERS`, 'Authorization: Bearer hunter2==', 'key=value pairs (not "key: value")'],
  [`${OTLP}HEADERS`, '{"x-api-key":"hunter2"}', 'key=value pairs'],
  [`${OTLP}HEADERS`, 'x-api-key=hunter2%', '"%" written %25'],
  [`${OTLP}HEADERS`, 'Bearer hunter2==', 'such as x-api-key=abc'],
  [`${OTLP}HEADERS`, 'x-api-key=“hunter2”', 'in ASCII'],
  [`${OTLP}HEADERS`, 'hunter2==', 'a header with no value'],
  [`${OTLP}HEADERS`, 'x-api-key=', 'a header with no value'],
  [`${OTLP}PROTOCOL`, 'http', 'one of http/protobuf, http/json, grpc'],
  [`${OTLP}PROTOCOL`, 'https://me:hunter2@host', 'one of http/protobuf'],
  [`${OTLP}TIMEOUT`, '5s', '="5s": expected a whole number of milliseconds, such as 5000'],
  ['OTEL_BSP_SCHEDULE_DELAY', '0.5', 'milliseconds'],
  ['OTEL_BSP_MAX_QUEUE_SIZE', '10k', 'a whole number, 1 or more'],
  ['OTEL_SDK_DISABLED', '1', 'one of true, false'],
  ['SPANLOOM_FLUSH_ON_SIGNAL', 'yes', 'one of true, false'],
  ['OTEL_LOG_LEVEL', 'trace', 'debug'],
  ['OTEL_PROPAGATORS', 'tracecontext b3', 'a comma list'],
  ['OTEL_RESOURCE_ATTRIBUTES', 'team: shop', 'key=value pairs'],
  ['OTEL_TRACES_SAMPLER_ARG', '0.1', 'OTEL_TRACES_SAMPLER=parentbased_traceidratio'],
  ['OTEL_EXPORTER_OLTP_HEADERS', 'a=hunter2', `Did you mean ${OTLP}HEADERS?`],
  ['OTEL_SERVICENAME', 'shop', 'Did you mean OTEL_SERVICE_NAME?'],
  ['SPANLOOM_SPOOLDIR', 'spool', 'Did you mean SPANLOOM_SPOOL_DIR?'],
  ['SPANLOM_CAPTURE', 'content', 'Did you mean SPANLOOM_CAPTURE?'],
  ['SPANLOOM_API_KEY', 'hunter2', 'the standard OTEL_* variables'],
])('%s=%s gets one message, and the span arrives', async (name, value, words) => {
  const { log, request } = await send({ [name]: value });
  expect(log).toEqual([expect.stringContaining(words)]);
  expect(log[0]).toContain(name);
  expect(request.spans).toHaveLength(1);
  expect(JSON.stringify([log, request.headers])).not.toContain('hunter2');
});

test.each(['OTEL_EXPORTER_OLTP_ENDPOINT', 'OTEL_EXPORTER_ENDPOINT', `${OTLP}URL`])(
  '%s is taken for the endpoint, unless that is set too',
  async (name) => {
    expect((await send({ [name]: 'HOST' })).log).toEqual([]);
    const { log } = await send({ [`${OTLP}ENDPOINT`]: '', OTEL_TRACES_EXPORTER: 'none' });
    expect(log).toEqual([`[spanloom] ${name} is not a setting. Did you mean ${OTLP}ENDPOINT?`]);
  },
);

test('no variable in the manual is called a mistake', async () => {
  const docs = new URL('../../../../docs/', import.meta.url);
  const pages = readdirSync(docs).filter((page) => page.endsWith('.md') && page !== 'troubleshooting.md');
  const text = pages.map((page) => readFileSync(new URL(page, docs), 'utf8')).join();
  const names = new Set(text.match(/\b(OTEL|SPANLOOM)_[A-Z_]+[A-Z]\b/g));
  expect(names).toContain('SPANLOOM_BUNDLE_DIR');
  const log = captureLog();
  for (const name of names) {
    process.env[name] = 'false';
    await createTracer({ emitters: [] }).shutdown();
    delete process.env[name];
  }
  expect(log.filter((line) => line.includes('is not a setting'))).toEqual([]);
});

const handler = (options) => traceHandler(() => {}, options);

test.each([
  [init, { serviceVersion: '1' }, 'Did you mean "version"?'],
  [init, { env: 'qa' }, 'Did you mean "environment"?'],
  [init, { exporters: [] }, 'Did you mean "emitters"?'],
  [init, { sampleRate: 0.1 }, 'Did you mean "sampling"?'],
  [init, { sampling: { ratio: '0.1' } }, "a number from 0 to 1; got the string '0.1'."],
  [init, { enabled: 'TRUE' }, "must be true or false; got 'TRUE'."],
  [init, { redaction: { secrets: 'hunter2' } }, 'options.redaction.secrets must be an array'],
  [otlp, { endpoint: 'http://me:hunter2@host' }, 'Did you mean "url"?'],
  [otlp, { header: { key: 'hunter2' } }, 'Did you mean "headers"?'],
  [otlp, { headers: 'hunter2' }, 'options.headers must be a plain object'],
  [otlp, { timeoutMs: '5s' }, "options.timeoutMs must be a whole number, 0 or more; got '5s'."],
  [honeycomb, 'hunter2', 'options must be an object'],
  [handler, { captureHeader: true }, 'Did you mean "captureHeaders"?'],
  [handler, { serviceName: 'shop' }, 'It belongs in the options of init().'],
])('%o with %j throws', (setUp, options, words) => {
  expect(() => setUp(options)).toThrow(words);
  expect(() => setUp(options)).not.toThrow('hunter2');
});

import { buildSelfDescribingEvent, newTracker } from '@snowplow/node-tracker';
import { startRecorder } from '@spanloom/testkit/recorder';
import { Ajv } from 'ajv';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createTracer } from '../../index.ts';
import { ByteWriter } from '../delivery/byte-writer.ts';
import { captureLog, START, spanId, start } from '../test-support.ts';
import { writeBase64Url } from './base64url.ts';
import { eventFormat } from './events.ts';
import { igluUri, snowplowSchemas } from './schemas.ts';
import { snowplow } from './snowplow.ts';

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

const urlOf = ({ path }) => new URL(path, 'http://localhost');
const eventsIn = (request) =>
  request.method === 'GET'
    ? [Object.fromEntries(urlOf(request).searchParams)]
    : JSON.parse(request.body).data;
const unwrap = (encoded) => JSON.parse(Buffer.from(encoded, 'base64url').toString()).data;

async function serve(answer?) {
  const server = await startRecorder(answer);
  onTestFinished(() => server.close());
  return server;
}

async function send(spans, options = {}, answer?) {
  const { url, requests } = await serve(answer);
  const { add, flush, counts } = start(snowplow({ url, ...options }));
  for (const span of spans) add(span);
  await flush();
  return { requests, counts, events: requests.flatMap(eventsIn) };
}

const failOnce = (status) => (_request, index) => ({ status: index === 0 ? status : 200 });
const sized = (length) => ({ attributes: { text: 'x'.repeat(length) } });

test.each([
  ['post', true],
  ['post', false],
  ['get', true],
  ['get', false],
])("Snowplow's tracker makes the same request by %s, with base64 %s", async (method, base64) => {
  const attributes = { note: 'é 😀 a+b&c=%20 "?>>>~"', cart: { items: [1, null] } };
  const ours = await send([{ attributes }], { method, base64, appId: 'till & co', namespace: 'ns' });

  const theirs = await serve();
  const tracker = newTracker(
    { namespace: 'ns', appId: 'till & co', encodeBase64: base64 },
    { endpoint: '127.0.0.1', port: Number(new URL(theirs.url).port), protocol: 'http', eventMethod: method },
  );
  const data = {
    trace_id: '4bf92f3577b34da6a3ce929d0e0e4736',
    span_id: spanId(1),
    name: 'work',
    kind: 'internal',
    start_time: new Date(START).toISOString(),
    duration_ms: 16,
    status: 'unset',
    adjusted_count: 1,
    scope_name: 'test',
    attributes,
  };
  const resource = { service_name: 'shop', attributes: { 'service.name': 'shop' } };
  tracker.track(
    buildSelfDescribingEvent({ event: { schema: 'iglu:spanloom/span/jsonschema/1-0-0', data } }),
    [{ schema: 'iglu:spanloom/resource/jsonschema/1-0-0', data: resource }],
    { type: 'ttm', value: START },
  );
  await tracker.flush();
  await vi.waitFor(() => expect(theirs.requests).toHaveLength(1), 10_000);

  const essence = (request) => ({
    method: request.method,
    path: urlOf(request).pathname,
    type: request.headers['content-type'],
    schema: request.body && JSON.parse(request.body).schema,
    // The tracker leaves out `dtm` when it is given a true timestamp.
    events: eventsIn(request).map(({ eid, stm, tv, dtm: _dtm, ...rest }) => ({
      ...rest,
      own: [UUID.test(eid), /^\d{13}$/.test(stm), typeof tv],
    })),
  });
  expect(ours.requests.map(essence)).toEqual(theirs.requests.map(essence));
  expect(Object.values(ours.events[0]).filter((value) => typeof value !== 'string')).toEqual([]);
});

test("a tracer's events are valid against the shipped schemas", async () => {
  const ajv = new Ajv({ keywords: ['self'], formats: { 'date-time': /^\d{4}-\d\d-\d\dT[\d:]{8}\.\d+Z$/ } });
  // Ajv doesn't know Iglu's meta-schema, so it checks ours against its own.
  for (const { $schema, ...schema } of snowplowSchemas) ajv.addSchema(schema, igluUri(schema));

  const { url, requests } = await serve();
  const tracer = createTracer({ service: 'shop', emitters: [snowplow({ url })] });
  const parent = { traceId: 'f'.repeat(32), spanId: spanId(2), traceFlags: 1, traceState: 'ot=th:8' };
  tracer.span('bare', () => {});
  tracer.span('full', { parent: { ...parent, isRemote: true }, kind: 'consumer' }, (span) => {
    span.setAttributes({ ratio: Number.NaN, cart: { items: [1] } });
    for (let index = 0; index < 300; index++) span.addLink({ context: parent });
    span.recordException(new Error('no'));
    span.setStatus({ code: 'error', message: 'no' });
  });
  await tracer.shutdown();

  const items = requests.flatMap(eventsIn).flatMap(({ ue_px, cx }) => [unwrap(ue_px), ...unwrap(cx)]);
  expect(items).toHaveLength(4);
  for (const { schema, data } of items) expect(ajv.validate(schema, data), ajv.errorsText()).toBe(true);
  const { schema, data } = items.find((item) => item.data.name === 'full');
  expect(data).toMatchObject({ adjusted_count: 2, status_message: 'no', events: [{ name: 'exception' }] });
  expect(ajv.validate(schema, { ...data, span_id: 'short' })).toBe(false);
  expect(ajv.validate(schema, { ...data, extra: 1 })).toBe(false);
});

test.each(['post', 'get'])('a retry by %s keeps the id and renews the send time', async (method) => {
  captureLog();
  const { events, counts } = await send([{}], { method }, failOnce(500));
  const [{ stm: before, ...first }, { stm: after, ...second }] = events;
  expect(second).toEqual(first);
  expect(Number(after)).toBeGreaterThan(Number(before));
  expect(counts).toEqual({ delivered: 1 });
});

test.each([
  ...[400, 401, 403, 410, 422].map((status) => [status, undefined, 'rejected']),
  [404, undefined, 'delivered'],
  [414, undefined, 'too_large'],
  [401, { 401: true }, 'delivered'],
  [500, { 500: false }, 'rejected'],
])('after a %d, with retryCodes %j, the event is %s', async (status, retryCodes, outcome) => {
  captureLog();
  expect((await send([{}], { retryCodes }, failOnce(status))).counts).toEqual({ [outcome]: 1 });
});

describe('byte limits', () => {
  test('a POST stays within 40,000 bytes, and every event has its own id', async () => {
    const { requests, events } = await send(Array(100).fill(sized(500)));
    expect(Math.max(...requests.map(({ body }) => body.length))).toBeLessThanOrEqual(40_000);
    expect(requests.length).toBeLessThan(6);
    expect(new Set(events.map(({ eid }) => eid)).size).toBe(100);
  });

  test('maxBatchBytes is exact', async () => {
    const { length } = (await send([{}, {}])).requests[0].body;
    expect((await send([{}, {}], { maxBatchBytes: length })).requests).toHaveLength(1);
    expect((await send([{}, {}], { maxBatchBytes: length - 1 })).requests).toHaveLength(2);
  });

  test('an event too long for a GET is posted, and one past maxEventBytes is dropped', async () => {
    captureLog();
    const { requests, counts } = await send([10, 10, 9000, 800_000].map(sized), { method: 'get' });
    expect(requests.map(({ method }) => method).sort()).toEqual(['GET', 'GET', 'POST']);
    expect(counts).toEqual({ delivered: 3, too_large: 1 });
  });
});

test.each([
  ['/sp/?key=1', { postPath: '/com.example/t' }, /^\/sp\/com\.example\/t\?key=1$/],
  ['/com.snowplowanalytics.snowplow/tp2', {}, /^\/com\.snowplowanalytics\.snowplow\/tp2$/],
  ['/sp?key=1', { method: 'get' }, /^\/sp\/i\?key=1&stm=/],
])('the URL %s with %j', async (path, options, expected) => {
  const { url, requests } = await serve();
  const { add, flush } = start(snowplow({ url: url + path, ...options }));
  add();
  await flush();
  expect(requests[0].path).toMatch(expected);
});

test("base64url agrees with Node's", async () => {
  await fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const out = new ByteWriter();
      writeBase64Url(text, out);
      expect(Buffer.from(out.take()).toString()).toBe(Buffer.from(text).toString('base64url'));
    }),
  );
});

test.each([
  [undefined, 'options.url must be'],
  [{ url: 'localhost', method: 'put' }, "options.method must be one of 'post', 'get'"],
  [{ url: 'localhost', postPath: 'tp2' }, 'options.postPath must be'],
])('set-up refuses %j', (options, message) => {
  expect(() => snowplow(options)).toThrow(message);
});

test('an event stored in version 1 can still be sent', () => {
  const bytes = Buffer.from(
    ',{"stm":"0000000000000","e":"ue","p":"srv","tv":"spanloom-0.1.0","ue_px":"e30"}',
  );
  const format = eventFormat({ appId: undefined, namespace: 'ns', base64: false });
  const before = Date.now();
  const body = format.frame([{ group: null, bytes, count: 1, records: () => [bytes] }]);
  const [event] = JSON.parse(Buffer.from(body).toString()).data;
  expect(format.id).toBe('snowplow/events/1');
  expect(event).toMatchObject({ e: 'ue', ue_px: 'e30' });
  expect(Number(event.stm)).toBeGreaterThanOrEqual(before);
});

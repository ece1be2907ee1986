import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { ZipkinExporter } from '@opentelemetry/exporter-zipkin';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { captureLog, record, START, setEnv, spanId, start } from '../test-support.ts';
import { zipkin } from './zipkin.ts';

/** Answers with `statuses` in turn, and then with 202. */
async function serve(...statuses) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ path: request.url, headers: request.headers, spans: await json(request) });
    const status = statuses.shift() ?? 202;
    if (status !== 'hang') response.writeHead(status).end(status === 200 ? '<!doctype html>' : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

async function sent(fields) {
  const { url, requests } = await serve();
  const { add, flush } = start(zipkin({ url }));
  add(fields);
  await flush();
  return requests[0].spans[0];
}

const KINDS = ['internal', 'server', 'client', 'producer', 'consumer'];
const hrTime = (milliseconds) => [Math.floor(milliseconds / 1000), (milliseconds % 1000) * 1e6];
const toReadableSpan = (span) => ({
  ...span,
  spanContext: () => span,
  parentSpanContext: span.parentSpanId && { spanId: span.parentSpanId },
  kind: KINDS.indexOf(span.kind),
  startTime: hrTime(span.startTime),
  duration: hrTime(span.endTime - span.startTime),
  status: { ...span.status, code: ['unset', 'ok', 'error'].indexOf(span.status.code) },
  events: span.events.map(({ name, time }) => ({ name, time: hrTime(time) })),
  resource: { attributes: span.resource },
});

test("sends what OpenTelemetry's exporter sends for the same spans, and the scope", async () => {
  const { url, requests } = await serve();
  const ours = start(zipkin({ url }));
  const theirs = new ZipkinExporter({ url: `${url}/api/v2/spans` });
  const text = fc.string({ unit: 'binary', minLength: 1 }).filter((each) => !/\|.*\|/s.test(each));
  const time = fc.integer({ min: 1, max: 1e6 }).map((eighths) => START + eighths / 8);
  const fields = fc.record({
    name: text,
    kind: fc.constantFrom(...KINDS),
    parentSpanId: fc.constantFrom(undefined, spanId(7)),
    endTime: time,
    status: fc.oneof(
      fc.constantFrom({ code: 'unset' }, { code: 'ok' }),
      fc.record({ code: fc.constant('error'), message: text }),
    ),
    attributes: fc.dictionary(
      text.map((key) => `app.${key}`),
      fc.oneof(text, fc.double(), fc.boolean()),
    ),
    events: fc.array(fc.record({ name: text, time, attributes: fc.constant({}) })),
    droppedAttributesCount: fc.nat(2),
    droppedEventsCount: fc.nat(2),
    droppedLinksCount: fc.nat(2),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(fields.map(record), { minLength: 1 }), async (spans) => {
      for (const span of spans) ours.sink.span(span);
      await ours.flush();
      await new Promise((resolve) => theirs.export(spans.map(toReadableSpan), resolve));
      const [mine, reference] = requests.splice(0);
      expect([mine.path, mine.headers['content-type']]).toEqual([
        reference.path,
        reference.headers['content-type'],
      ]);
      expect(mine.spans).toEqual(
        reference.spans.map((span) => ({ ...span, tags: { ...span.tags, 'otel.scope.name': 'test' } })),
      );
    }),
    { numRuns: 30 },
  );
});

test('keeps structure, event attributes and an error with no message', async () => {
  expect(
    await sent({
      name: 'a\ud800',
      endTime: START,
      status: { code: 'error' },
      attributes: { list: ['a,b', 1], cart: { total: 2 } },
      events: [{ name: 'retry', time: START, attributes: { attempt: 2 } }],
      links: [{}],
    }),
  ).toMatchObject({
    name: 'a\ufffd',
    duration: 1,
    annotations: [{ timestamp: START * 1000, value: '"retry":{"attempt":2}' }],
    tags: { error: '', list: '["a,b",1]', cart: '{"total":2}', 'otel.dropped_links_count': '1' },
  });
});

test('an annotation has a time, and no pair of bars that the Collector would take for its own', async () => {
  const attributes = { 'exception.message': 'a || b is not a function' };
  const events = [
    { name: 'exception', time: START, attributes },
    { name: 'a|b', time: 0, attributes: {} },
  ];
  const [exception, plain] = (await sent({ events })).annotations;
  expect(exception.value).not.toContain('|');
  expect(JSON.parse(`{${exception.value}}`)).toEqual({ exception: attributes });
  expect(plain).toEqual({ timestamp: 1, value: 'a|b' });
});

test('leaves out a false error attribute, which Zipkin would show as a failure', async () => {
  expect((await sent({ attributes: { error: false } })).tags).not.toHaveProperty('error');
});

test.each([
  [
    'client',
    { 'peer.service': 'orders', 'server.address': 'lb', 'server.port': 80 },
    { serviceName: 'orders', port: 80 },
  ],
  ['producer', { 'server.address': '10.0.0.1', 'server.port': 0 }, { ipv4: '10.0.0.1' }],
  ['client', { 'server.address': 'db', 'network.peer.address': '::1' }, { serviceName: 'db', ipv6: '::1' }],
  ['client', { 'server.address': '10.0.0.256' }, { serviceName: '10.0.0.256' }],
  ['client', { 'server.address': '10.0.0.01' }, { serviceName: '10.0.0.01' }],
  ['client', { 'peer.service': 'db:cafe:1' }, { serviceName: 'db:cafe:1' }],
  ['client', { 'network.peer.address': '::ffff:10.0.0.1' }, { ipv6: '::ffff:10.0.0.1' }],
  ['server', { 'server.address': 'shop' }, undefined],
])('a %s span with %o has the remote endpoint %o', async (kind, attributes, endpoint) => {
  expect((await sent({ kind, attributes })).remoteEndpoint).toEqual(endpoint);
});

test.each([
  [500, { delivered: 2 }, 2],
  [413, { delivered: 2 }, 3],
  [400, { rejected: 2 }, 1],
  [200, { rejected: 2 }, 1],
])('after HTTP %d the counts are %o', async (status, expected, attempts) => {
  captureLog();
  const { url, requests } = await serve(status);
  const { add, flush, counts } = start(zipkin({ url }));
  add();
  add();
  await flush();
  expect([counts, requests.length]).toEqual([expected, attempts]);
});

test('takes its endpoint and timeout from the environment', async () => {
  const lines = captureLog();
  const { url, requests } = await serve('hang');
  setEnv({ OTEL_EXPORTER_ZIPKIN_ENDPOINT: `${url}/custom`, OTEL_EXPORTER_ZIPKIN_TIMEOUT: '200' });
  const { add, flush, counts } = start(zipkin());
  add();
  await flush();
  expect([counts, requests.at(-1).path]).toEqual([{ delivered: 1 }, '/custom']);
  expect(lines[0]).toContain('no answer in 200 ms');
});

test('names a bad option', () => {
  expect(() => zipkin({ url: 'ftp://127.0.0.1' })).toThrow('options.url must be an http or https URL');
});

import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { baggageHeaderToDynamicSamplingContext, parseEnvelope } from '@sentry/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { traceHandler } from '../../http.ts';
import { createTracer } from '../../index.ts';
import { describeException, exceptionAttributes } from '../../model/exception.ts';
import { sentryPropagator } from '../../propagation/sentry.ts';
import { sentry } from '../../sentry.ts';
import { captureLog, record, START, scratchFolder, setEnv, spanId, start } from '../test-support.ts';

const KEY = 'e12d836b15bb49d7bbf99e64295d995b';
const TRACE = record().traceId;

async function fakeSentry(answer = (_index: number): [number, Record<string, string>?, string?] => [200]) {
  const requests = [];
  const server = http.createServer(async (request, response) => {
    const body = gunzipSync(Buffer.concat(await request.toArray()));
    const [header, parsed] = parseEnvelope(body);
    // An item that states its length comes back as bytes.
    const items = parsed.map(([head, item]) => [head, head.length ? JSON.parse(Buffer.from(item)) : item]);
    const [status, headers, reply = status === 200 ? '{}' : `bad key ${KEY}`] = answer(requests.length);
    requests.push({ url: request.url, headers: request.headers, header, items, status, size: body.length });
    response.writeHead(status, headers).end(reply);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const all = (type: string) =>
    requests
      .filter(({ status }) => status === 200)
      .flatMap(({ items }) => items.filter(([head]) => head.type === type).map(([, payload]) => payload));
  return { dsn: `http://${KEY}@127.0.0.1:${(server.address() as AddressInfo).port}/pre/42`, requests, all };
}

/** Its counts include `added`, the error events that it made. */
function started(emitter) {
  return start({
    ...emitter,
    start: (host) => emitter.start({ ...host, added: (count) => host.dropped(count, 'added') }),
  });
}

function traced(options, init = {}) {
  const tracer = createTracer({ service: 'shop', version: '1.2', emitters: [sentry(options)], ...init });
  onTestFinished(async () => void (await tracer.shutdown({ timeoutMs: 100 })));
  return tracer;
}

const child = (id: number, parent = 1, fields = {}) => ({
  spanId: spanId(id),
  parentSpanId: spanId(parent),
  ...fields,
});

function thrown(error: unknown) {
  const attributes = exceptionAttributes(describeException(error));
  return {
    status: { code: 'error' },
    events: [{ name: 'exception', time: START, attributes, droppedAttributesCount: 0 }],
  };
}

const request = (status: number) => ({
  name: 'GET /users/:id',
  kind: 'server',
  attributes: {
    'http.request.method': 'GET',
    'http.route': '/users/:id',
    'url.path': '/users/7',
    'http.response.status_code': status,
  },
});

test('a local trace is one transaction, in the words of Sentry', async () => {
  const { dsn, requests, all } = await fakeSentry();
  const { add, flush, counts } = started(sentry({ dsn, release: 'r1' }));
  add(child(3, 2, { attributes: { 'db.system.name': 'postgresql', 'db.query.text': 'SELECT é\n?' } }));
  add(child(2, 1, { attributes: { 'gen_ai.operation.name': 'chat' } }));
  add(request(404));
  await flush();

  expect(counts).toEqual({ delivered: 3 });
  const [transaction] = all('transaction');
  expect(requests).toMatchObject([
    {
      url: '/pre/api/42/envelope/',
      headers: { 'x-sentry-auth': expect.stringContaining(`sentry_key=${KEY}`) },
      header: {
        event_id: transaction.event_id,
        trace: { trace_id: TRACE, public_key: KEY, sample_rate: '1', transaction: 'GET /users/:id' },
      },
    },
  ]);
  expect(transaction).toMatchObject({
    release: 'r1',
    transaction_info: { source: 'route' },
    start_timestamp: 1_797_835_500,
    timestamp: 1_797_835_500.016,
    contexts: { trace: { op: 'http.server', status: 'not_found', span_id: spanId(1) } },
    spans: [
      { op: 'gen_ai.chat' },
      { op: 'db', description: 'SELECT é\n?', data: { 'db.system': 'postgresql' } },
    ],
  });
});

test('two roots of one trace keep their own spans, and a late span follows', async () => {
  const { dsn, all } = await fakeSentry();
  const { add } = started(sentry({ dsn, concurrency: 1 }));
  add(child(11, 10));
  add(child(3, 2));
  add({});
  add({ spanId: spanId(10) });
  add(child(2));
  await vi.waitFor(() => expect(all('transaction')).toHaveLength(3), 10_000);
  const ids = all('transaction').map(({ contexts, spans }) =>
    [contexts.trace, ...spans].map((span) => Number(`0x${span.span_id}`)),
  );
  expect(ids).toEqual([[1], [10, 11], [2, 3]]);
});

test.each([{ maxWaitMs: 1 }, { maxBufferBytes: 1000 }])('spans leave without a root at %o', async (limit) => {
  const { dsn, all } = await fakeSentry();
  const { add, counts } = started(sentry({ dsn, ...limit }));
  for (let id = 2; id < 7; id++) add(child(id));
  await vi.waitFor(() => expect(counts).toEqual({ delivered: 5 }), 10_000);
  expect(all('transaction')).toMatchObject([
    { transaction: '(continued)', contexts: { trace: { parent_span_id: spanId(1) } }, spans: { length: 5 } },
  ]);
});

test.each(['transactions', 'v2'])('%s: a huge trace is split within the limits', async (spans) => {
  const { dsn, requests } = await fakeSentry();
  const { add, flush, counts } = started(sentry({ dsn, spans }));
  for (let id = 2; id < 1500; id++) add(child(id));
  for (let id = 2000; id < 2006; id++) add(child(id, 1, { attributes: { text: 'é'.repeat(150_000) } }));
  add(child(3000, 1, { attributes: { text: 'x'.repeat(2_000_000), kept: 1 } }));
  add({});
  await flush();
  const lists = requests.map(({ items: [[, payload]] }) => payload.spans ?? payload.items);
  expect(counts).toEqual({ delivered: 1506 });
  expect(lists.flat()).toHaveLength(spans === 'v2' ? 1506 : 1505);
  expect(Math.max(...lists.map((list) => list.length))).toBe(1000);
  expect(Math.max(...requests.map(({ size }) => size))).toBeLessThan(2 ** 20);
  const cut = lists.flat().find((span) => span.span_id === spanId(3000));
  expect(Object.keys(cut.data ?? cut.attributes)).toEqual(
    expect.arrayContaining(['kept', 'spanloom.truncated']),
  );
});

test('span v2 has typed attributes and names its segment', async () => {
  const { dsn, requests, all } = await fakeSentry();
  const { add, flush } = started(sentry({ dsn, spans: 'v2' }));
  add(child(2, 1, { attributes: { n: 1, x: 0.5, list: ['a'], mixed: [1, 'a'], none: null } }));
  add(request(200));
  await flush();
  expect(requests[0].items[0][0]).toMatchObject({
    item_count: 2,
    content_type: 'application/vnd.sentry.items.span.v2+json',
  });
  const [root, inner] = all('span')[0].items;
  expect(root).toMatchObject({ is_segment: true, attributes: { 'sentry.span.source': { value: 'route' } } });
  expect(inner.attributes).toMatchObject({
    n: { type: 'integer', value: 1 },
    x: { type: 'double', value: 0.5 },
    list: { type: 'array', value: ['a'] },
    mixed: { type: 'string', value: '[1,"a"]' },
    'sentry.segment.id': { type: 'string', value: spanId(1) },
  });
  expect(inner.attributes).not.toHaveProperty('none');
});

test('an error is sent once with its causes, however many spans it passed', async () => {
  const { dsn, all } = await fakeSentry();
  const tracer = traced({ dsn });
  const query = () => {
    throw new RangeError('no row');
  };
  const load = () => {
    try {
      tracer.span('query', query);
    } catch (cause) {
      throw new TypeError('no user', { cause });
    }
  };
  expect(() => tracer.span('job', () => tracer.span('load', load))).toThrow('no user');
  expect(await tracer.flush()).toEqual({ delivered: 4, dropped: 0, pending: 0 });

  const [{ spans }] = all('transaction');
  expect(all('event')).toMatchObject([
    {
      level: 'error',
      release: 'shop@1.2',
      transaction: 'job',
      contexts: { trace: { trace_id: spans[0].trace_id, span_id: spans[0].span_id } },
      exception: {
        values: [
          { type: 'RangeError', value: 'no row', mechanism: { parent_id: 0 } },
          { type: 'TypeError', value: 'no user', mechanism: { handled: false } },
        ],
      },
    },
  ]);
  expect(all('event')[0].exception.values[0].stacktrace.frames.at(-1)).toMatchObject({
    function: 'query',
    filename: import.meta.filename,
    in_app: true,
  });
});

test('an unsampled request sends its error, and one answered with a 4xx does not', async () => {
  const { dsn, all } = await fakeSentry();
  const { sink, add, flush } = started(sentry({ dsn }));
  const summary = (id: number, status: number, message: string, sampled = false) => ({
    ...{ method: 'GET', route: '/a', path: '/a', startTime: START, durationMs: 1, traceId: TRACE },
    ...{ spanId: spanId(id), status, sampled, error: describeException(new Error(message)) },
  });
  sink.request(summary(5, 500, 'unsampled'));
  sink.request(summary(6, 404, 'missing'));
  const refusal = thrown(new Error('refused'));
  add(child(2, 1, refusal));
  add({ ...request(403), events: refusal.events });
  // Its span came here without the error, as a beforeSend may leave it.
  add({ ...request(500), spanId: spanId(7) });
  sink.request(summary(7, 500, 'removed', true));
  await flush();
  expect(all('event')).toMatchObject([
    { transaction: 'GET /a', exception: { values: [{ value: 'unsampled' }] } },
  ]);
});

test('errors are limited, a crash is not, and Sentry hears of the drops', async () => {
  const { dsn, all } = await fakeSentry();
  const { add, flush } = started(sentry({ dsn, errorsPerSecond: 0.001, concurrency: 1 }));
  for (const message of ['a', 'b', 'c']) add(thrown(new Error(message)));
  add({ name: 'uncaught exception', ...thrown(new Error('d')) });
  await flush();
  expect(all('event').map(({ level }) => level)).toEqual(['error', 'fatal']);
  expect(all('client_report')).toMatchObject([
    { discarded_events: [{ reason: 'backpressure', category: 'error', quantity: 2 }] },
  ]);
});

test('a rate limit holds back its category alone', async () => {
  captureLog();
  const { dsn, all } = await fakeSentry(() => [
    200,
    { 'x-sentry-rate-limits': '600.5:transaction;x:key, 9:y' },
  ]);
  const { add, flush, counts } = started(sentry({ dsn, concurrency: 1 }));
  add({});
  add({ spanId: spanId(5) });
  await flush();
  add(child(9, 8));
  add({ spanId: spanId(8), ...thrown(new Error('still sent')) });
  await flush();
  expect(counts).toEqual({ added: 1, delivered: 2, rate_limited: 3 });
  expect(all('event')).toHaveLength(1);
  const discards = all('client_report').flatMap((report) => report.discarded_events);
  expect(discards.map(({ reason, category, quantity }) => `${reason} ${category} ${quantity}`)).toEqual([
    'ratelimit_backoff transaction 1',
    'ratelimit_backoff span 1',
    'ratelimit_backoff transaction 1',
    'ratelimit_backoff span 2',
  ]);
});

test('a bare 429 stops everything', async () => {
  captureLog();
  const { dsn, requests } = await fakeSentry(() => [429]);
  const { add, flush, counts } = started(sentry({ dsn }));
  add({});
  await flush();
  add(thrown(new Error('held back')));
  await flush();
  expect(counts).toEqual({ added: 1, rate_limited: 3 });
  expect(requests).toHaveLength(1);
});

test.each([
  [503, 'delivered'],
  [500, 'rejected'],
  [401, 'rejected'],
  [413, 'too_large'],
])('after a %i the span is %s, and the log has no key', async (status, outcome) => {
  const lines = captureLog();
  const { dsn, requests } = await fakeSentry((index) => [index === 0 ? status : 200]);
  const { add, flush, counts } = started(sentry({ dsn }));
  add({});
  await flush();
  expect(counts).toEqual({ [outcome]: 1 });
  expect(lines).not.toEqual([]);
  expect(lines.join()).not.toContain(KEY);
  if (status === 503) expect(requests[1].header.event_id).toBe(requests[0].header.event_id);
  else expect(requests[1].items[0][1].discarded_events[0].reason).toBe('send_error');
});

test('the spool holds no key, and its envelopes regain it', async () => {
  captureLog();
  let status = 503;
  const { dsn, requests, all } = await fakeSentry(() => [status]);
  const spool = scratchFolder();
  const first = traced({ dsn, spool });
  first.span('spooled', { attributes: { note: `sentry-public_key=${KEY}` } }, () => {});
  await first.shutdown({ timeoutMs: 50 });
  const files = readdirSync(spool, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const stored = files.map((file) => readFileSync(join(file.parentPath, file.name), 'latin1')).join();
  expect(stored).toContain('spooled');
  expect(stored).not.toContain(KEY);

  status = 200;
  traced({ dsn, spool });
  await vi.waitFor(() => expect(all('transaction')).not.toEqual([]), 10_000);
  expect(requests.at(-1).header.trace.public_key).toBe(KEY);
});

test('a sampling context that came in is repeated, and our own is sent on', async () => {
  const { dsn, requests } = await fakeSentry();
  const tracer = traced(
    { dsn, concurrency: 1 },
    { propagators: [sentryPropagator], sampling: { ratio: 0.5 } },
  );
  const baggage = `sentry-trace_id=${TRACE},sentry-public_key=theirs,sentry-sample_rate=0.25,sentry-release=a%20b`;
  const parent = tracer.extract({ 'sentry-trace': `${TRACE}-${spanId(9)}-1`, baggage });
  expect(tracer.span('continued', { parent }, () => tracer.inject()).baggage).toBe(baggage);
  const sent = Array.from({ length: 40 }, () => tracer.span('own', () => tracer.inject()))
    .map((headers) => baggageHeaderToDynamicSamplingContext(headers.baggage))
    .filter((context) => context.sampled === 'true');
  await tracer.flush();

  expect(requests.map(({ header }) => header.trace)).toEqual([
    baggageHeaderToDynamicSamplingContext(baggage),
    ...sent,
  ]);
  expect(sent[0]).toMatchObject({ public_key: KEY, sample_rate: '0.5', release: 'shop@1.2' });
  for (const context of sent) expect(Number(context.sample_rand)).toBeLessThan(0.5);
});

test('SENTRY_DSN is read, and a bad one is named but not quoted', async () => {
  const lines = captureLog();
  const { dsn } = await fakeSentry();
  for (const [value, outcome] of [
    [dsn, 'delivered'],
    [`http://${KEY}@127.0.0.1`, 'not_configured'],
  ]) {
    setEnv({ SENTRY_DSN: value });
    const { add, flush, counts } = started(sentry());
    add({});
    await flush();
    expect(counts).toEqual({ [outcome]: 1 });
  }
  expect(lines).toEqual([expect.stringContaining('it does not end in a project id')]);
  expect(lines[0]).not.toContain(KEY);
});

test.each([0, 1])('a failed request is one redacted event at a sampling ratio of %i', async (ratio) => {
  const { dsn, all } = await fakeSentry();
  const tracer = traced({ dsn }, { sampling: { ratio } });
  const handler = traceHandler(
    async ({ headers }) =>
      tracer.span('check', () => {
        throw new Error(`refused ${headers['x-api-key']}`);
      }),
    { tracer },
  );
  const app = http.createServer((incoming, response) => {
    handler(incoming, response).catch(() => response.writeHead(500).end());
  });
  await once(app.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void app.close().closeAllConnections());
  const headers = { 'x-api-key': 'planted-9f8e7d6c5b4a' };
  await fetch(`http://127.0.0.1:${(app.address() as AddressInfo).port}/pay`, { headers });
  await vi.waitFor(() => expect(all('event')).not.toEqual([]), 10_000);
  await tracer.flush();

  expect(all('transaction')).toHaveLength(ratio);
  expect(all('event')).toMatchObject([
    {
      request: { method: 'GET', url: expect.stringMatching(/\/pay$/) },
      exception: { values: [{ value: 'refused [REDACTED]', mechanism: { handled: false } }] },
    },
  ]);
  expect(JSON.stringify(all('event'))).not.toContain('planted');
});

test.each(['transactions', 'v2'])(
  'half a character, for which Sentry refuses an item, is mended in %s',
  async (spans) => {
    const { dsn, requests } = await fakeSentry();
    const { add, flush } = started(sentry({ dsn, spans }));
    // The name is cut at 200 and the message at 8,192, each in the middle of an emoji.
    const [name, message] = [199, 8191].map((length) => `${'a'.repeat(length)}😀`);
    const event = { name: 'exception', time: START, attributes: { 'exception.message': message } };
    add({ name, attributes: { 'key\udc00': '\\\ud83d', path: 'C:\\ud83d' }, events: [event] });
    await flush();

    const texts = [];
    JSON.stringify(
      requests,
      (key, value) => texts.push(key, typeof value === 'string' ? value : '') && value,
    );
    expect(texts.filter((text) => !text.isWellFormed())).toEqual([]);
    expect(texts).toEqual(
      expect.arrayContaining([name, 'key\ufffd', '\\\ufffd', 'C:\\ud83d', `${'a'.repeat(8191)}\ufffd`]),
    );
  },
);

test("a v2 segment has the attributes of Sentry's current conventions, and no array with a null", async () => {
  const { dsn, all } = await fakeSentry();
  const { add, flush } = started(sentry({ dsn, spans: 'v2' }));
  add({ kind: 'server', attributes: { 'http.route': '/', scores: [1, Number.NaN] } });
  await flush();
  expect(all('span')[0].items[0].attributes).toMatchObject({
    'sentry.segment.name.source': { value: 'route' },
    'sentry.trace_lifecycle': { value: 'stream' },
    'sentry.kind': { value: 'server' },
    scores: { type: 'string', value: '[1,"NaN"]' },
  });
});

test('a login page is not delivery', async () => {
  const lines = captureLog();
  const { dsn } = await fakeSentry(() => [200, {}, '<!doctype html><title>Sign in</title>']);
  const { add, flush, counts } = started(sentry({ dsn }));
  add();
  await flush();
  expect([counts, lines]).toEqual([{ rejected: 1 }, [expect.stringContaining('web page')]]);
});

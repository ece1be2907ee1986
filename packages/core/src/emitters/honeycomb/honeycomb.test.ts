import { acceptRows, startRecorder } from '@spanloom/testkit/recorder';
import * as fc from 'fast-check';
import Libhoney from 'libhoney';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createTracer } from '../../index.ts';
import { captureLog, START, spanId, start } from '../test-support.ts';
import { honeycomb } from './honeycomb.ts';
import { datasetOf } from './options.ts';
import { readHoneycombReply } from './reply.ts';
import { rowFormat } from './rows.ts';
import { wholeSampleRate } from './sample-rate.ts';

const apiKey = 'test-key-0123456789';
const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';

async function serve(answer = acceptRows) {
  const server = await startRecorder(answer);
  onTestFinished(() => server.close());
  const batches = () => server.requests.map(({ body }) => JSON.parse(body));
  const names = () => batches().map((rows) => rows.map((row) => row.data.name));
  return { ...server, batches, names };
}

async function send(spans, options = {}, answer = acceptRows) {
  const server = await serve(answer);
  const emitter = honeycomb({ apiKey, url: server.url, ...options });
  const { add, flush, counts } = start({
    ...emitter,
    start: (host) => emitter.start({ added() {}, ...host }),
  });
  for (const span of spans) add(span);
  await flush();
  return { ...server, counts, rows: server.batches().flat() };
}

const named = (...names) => names.map((name) => ({ name }));
const first = (answer) => (request, index) => (index === 0 ? answer : acceptRows(request));
const statuses = (...codes) => ({
  body: JSON.stringify(
    codes.map((status) => ({ status, error: status === 202 ? undefined : `no ${status}` })),
  ),
});

test('libhoney makes the same request for a span, its event and its link', async () => {
  const attributes = { 'http.route': '/é/😀', cart: { items: [1, 'two', null] }, paid: false };
  const dataset = 'my shop';
  const span = {
    parentSpanId: spanId(2),
    kind: 'server',
    traceState: 'ot=th:c',
    status: { code: 'error', message: 'declined' },
    attributes,
    events: [{ name: 'retry', time: START + 5, attributes: { attempt: 2 } }],
    links: [{ context: { traceId: 'a'.repeat(32), spanId: spanId(3) }, attributes: { why: 'batch' } }],
  };
  const ours = await send([span], { dataset });

  const theirs = await serve();
  const client = new Libhoney({ writeKey: apiKey, dataset, apiHost: theirs.url, sampleRate: 4 });
  client.add({
    'trace.trace_id': TRACE_ID,
    'service.name': 'shop',
    'library.name': 'test',
    'meta.signal_type': 'trace',
    error: true,
  });
  const sendRow = (time, data) => {
    const event = client.newEvent().add(data);
    event.timestamp = new Date(time);
    event.sendPresampled();
  };
  sendRow(START, {
    'trace.span_id': spanId(1),
    'trace.parent_id': spanId(2),
    name: 'work',
    duration_ms: 16,
    'span.kind': 'server',
    'span.num_events': 1,
    'span.num_links': 1,
    status_code: 2,
    status_message: 'declined',
    ...attributes,
  });
  const owner = { 'trace.parent_id': spanId(1), parent_name: 'work' };
  sendRow(START + 5, { ...owner, 'meta.annotation_type': 'span_event', name: 'retry', attempt: 2 });
  sendRow(START, {
    ...owner,
    'meta.annotation_type': 'link',
    'trace.link.trace_id': 'a'.repeat(32),
    'trace.link.span_id': spanId(3),
    why: 'batch',
  });
  await client.flush();

  const essence = ({ method, path, headers, body }) => {
    return [method, path, headers['x-honeycomb-team'], headers['content-type'], JSON.parse(body)];
  };
  expect(theirs.requests).toHaveLength(1);
  expect(ours.requests.map(essence)).toEqual(theirs.requests.map(essence));
});

describe('rows', () => {
  test('a root has no parent, and attributes cannot take the place of trace fields', async () => {
    const attributes = { name: 'Ada', 'app.name': 'till', 'trace.parent_id': 'x', 'service.name': 'own' };
    const { rows, requests } = await send([{ attributes }]);
    expect(rows[0].data).not.toHaveProperty(['trace.parent_id']);
    expect(rows[0].data).toMatchObject({
      name: 'work',
      'app.name': 'till',
      'app.app.name': 'Ada',
      'app.trace.parent_id': 'x',
      'service.name': 'own',
    });
    expect(requests[0].body.match(/"service\.name"/g)).toHaveLength(1);
  });

  test('microseconds, short ids and values that JSON lacks are kept', async () => {
    const attributes = { ratio: Number.NaN, deep: [-Infinity], half: 'a\ud83d' };
    const traceId = `${'0'.repeat(16)}${'b'.repeat(16)}`;
    const { rows } = await send([{ startTime: START + 0.025, traceId, attributes }], { compression: 'gzip' });
    expect(rows[0]).toMatchObject({
      time: '2026-12-21T06:45:00.000025Z',
      data: { duration_ms: 15.975, 'trace.trace_id': 'b'.repeat(16), ratio: 'NaN', deep: ['-Infinity'] },
    });
    expect(rows[0].data.half).toBe('a\ufffd');
  });

  test('long values are cut between characters, and surplus fields are counted', async () => {
    const many = Object.fromEntries(Array.from({ length: 2100 }, (_, index) => [`f${index}`, index]));
    const fits = 'x'.repeat(64_000);
    const { rows } = await send([{ attributes: { text: '😀'.repeat(20_000), list: [fits], fits, ...many } }]);
    const { data } = rows[0];
    expect(data.text).toBe(`${'😀'.repeat(15_999)}…`);
    expect(Buffer.byteLength(data.list)).toBe(64_000);
    expect(data.fits).toBe(fits);
    expect(Object.keys(data)).toHaveLength(2000);
    expect(data['meta.dropped_fields']).toBe(115);
  });

  test('no body passes 1 MB, and a larger row is dropped alone', async () => {
    captureLog();
    const sized = (count) => ({
      attributes: Object.fromEntries(Array.from({ length: count }, (_, at) => [at, 'x'.repeat(60_000)])),
    });
    const { requests, counts } = await send([10, 17, 10].map(sized), { maxBatchBytes: 5_000_000 });
    expect(requests).toHaveLength(2);
    expect(counts).toMatchObject({ delivered: 2, too_large: 1 });
  });
});

describe('sample rates', () => {
  test.each([
    [{}, 1],
    [{ traceState: 'ot=th:0' }, 1],
    [{ traceState: 'a=b,ot=rv:ffffffffffffff;th:e666' }, 10],
    [{ traceState: 'ot=th:ffffffffffffff' }, 2 ** 31 - 1],
    [{ traceState: 'ot=th:nonsense' }, 1],
    [{ traceState: 'ot=th:8', attributes: { 'sampling.adjusted_count': 7 } }, 7],
    [{ attributes: { 'sampling.adjusted_count': 0 } }, 1],
  ])('%j is 1 in %d', async (span, rate) => {
    expect((await send([span])).rows[0].samplerate).toBe(rate);
  });

  test('a fractional rate is right on average', () => {
    const rates = Array.from({ length: 10_000 }, (_, index) => wholeSampleRate(2.3, spanId(index)));
    expect(new Set(rates)).toEqual(new Set([2, 3]));
    expect(rates.reduce((sum, rate) => sum + rate) / rates.length).toBeCloseTo(2.3, 1);
  });

  test("a tracer's ratio reaches every row, and its counters add up", async () => {
    const server = await serve();
    const emitters = [honeycomb({ apiKey, url: server.url })];
    const tracer = createTracer({ service: 'a/b?', sampling: { ratio: 0.25 }, emitters });
    for (let index = 0; index < 200; index++) tracer.span('work', (span) => void span.addEvent('seen'));
    const result = await tracer.flush();
    await tracer.shutdown();
    const rows = server.batches().flat();
    expect(new Set(rows.map((row) => row.samplerate))).toEqual(new Set([4]));
    expect(result).toMatchObject({ delivered: rows.length, dropped: 0, pending: 0 });
    expect(server.requests[0].path).toBe('/1/batch/a-b%3F');
  });
});

describe('replies', () => {
  test('of a 200, only the rows that may be retried are sent again', async () => {
    const log = captureLog();
    const { names, counts } = await send(named(...'abcd'), {}, first(statuses(202, 429, 400, 503)));
    expect(names()).toEqual([[...'abcd'], [...'bd']]);
    expect(counts).toMatchObject({ delivered: 3, rejected: 1 });
    expect(log.join()).toContain('no 400');
  });

  test('an event is retried without its span', async () => {
    captureLog();
    const events = [{ name: 'seen', time: START, attributes: {} }];
    const { names } = await send([{ events }], {}, first(statuses(202, 429)));
    expect(names()).toEqual([['work', 'seen'], ['seen']]);
  });

  test('retryCodes applies to each row', async () => {
    captureLog();
    const retryCodes = { 400: true, 429: false };
    const { names } = await send(named(...'ab'), { retryCodes }, first(statuses(400, 429)));
    expect(names()).toEqual([[...'ab'], ['a']]);
  });

  test.each([
    ['a 503', { status: 503 }, ['ab', 'ab'], { delivered: 2 }],
    ['a 401', { status: 401 }, ['ab'], { rejected: 2 }],
    [
      'a 400 for size',
      { status: 400, body: '{"error":"body is too large"}' },
      ['ab', 'a', 'b'],
      { delivered: 2 },
    ],
    ['a list that breaks off', { body: '[{"status":202},{"sta' }, ['ab', 'b'], { delivered: 2 }],
    [
      'a list with long reasons',
      { body: JSON.stringify([{ status: 400, error: 'x'.repeat(100_000) }, { status: 202 }]) },
      ['ab'],
      { delivered: 1, rejected: 1 },
    ],
    ['no list', { status: 202 }, ['ab'], { delivered: 2 }],
    ['a web page', { body: '<!DOCTYPE html>' }, ['ab'], { rejected: 2 }],
  ])('after %s', async (_name, answer, sent, expected) => {
    captureLog();
    const { names, counts } = await send(named(...'ab'), { concurrency: 1 }, first(answer));
    expect(names().map((batch) => batch.join(''))).toEqual(sent);
    expect(counts).toMatchObject(expected);
  });

  test('a key that the reply quotes stays out of the log', async () => {
    const log = captureLog();
    await send([{}], {}, () => ({ status: 401, body: JSON.stringify({ error: `unknown key ${apiKey}` }) }));
    expect(log.join()).toContain('unknown key [REDACTED]');
    expect(log.join()).not.toContain(apiKey);
  });

  test('wherever a list is cut, no refused row counts as delivered', async () => {
    const codes = fc.array(fc.constantFrom(202, 400, 429), { minLength: 1 });
    await fc.assert(
      fc.property(codes, fc.integer({ min: 1, max: 300 }), (list, length) => {
        const body = Buffer.from(statuses(...list).body.slice(0, length));
        const outcome = readHoneycombReply({ status: 200, header: () => undefined, body }, list.length, {});
        const { rejectedIndexes = [], retryIndexes = [] } = outcome;
        expect(rejectedIndexes.every((index) => list[index] === 400)).toBe(true);
        const taken = list.filter((_, at) => !rejectedIndexes.includes(at) && !retryIndexes.includes(at));
        expect(taken.filter((status) => status !== 202)).toEqual([]);
      }),
    );
  });
});

test.each(['..', '', 'unknown_service:node'])('the service %j has the default dataset', (name) => {
  expect(datasetOf({ 'service.name': name })).toBe('unknown_service');
});

test.each([
  [undefined, 'options.apiKey must be'],
  [{ apiKey: undefined }, 'options.apiKey must be'],
  [{ apiKey: 'two\nlines' }, 'options.apiKey must be'],
  [{ apiKey, dataset: 'a/b' }, 'options.dataset must be'],
  [{ apiKey, url: 'ftp://localhost' }, 'options.url must be'],
])('set-up refuses %j', (options, message) => {
  expect(() => honeycomb(options)).toThrow(message);
});

test('a row stored in version 1 can still be sent', () => {
  const bytes = Buffer.from(',{"time":"2026-12-21T06:45:00.000Z","samplerate":2,"data":{"name":"work"}}');
  const body = rowFormat.frame([{ group: null, bytes, count: 1, records: () => [bytes] }]);
  expect(rowFormat.id).toBe('honeycomb/rows/1');
  expect(JSON.parse(Buffer.from(body).toString())).toMatchObject([{ samplerate: 2, data: { name: 'work' } }]);
});

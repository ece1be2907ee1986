import { honeycomb } from '@spanloom/core/honeycomb';
import { otlp } from '@spanloom/core/otlp';
import { snowplow, snowplowSchemas } from '@spanloom/core/snowplow';
import { startReceiver } from '@spanloom/testkit/receiver';
import { Ajv } from 'ajv';
import { expect, onTestFinished, test } from 'vitest';
import { createEvents } from '../events.ts';
import { captureLog, serve, start } from './test-support.ts';

const apiKey = 'test-key-0123456789';

test('one event in sampleRate is sent, and a rate below 1 is 1', async () => {
  const server = await serve();
  const { tracer, event, responses } = start([honeycomb({ url: server.url, apiKey })]);
  for (let index = 0; index < 2000; index++) event(index, { sampleRate: 10 }).send();
  event('all', { sampleRate: -1, dataset: 'all' }).send();
  await tracer.flush();
  const rates = (path: string) => server.rows().flatMap((row) => (row.path === path ? [row.samplerate] : []));
  // Seven standard deviations each way.
  expect(Math.abs(rates('/1/batch/shop').length - 200)).toBeLessThan(95);
  expect(new Set(rates('/1/batch/shop'))).toEqual(new Set([10]));
  expect(rates('/1/batch/all')).toEqual([1]);
  expect(responses).toHaveLength(2001);
});

test('an event leads to the span in which it was made, and keeps what can be read', async () => {
  const lines = captureLog();
  const server = await serve();
  const { tracer, events } = start([honeycomb({ url: server.url, apiKey })]);
  events.dataset = 'events';
  events.addDynamicField('throws', () => JSON.parse('{')).addDynamicField('async', () => Promise.reject());
  const cart = { items: 1 };
  const [event, ids] = tracer.span('work', (span) => [events.newEvent(), span.spanContext()] as const);
  event.add(7 as never).add({
    cart,
    get broken() {
      throw new Error();
    },
  });
  event.send();
  cart.items = 2;
  await tracer.flush();
  expect(server.rows().find((row) => row.path === '/1/batch/events').data).toEqual({
    cart: { items: 1 },
    broken: '[Unreadable]',
    'trace.trace_id': ids.traceId,
    'trace.parent_id': ids.spanId,
    'meta.annotation_type': 'span_event',
  });
  expect(lines).toEqual([
    expect.stringContaining('dynamic field'),
    expect.stringContaining('object or a Map'),
  ]);
});

test('over OTLP an event is a named log record', async () => {
  const [receiver, json] = await Promise.all([startReceiver(), serve(() => undefined)]);
  onTestFinished(() => receiver.close());
  const { tracer, event } = start([
    otlp({ url: receiver.url }),
    otlp({ url: json.url, protocol: 'http/json' }),
  ]);
  const { traceId, spanId } = tracer.span('work', (span) => {
    event({ a: [1] }, { dataset: 'orders', sampleRate: 5, timestamp: 1e12 }).sendPresampled();
    return span.spanContext();
  });
  await tracer.flush();
  const attributes = { id: { a: [1] }, sampleRate: 5, 'event.name': 'orders' };
  expect(receiver.logs).toMatchObject([{ time: 1e12, traceId, spanId, attributes }]);
  const { resourceLogs } = JSON.parse(json.requests.find(({ path }) => path === '/v1/logs')?.body ?? '');
  expect(resourceLogs[0].scopeLogs[0].logRecords).toMatchObject([{ eventName: 'orders', traceId }]);
});

test("Snowplow gets an event under the shipped schema, or under the app's own", async () => {
  const server = await serve(() => undefined);
  const { tracer, event, responses } = start([snowplow({ url: server.url, base64: false })]);
  const schema = 'iglu:com.example/order/jsonschema/1-0-0';
  const span = tracer.span('work', (span) => {
    event(1, { dataset: 'orders', timestamp: 1e12 }).send();
    return span.spanContext();
  });
  event(2, { schema, sampleRate: 4 }).sendPresampled();
  await tracer.flush();

  const sent = server.requests.flatMap(({ body }) => JSON.parse(body).data);
  const bodies = sent.map(({ ue_pr }) => JSON.parse(ue_pr).data);
  const ours = 'iglu:spanloom/event/jsonschema/1-0-0';
  const data = {
    fields: { id: 1 },
    dataset: 'orders',
    sample_rate: 1,
    trace_id: span.traceId,
    span_id: span.spanId,
  };
  expect([bodies[0], sent[0].ttm]).toEqual([{ schema: ours, data }, '1000000000000']);
  const entity = JSON.parse(sent[bodies.findIndex((body) => body.schema === schema)].co).data[1];
  expect(bodies).toContainEqual({ schema, data: { id: 2 } });
  expect(entity).toEqual({ schema: ours, data: { sample_rate: 4 } });

  const { $schema, self, ...shipped } = snowplowSchemas.find(
    (each) => each.self.name === 'event',
  ) as never as Record<string, unknown>;
  const isValid = new Ajv().compile(shipped);
  expect([bodies[0].data, entity.data, { extra: 1 }].map((each) => isValid(each))).toEqual([
    true,
    true,
    false,
  ]);
  expect(responses).toMatchObject([{ status: 200 }, { status: 200 }]);
});

test('set-up names a bad option', () => {
  expect(() => createEvents({ sampleRate: '2' as never })).toThrow('options.sampleRate must be a number');
});

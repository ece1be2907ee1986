import { honeycomb } from '@spanloom/core/honeycomb';
import Libhoney from 'libhoney';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createEvents } from '../events.ts';
import { captureLog, serve, start } from './test-support.ts';

const KEY = 'first-key-0123456789';
const REFUSED_KEY = 'refused-key-0123456789';
const NOW = Date.UTC(2026, 2, 14, 9, 26, 53, 589);

function answer({ headers, body }) {
  if (headers['x-honeycomb-team'] === REFUSED_KEY) return { status: 401, body: '{"error":"unknown key"}' };
  const statuses = JSON.parse(body).map(({ data }) => ({ status: data.malformed ? 400 : 202 }));
  return { headers: { 'content-type': 'application/json' }, body: JSON.stringify(statuses) };
}

/** The calls that both libraries are given. */
function program(client, otherHost: string) {
  let made = 0;
  const send = (builder, id: string, fields = {}, settings = {}, method = 'send') =>
    Object.assign(builder.newEvent().add({ id }).add(fields).addMetadata({ id }), settings)[method]();

  client.add({ region: 'eu', build: 7 }).addDynamicField('made', () => ++made);
  client.sendNow({ id: 'now' });
  send(client, 'values', {
    text: 'é😀"\n',
    nested: { list: [1, null, { a: true }] },
    at: new Date(5),
    none: undefined,
  });
  send(client, 'map', new Map([['region', 'us']]));
  client.newEvent().addField('id', 'first').addField('id', 'last wins').addField('made', 'mine').send();

  const cart = client.newBuilder({ part: 'cart', build: 8 }, { double: () => made * 2 });
  cart.dataset = 'carts é';
  client.addField('late', true);
  const tenant = cart.newBuilder().addField('double', 'hidden by the dynamic one');
  tenant.writeKey = 'second-key-0123456789';
  send(cart, 'builder');
  send(tenant, 'nested builder');
  send(client, 'parent unchanged');

  send(client, 'dataset', {}, { dataset: 'orders' });
  send(client, 'key', {}, { writeKey: 'third-key-0123456789' });
  send(client, 'host', {}, { apiHost: otherHost });
  send(
    client,
    'all three',
    {},
    { apiHost: `${otherHost}/`, writeKey: 'fourth-key-0123456789', dataset: 'far' },
  );
  for (const timestamp of [new Date(1e12), 1e12 + 1, '2020-01-02T03:04:05.678Z'])
    send(client, `time ${typeof timestamp}`, {}, { timestamp });

  send(client, 'sampled in', {}, { sampleRate: 3 });
  send(client, 'sampled out', {}, { sampleRate: 4 });
  send(client, 'presampled', {}, { sampleRate: 1000 }, 'sendPresampled');
  send(client, 'refused row', { malformed: true });
  send(client, 'refused key', {}, { writeKey: REFUSED_KEY });
}

const sorted = (list: unknown[], keyOf) => list.sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
const rowsOf = (servers) => servers.map((server) => sorted(server.rows(), (row) => row.data.id));
const summary = (responses) => sorted(responses, ({ metadata, status }) => `${metadata?.id} ${status}`);

test('the same calls make the same rows and responses as libhoney', async () => {
  captureLog();
  const [ours, theirs] = [
    await Promise.all([serve(answer), serve(answer)]),
    await Promise.all([serve(answer), serve(answer)]),
  ];
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(Math, 'random').mockReturnValue(0.3);

  const theirResponses: unknown[] = [];
  const libhoney = new Libhoney({
    apiHost: theirs[0].url,
    writeKey: KEY,
    dataset: 'shop',
    responseCallback(responses) {
      for (const { metadata, status_code: status, error } of responses)
        theirResponses.push({
          metadata: metadata ?? undefined,
          status,
          isSampledOut: /sampling/.test(error?.message),
        });
    },
  });
  const ourResponses: unknown[] = [];
  const { tracer } = start([honeycomb({ url: ours[0].url, apiKey: KEY })]);
  const events = createEvents({
    tracer,
    dataset: 'shop',
    onResponse: ({ metadata, status, outcome }) =>
      ourResponses.push({ metadata, status, isSampledOut: outcome === 'sampled_out' }),
  });

  const clock = vi.spyOn(Date, 'now').mockReturnValue(NOW);
  program(libhoney, theirs[1].url);
  program(events, ours[1].url);
  clock.mockRestore();
  await Promise.all([libhoney.flush(), tracer.flush()]);

  expect(rowsOf(ours).map((rows) => rows.length)).toEqual([16, 2]);
  expect(rowsOf(ours)).toEqual(rowsOf(theirs));
  expect(ourResponses).toHaveLength(19);
  expect(summary(ourResponses)).toEqual(summary(theirResponses));
  expect(tracer.stats()).toMatchObject({ delivered: 16, dropped: 2, pending: 0 });
});

import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { honeycomb } from '@spanloom/core/honeycomb';
import { otlp } from '@spanloom/core/otlp';
import { snowplow } from '@spanloom/core/snowplow';
import {
  HARMLESS_ATTRIBUTES,
  leaks,
  noise,
  PLANTED_ENVIRONMENT,
  PLANTED_REDACTION,
  SECRET_KEYS,
  SECRETS,
} from '@spanloom/testkit/planted';
import { startReceiver } from '@spanloom/testkit/receiver';
import { expect, onTestFinished, test, vi } from 'vitest';
import { captureLog, serve, start } from './test-support.ts';

const apiKey = 'test-key-0123456789';
const writeKey = noise('tenant', 22);

test('no planted secret reaches any backend', async () => {
  for (const [name, value] of Object.entries(PLANTED_ENVIRONMENT)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const [bees, plow, receiver] = await Promise.all([serve(), serve(() => undefined), startReceiver()]);
  onTestFinished(() => receiver.close());
  const emitters = [
    honeycomb({ url: bees.url, apiKey }),
    snowplow({ url: plow.url, base64: false }),
    otlp({ url: receiver.url }),
  ];
  const { tracer, events, event } = start(emitters, { redaction: PLANTED_REDACTION });
  const [keyed, learned, hidden] = [noise('keyed', 20), noise('learned', 20), noise('hidden', 20)];

  for (const { text } of SECRETS) {
    const builder = events.newBuilder({ global: text }, { dynamic: () => text });
    builder.dataset = text.includes('/') ? undefined : text;
    builder.sendNow({ [text]: 1, nested: [{ text }], error: new Error(text) });
  }
  for (const key of SECRET_KEYS) events.sendNow({ [key]: keyed, ...HARMLESS_ATTRIBUTES });
  tracer.span('request', { attributes: { password: learned } }, () =>
    events.sendNow({ note: `was ${learned}` }),
  );
  tracer.span('private', { sensitive: true }, () => events.sendNow({ note: hidden }));
  event(`for ${writeKey}`, { writeKey, dataset: `of ${writeKey}` }).send();
  await tracer.flush();

  const secrets = [...SECRETS.map(({ secret }) => secret), keyed, learned, hidden, writeKey];
  const texts = (server: typeof bees) => server.requests.map(({ path, body }) => path + body).join('\n');
  for (const output of [texts(bees), texts(plow), JSON.stringify(receiver.logs)]) {
    // This harmless number begins like the planted card's.
    const rest = output.replaceAll(String(HARMLESS_ATTRIBUTES.orderNumber), '');
    expect(secrets.filter((secret) => leaks(rest, secret))).toEqual([]);
    for (const value of Object.values(HARMLESS_ATTRIBUTES)) expect(output).toContain(String(value));
  }
  expect(receiver.logs).toHaveLength(SECRETS.length + SECRET_KEYS.length + 3);
});

test("an event's key is in no spool, warning, response or printout, even if the backend quotes it", async () => {
  const lines = captureLog();
  vi.stubEnv('OTEL_LOG_LEVEL', 'debug');
  onTestFinished(() => void vi.unstubAllEnvs());
  const spool = mkdtempSync(join(tmpdir(), 'spanloom-events-'));
  onTestFinished(() => rmSync(spool, { recursive: true }));
  const server = await serve(({ path, headers }) => {
    const error = `no such key ${headers['x-honeycomb-team']}`;
    if (path.endsWith('row')) return { body: JSON.stringify([{ status: 400, error }]) };
    return { status: path.endsWith('request') ? 401 : 503, body: JSON.stringify({ error }) };
  });
  const { tracer, event, responses } = start([honeycomb({ url: server.url, apiKey })], { spool });
  const keyed = ['row', 'request', 'outage'].map((dataset) => event(dataset, { dataset, writeKey }));
  for (const each of [...keyed, event('plain event')]) each.send();
  void tracer.flush();
  await vi.waitFor(() => expect(responses).toHaveLength(2), 5000);
  await tracer.shutdown({ timeoutMs: 0 });

  const stored = readdirSync(spool, { recursive: true, withFileTypes: true })
    .map(
      (file) => file.name + (file.isFile() ? readFileSync(join(file.parentPath, file.name), 'latin1') : ''),
    )
    .join();
  expect(stored).toContain('plain event');
  expect(stored).not.toContain('outage');
  expect(lines.join()).toContain('no such key [REDACTED]');
  expect(
    Object.fromEntries(responses.map(({ metadata, reason, error }) => [metadata, error ?? reason])),
  ).toEqual({
    row: 'no such key [REDACTED]',
    request: 'HTTP 401 (no such key [REDACTED])',
    outage: 'shutdown',
    'plain event': 'spooled',
  });
  const printed = inspect([keyed, tracer.stats()], { depth: 9 }) + JSON.stringify(keyed);
  for (const text of [stored, lines.join(), printed]) expect(leaks(text, writeKey)).toBe(false);
});

test("the emitter's headers stay with its own host", async () => {
  const [own, other] = await Promise.all([serve(), serve()]);
  const { tracer, event } = start([honeycomb({ url: own.url, apiKey, headers: { 'x-gateway': 'pass' } })]);
  event(1, { writeKey }).send();
  event(2, { apiHost: other.url }).send();
  await tracer.flush();
  expect([own, other].map(({ requests }) => requests.map(({ headers }) => headers['x-gateway']))).toEqual([
    ['pass'],
    [undefined],
  ]);
});

// A spool outlives an upgrade, so what version 1 of each encoding stored must still be delivered.
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { listen } from '@spanloom/testkit/loopback';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createEmitter } from '../../emitter.ts';
import { honeycomb } from '../../honeycomb.ts';
import { createTracer } from '../../index.ts';
import { otlp } from '../../otlp.ts';
import { sentry } from '../../sentry.ts';
import { sendLog, sendMetrics } from '../../signals.ts';
import { snowplow } from '../../snowplow.ts';
import { zipkin } from '../../zipkin.ts';

const FIXTURES = join(import.meta.dirname, '../../../fixtures/spool-v1');
const scope = { name: 'shop' };

const record = {
  spans: (tracer, name) => tracer.span(name, { attributes: { item: 'tëapot' } }, () => {}),
  logs: (tracer, body) => sendLog(tracer, { scope, body, severityNumber: 9, attributes: { item: 'tëapot' } }),
  metrics: (tracer, name) => {
    const points = [{ attributes: { item: 'tëapot' }, value: 1 }];
    sendMetrics(tracer, scope, () => [
      { name, description: '', unit: '', type: 'gauge', startTime: 0, points },
    ]);
  },
};

const protobuf = (url) => otlp({ url });
const json = (url) => otlp({ url, protocol: 'http/json' });
const toSentry = (url) => sentry({ dsn: `${url.replace('//', '//key@')}/1` });
const custom = (url) => {
  const send = async (records) => void (await fetch(url, { method: 'POST', body: JSON.stringify(records) }));
  return createEmitter({ name: 'custom', send, sendLogs: send });
};

async function startBackend() {
  const bodies: string[] = [];
  const server = createServer(async (request, response) => {
    const raw = Buffer.concat(await request.toArray());
    const body = String(request.headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw);
    // Snowplow's entities are in base 64.
    bodies.push(body.replace(/\beyJ[\w-]+/g, (text) => Buffer.from(text, 'base64url').toString()));
    response.end(
      request.url?.startsWith('/1/batch')
        ? JSON.stringify(JSON.parse(body).map(() => ({ status: 202 })))
        : '',
    );
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, bodies };
}

test.each([
  ['otlp/protobuf/1', 'spans', protobuf, '{url}/v1/traces'],
  ['otlp/logs/protobuf/1', 'logs', protobuf, '{url}/v1/logs'],
  ['otlp/metrics/protobuf/1', 'metrics', protobuf, '{url}/v1/metrics'],
  ['otlp/json/1', 'spans', json, '{url}/v1/traces'],
  ['otlp/logs/json/1', 'logs', json, '{url}/v1/logs'],
  ['otlp/metrics/json/1', 'metrics', json, '{url}/v1/metrics'],
  ['zipkin/json/2', 'spans', (url) => zipkin({ url }), '{url}/api/v2/spans'],
  ['honeycomb/rows/1', 'spans', (url) => honeycomb({ url, apiKey: 'k'.repeat(22) }), '{url}/1/batch/'],
  ['sentry/envelope/1', 'spans', toSentry, '{url}/api/1/envelope/'],
  ['sentry/logs/1', 'logs', toSentry, '{url}/api/1/envelope/'],
  ['snowplow/events/1', 'spans', (url) => snowplow({ url }), '{url}/com.snowplowanalytics.snowplow/tp2'],
  ['spanloom/records/1', 'spans', custom, 'its destination'],
  ['spanloom/logs/1', 'logs', custom, 'its destination'],
])('a stored batch in %s is delivered whole', async (formatId, signal, emitterFor, address) => {
  const { url, bodies } = await startBackend();
  const spool = mkdtempSync(join(tmpdir(), 'spanloom-spool-'));
  onTestFinished(() => rmSync(spool, { recursive: true }));
  const key = JSON.stringify([formatId, address.replace('{url}', url)]);
  const folder = `v1-${createHash('sha256').update(key).digest('hex').slice(0, 32)}`;
  cpSync(join(FIXTURES, formatId.replaceAll('/', '-')), join(spool, folder), { recursive: true });

  const tracer = createTracer({ service: 'upgraded', emitters: [emitterFor(url)], spool });
  // A signal's queue opens with its first record.
  record[signal](tracer, 'new');
  await vi.waitFor(async () => expect((await tracer.flush()).delivered).toBe(3), 20_000);
  expect(await tracer.shutdown()).toEqual({ delivered: 3, dropped: 0, pending: 0 });
  const stored = bodies.filter((body) => body.includes('stored.')).join();
  for (const text of ['stored.first', 'stored.second', 'tëapot']) expect(stored).toContain(text);
  // A `LogRecord` has no resource.
  if (formatId !== 'spanloom/logs/1') expect(stored).toContain('earlier-release');
});

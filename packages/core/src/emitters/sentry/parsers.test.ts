import { readFileSync } from 'node:fs';
import {
  createStackParser,
  extractTraceparentData,
  generateSentryTraceHeader,
  getEnvelopeEndpointWithUrlEncodedAuth,
  makeDsn,
  parseEnvelope,
} from '@sentry/core';
import { nodeStackLineParser } from '@sentry/core/server';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { readerOf } from '../../propagation/carrier.ts';
import { sentryPropagator } from '../../propagation/sentry.ts';
import { sentry } from '../../sentry.ts';
import { useFakeTimers } from '../test-support.ts';
import { parseDsn } from './dsn.ts';
import { envelopeFormat } from './envelope.ts';
import { RateLimits } from './rate-limits.ts';
import { parseFrames } from './stack.ts';

const hex = (length: number) => fc.stringMatching(new RegExp(`^[0-9a-f]{${length - 1}}[1-9a-f]$`));
const theirFrames = createStackParser(nodeStackLineParser());

test("a DSN gives the endpoint that Sentry's SDK finds", async () => {
  const dsns = fc.tuple(
    fc.constantFrom('http', 'https'),
    hex(32),
    fc.constantFrom('', ':secret'),
    fc.constantFrom('o12.ingest.example.com', 'localhost:9000', '127.0.0.1', '[::1]:9000'),
    fc.array(fc.stringMatching(/^\/[a-z]{1,5}$/), { maxLength: 3 }),
    fc.nat(),
  );
  await fc.assert(
    fc.property(dsns, ([scheme, key, secret, host, prefix, project]) => {
      const text = `${scheme}://${key}${secret}@${host}${prefix.join('')}/${project}`;
      const ours = parseDsn(text);
      expect(ours.url.href).toBe(getEnvelopeEndpointWithUrlEncodedAuth(makeDsn(text)).split('?')[0]);
      expect(ours).toMatchObject({ publicKey: key, orgId: host.startsWith('o12') ? '12' : undefined });
    }),
  );
});

test('no complaint about a DSN quotes its key', async () => {
  const broken = ['K', 'ftp://K@h/1', 'https://h/K', 'https://K@h', 'https://K@/1', 'https://K%0a@h/1'];
  await fc.assert(
    fc.property(hex(32), fc.constantFrom(...broken), (key, shape) => {
      const make = () => sentry({ dsn: shape.replace('K', key) });
      expect(make).toThrow(/options\.dsn must be a Sentry DSN.*, but it/);
      expect(make).not.toThrow(key);
    }),
  );
});

test('a DSN with an endless host is refused in words', () => {
  expect(parseDsn(`https://${'A'.repeat(20_000)}.com/1`)).toMatch(/^it /);
});

test("frames are those that Sentry's parser finds", async () => {
  const name = fc.constantFrom('run', 'async A.b', 'new Shop', 'Object.<anonymous>', 'L.h [as handle]', '');
  const file = fc.constantFrom(
    '/app/a.js',
    '/app/(shop)/my page.js',
    'file:///app/caf%C3%A9.mjs',
    'file:///C:/app/a.mjs',
    'C:\\app\\a.js',
    '/app/node_modules/x/i.js',
    'node:internal/timers',
    'webpack-internal:///(rsc)/./app/page.tsx',
  );
  const position = fc.integer({ min: 1, max: 99_999 });
  const line = fc.oneof(
    fc
      .tuple(name, file, position, position)
      .map(([call, ...place]) => (call ? `${call} (${place.join(':')})` : place.join(':'))),
    fc.constantFrom('Array.map (<anonymous>)', 'async Promise.all (index 0)'),
  );
  await fc.assert(
    fc.property(fc.array(line), (lines) => {
      const stack = ['Error: failed at noon', ...lines].join('\n    at ');
      expect(parseFrames(stack)).toEqual(theirFrames(stack));
    }),
  );
  const { stack } = new Error('real');
  expect(parseFrames(stack)).toEqual(theirFrames(stack));
});

test('a number that no position can be is not sent as one', () => {
  expect(parseFrames(`    at /a.js:${'9'.repeat(30)}:1`)).toMatchObject([{ lineno: undefined }]);
});

test('a long stack loses its middle', () => {
  const frames = parseFrames(
    Array.from({ length: 200 }, (_, at) => `    at f (/a.js:${at + 1}:1)`).join('\n'),
  );
  expect([frames.length, frames[0].lineno, frames[49].lineno]).toEqual([50, 200, 1]);
});

test("sentry-trace is read and written as Sentry's SDK does", async () => {
  await fc.assert(
    fc.property(hex(32), hex(16), fc.constantFrom(true, false, undefined), (traceId, spanId, sampled) => {
      const header = generateSentryTraceHeader(traceId, spanId, sampled);
      const context = sentryPropagator.extract(readerOf({ 'sentry-trace': header }));
      expect(context).toMatchObject({
        spanContext: { traceId, spanId, traceFlags: sampled ? 1 : 0 },
        sampling: sampled === undefined ? 'undecided' : undefined,
      });
      const sent = new Map();
      sentryPropagator.inject(context, (name, value) => sent.set(name, value));
      expect(extractTraceparentData(sent.get('sentry-trace'))).toEqual({
        traceId,
        parentSpanId: spanId,
        parentSampled: sampled,
      });
    }),
  );
});

test.each(['', '1', `${'0'.repeat(32)}-${'1'.repeat(16)}`, `${'a'.repeat(32)}-${'1'.repeat(16)}-2`])(
  'sentry-trace "%s" is malformed',
  (header) => {
    expect(sentryPropagator.extract(readerOf({ 'sentry-trace': header }))).toEqual({ invalid: true });
  },
);

test('a stored envelope of version 1 can still be sent', () => {
  const bytes = readFileSync(new URL('fixtures/v1.envelope', import.meta.url));
  const [header, items] = parseEnvelope(
    envelopeFormat(parseDsn('http://key@localhost/1')).frame([{ bytes }]),
  );
  expect(header).toMatchObject({
    sent_at: expect.any(String),
    trace: { public_key: 'key', sampled: 'true' },
  });
  expect(items.map(([head, item]) => [head, Buffer.from(item)])).toEqual([
    [{ type: 'event', length: 17 }, Buffer.from('{"level":"fatal"}')],
  ]);
});

test.each([
  [{}, 60],
  [{ 'retry-after': '0' }, 0],
  [{ 'retry-after': 'until 2999' }, 60],
  [{ 'x-sentry-rate-limits': '1e99::organization' }, 3600],
])('a 429 with %o pauses for %d seconds', (headers, seconds) => {
  useFakeTimers();
  const limits = new RateLimits();
  limits.read({ status: 429, header: (name) => headers[name] });
  let waited = 0;
  for (; limits.isLimited('error') && waited <= 3600; waited++) vi.advanceTimersByTime(1000);
  expect(waited).toBe(seconds);
});

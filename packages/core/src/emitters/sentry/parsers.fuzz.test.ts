import { getEnvelopeEndpointWithUrlEncodedAuth, makeDsn, updateRateLimits } from '@sentry/core';
import { fuzz, mutatedText } from '@spanloom/testkit/fuzz';
import * as fc from 'fast-check';
import { afterEach, expect, vi } from 'vitest';
import { parseDsn } from './dsn.ts';
import { RateLimits } from './rate-limits.ts';
import { parseFrames } from './stack.ts';

const KEY = 'e12d836b15bb49d7bbf99e64295d995b';
const HOUR_MS = 3_600_000;
const text = (valid, words) => mutatedText(fc.constantFrom(...valid), words);

afterEach(() => void vi.restoreAllMocks());

fuzz(
  'DSNs',
  text(
    [`https://${KEY}@o12.ingest.example.com/42`, `http://${KEY}:secret@[::1]:9000/pre/fix/7`],
    ['?', '#', '..', '//'],
  ),
  (dsn) => {
    const ours = parseDsn(dsn);
    if (typeof ours === 'string') return void expect(ours).not.toContain(KEY);
    const { url, publicKey, secretKey = '' } = ours;
    const given = new URL(dsn.trim());
    expect([url.origin, url.username, url.search, url.hash]).toEqual([given.origin, '', '', '']);
    expect(url.pathname).toMatch(/\/api\/[^/]+\/envelope\/$/);
    expect(publicKey + secretKey).toMatch(/^[\w-]+$/);
    if (!/^https?:\/\/\w+@[a-z][a-z\d.]*(\/[a-z]+)*\/\d+$/.test(dsn)) return;
    expect(url.href).toBe(getEnvelopeEndpointWithUrlEncodedAuth(makeDsn(dsn)).split('?')[0]);
  },
);

fuzz(
  'rate limits',
  text(
    ['60:error;transaction:key, 2700:log_byte;span:organization:quota', '5::project'],
    ['1e99', 'log_byte;'],
  ),
  (header) => {
    vi.restoreAllMocks();
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
    const limits = new RateLimits();
    limits.read({ status: 200, header: (name) => (name === 'x-sentry-rate-limits' ? header : undefined) });
    if (/^(\d+:[\w;]*(:\w*)*(, ?(?!$)|$))+$/.test(header)) {
      const theirs = updateRateLimits({}, { headers: { 'x-sentry-rate-limits': header } }, 0);
      const isLimited = (...names) => ['all', ...names].some((name) => theirs[name] > 0);
      expect(['error', 'span', 'log_item'].map((name) => limits.isLimited(name))).toEqual([
        isLimited('error'),
        isLimited('span'),
        isLimited('log_item', 'log_byte'),
      ]);
    }
    clock.mockReturnValue(HOUR_MS);
    expect(['error', 'transaction', 'span', 'log_item'].filter((name) => limits.isLimited(name))).toEqual([]);
    clock.mockRestore();
  },
);

fuzz(
  'stacks',
  text(
    ['Error: no\n    at async A.b (file:///app/caf%C3%A9.mjs:10:5)\n    at C:\\app\\a.js:1:2'],
    [' (', ')', '\n    at ', '9'.repeat(400)],
  ),
  (stack) => {
    const frames = parseFrames(stack);
    expect(frames.length).toBeLessThanOrEqual(50);
    for (const { lineno = 1, colno = 1, filename } of frames) {
      expect([lineno, colno].every(Number.isSafeInteger)).toBe(true);
      expect(filename.length).toBeLessThanOrEqual(1024);
    }
  },
);

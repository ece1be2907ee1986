import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { createTracer, type TracerOptions } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { tracingMiddleware } from '@spanloom/express';
import { listen } from '@spanloom/testkit/loopback';
import { leaks, noise, PLANTED_ENVIRONMENT, PLANTED_REDACTION, SECRETS } from '@spanloom/testkit/planted';
import express from 'express';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { type AccessLogOptions, accessLog } from '../access.ts';
import { auditLog, verifyAuditLog } from '../audit.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'spanloom-access-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'log.jsonl');
}

async function serve(options: AccessLogOptions, tracerOptions?: TracerOptions) {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const tracer = createTracer({ emitters: [memory()], ...tracerOptions });
  const access = accessLog({ tracer, ...options });
  const app = express().use(tracingMiddleware({ tracer }));
  app.get('/orders/:id', (_, res) => res.send('ok'));
  app.get('/fail/:index', (req) => {
    throw new RangeError(SECRETS[Number(req.params.index)]?.text);
  });
  const port = await listen(createServer(app));
  const get = async (path: string) => {
    const before = access.stats().recorded;
    await (await fetch(`http://127.0.0.1:${port}${path}`)).text();
    await expect.poll(() => access.stats().recorded, { interval: 2, timeout: 10_000 }).toBe(before + 1);
  };
  return { tracer, access, get };
}

test.each([0, 1])('writes a line for each request at a sampling ratio of %d', async (ratio) => {
  const path = scratchFile();
  writeFileSync(path, '{"torn');
  const { tracer, get } = await serve({ path }, { sampling: { ratio } });
  await get('/orders/7?token=hidden');
  await get('/nowhere');
  await tracer.shutdown();
  const [, found, missing] = readFileSync(path, 'utf8').split('\n');
  const fixture = JSON.parse(readFileSync(new URL('fixtures/v1.jsonl', import.meta.url), 'utf8'));
  expect(JSON.parse(found as string)).toEqual({
    ...fixture,
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    duration_ms: expect.any(Number),
    trace_id: expect.stringMatching(/^[0-9a-f]{32}$/),
    span_id: expect.stringMatching(/^[0-9a-f]{16}$/),
    sampled: ratio === 1,
  });
  expect(JSON.parse(missing as string)).toMatchObject({ path: '/nowhere', status: 404 });
});

test('holds no planted secret, and nor does its mirror in the audit log', async () => {
  const key = noise('access key', 40);
  for (const entry of Object.entries({ ...PLANTED_ENVIRONMENT, SPANLOOM_AUDIT_KEY: key }))
    vi.stubEnv(...entry);
  const [path, auditPath] = [scratchFile(), scratchFile()];
  const audit = auditLog({ path: auditPath });
  const { access, get } = await serve({ path, audit }, { redaction: PLANTED_REDACTION });
  for (const [index, { text }] of SECRETS.entries()) {
    await get(`/fail/${index}`);
    await get(`/orders/${encodeURIComponent(`note ${text}`)}`);
  }
  await Promise.all([access.close(), audit.flush()]);
  const output = readFileSync(path, 'utf8') + readFileSync(auditPath, 'utf8');
  expect(output).toContain('"error_type":"RangeError"');
  expect(SECRETS.filter(({ secret }) => leaks(output, secret))).toEqual([]);
  expect(await verifyAuditLog(auditPath, key)).toMatchObject({ ok: true, records: 2 * SECRETS.length });
});

test('a stuck stream delays no request, and a broken one crashes nothing', async () => {
  let fail: ((error: Error) => void) | undefined;
  const stream = new Writable({
    write(_chunk, _encoding, done) {
      fail = done;
    },
  });
  const { access, get } = await serve({ stream, maxQueueSize: 2 });
  for (const id of [1, 2, 3]) await get(`/orders/${id}`);
  expect(access.stats()).toEqual({ recorded: 3, written: 0, pending: 2, dropped: { queue_full: 1 } });
  fail?.(new Error('broken pipe'));
  await access.close();
  expect(access.stats()).toMatchObject({ pending: 0, dropped: { queue_full: 1, write_failed: 2 } });
});

test('refuses two destinations', () => {
  expect(() => accessLog({ path: 'access.jsonl', stream: process.stdout })).toThrow('not both');
});

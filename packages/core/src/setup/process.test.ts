import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { startReceiver } from '@spanloom/testkit/receiver';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createTracer } from '../index.ts';
import { memory } from '../memory.ts';

let receiver;
let folder;
beforeEach(async () => {
  receiver = await startReceiver();
  folder = mkdtempSync(join(tmpdir(), 'spanloom-process-'));
});
afterEach(async () => {
  await receiver.close();
  rmSync(folder, { recursive: true, force: true });
});

/** Starts a script on the built package. Its batches wait for ever, so only a flush delivers them. */
function start(script, env = {}) {
  const code = `import { init, span, startSpan, flush } from '@spanloom/core';\n${script}`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', code], {
    cwd: import.meta.dirname,
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, OTEL_BSP_SCHEDULE_DELAY: '600000', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]);
  return { child, ended: ended.then(([[code, signal], stderr]) => ({ code, signal, stderr })) };
}

describe('a signal', () => {
  const SERVE = `span('done', () => {}); startSpan('open'); setInterval(() => {}, 1000); console.log('ready');`;
  const ON = { SPANLOOM_FLUSH_ON_SIGNAL: 'true' };

  async function stop(signal, script, env) {
    const { child, ended } = start(script, env);
    await once(child.stdout, 'data');
    child.kill(signal);
    return ended;
  }

  it.each(['SIGTERM', 'SIGINT'])('%s flushes, and still kills the process', async (signal) => {
    expect(await stop(signal, SERVE, ON)).toEqual({ code: null, signal, stderr: '' });
    expect(receiver.spans.map(({ name }) => name)).toEqual(['done', 'open']);
  });

  it('is left alone by default', async () => {
    expect((await stop('SIGTERM', SERVE)).signal).toBe('SIGTERM');
    expect(receiver.spans).toEqual([]);
  });

  it('waits no longer than the deadline for a backend that is down', async () => {
    await receiver.close();
    const { signal, stderr } = await stop('SIGTERM', `init({ flushOnSignal: { timeoutMs: 100 } }); ${SERVE}`);
    expect([signal, stderr]).toEqual([
      'SIGTERM',
      expect.stringContaining('Stopping with 2 records not delivered'),
    ]);
  });

  it("leaves the ending to the app's own handler", async () => {
    const handler = `process.once('SIGTERM', () => flush().then(() => setTimeout(() => process.exit(7), 50)));`;
    expect((await stop('SIGTERM', handler + SERVE, ON)).code).toBe(7);
  });

  it('is not swallowed by a handler that acts only when it is alone', async () => {
    const polite = `process.on('SIGTERM', function own() {
      if (process.listenerCount('SIGTERM') > 1) return;
      process.off('SIGTERM', own).kill(process.pid, 'SIGTERM');
    });`;
    expect((await stop('SIGTERM', polite + SERVE, ON)).signal).toBe('SIGTERM');
  });
});

describe('a crash', () => {
  const CRASH = `
    await span('warm up', () => flush());
    span('job', { attributes: { password: 'k7Qw-91xZp' } }, () => new Promise(() => {
      setTimeout(() => { throw new RangeError('bad ' + 'k7Qw-91xZp'); });
    }));`;

  it.each([
    ['always_on', ['warm up', 'uncaught exception', 'job']],
    ['always_off', ['uncaught exception']],
  ])('is written to the file with the open spans, under %s, and goes on', async (sampler, names) => {
    const path = join(folder, 'spans.ndjson');
    const { code, stderr } = await start(CRASH, { SPANLOOM_FILE: path, OTEL_TRACES_SAMPLER: sampler }).ended;
    expect([code, stderr]).toEqual([1, expect.stringContaining('RangeError: bad k7Qw-91xZp')]);
    const lines = readFileSync(path, 'utf8').trim().split('\n');
    const spans = lines.flatMap((line) => JSON.parse(line).resourceSpans[0].scopeSpans[0].spans);
    expect(spans.map(({ name }) => name).sort()).toEqual(names.toSorted());
    if (sampler === 'always_on') expect(lines.join()).not.toContain('k7Qw');
  });

  it('arrives from the spool after a restart, before any request', async () => {
    const env = { SPANLOOM_SPOOL_DIR: folder, OTEL_BSP_SCHEDULE_DELAY: '500' };
    expect((await start(CRASH, env).ended).code).toBe(1);
    start(`(await import('@spanloom/core/http')).traceHandler(() => {}); setInterval(() => {}, 1000);`, env);
    await receiver.waitForSpans(3);
    const named = (name) => receiver.spans.find((span) => span.name === name);
    expect(named('uncaught exception')).toMatchObject({
      parentSpanId: named('job').spanId,
      status: { code: 'error', message: 'bad [REDACTED]' },
    });
  });
});

it('sends heartbeats whatever the sampling, until shutdown', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const out = memory();
  const tracer = createTracer({ emitters: [out], heartbeat: true, sampling: { ratio: 0 } });
  vi.advanceTimersByTime(30_000);
  await tracer.shutdown();
  vi.advanceTimersByTime(30_000);
  expect(out.spans.map(({ attributes }) => attributes['spanloom.records.delivered'])).toEqual([0, 1, 2]);
  expect(tracer.stats().dropped).toBe(0);
});

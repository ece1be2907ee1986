import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { Server } from 'node:net';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startTestStudio, temporaryFolder, tracesBody } from '../../test/server.ts';
import { PRUNE_INTERVAL_MS } from './start.ts';

test('it binds to loopback alone, and answers by name and by address', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen');
  onTestFinished(() => listen.mockRestore());
  const { port } = new URL((await startTestStudio()).url);
  expect(new Set(listen.mock.calls.map(([, host]) => host))).toEqual(new Set(['127.0.0.1', '::1']));

  const hasIpv6 = listen.mock.contexts.at(-1).listening;
  for (const host of ['localhost', '127.0.0.1', ...(hasIpv6 ? ['[::1]'] : [])]) {
    expect((await fetch(`http://${host}:${port}/api/status`)).status).toBe(200);
  }
});

test('a port in use is named, with the way out', async () => {
  const port = Number(new URL((await startTestStudio()).url).port);
  await expect(startTestStudio({ port })).rejects.toThrow(new RegExp(`^Port ${port} is in use.*--port`));
});

test('traces outlive a restart, in a private folder that it makes', async () => {
  const db = join(temporaryFolder(), 'new', 'studio.db');
  const first = await startTestStudio({ db });
  await first.post(tracesBody(1));
  await first.close();
  expect(await (await startTestStudio({ db })).get('/api/status')).toMatchObject({ spans: 1 });
  expect(statSync(dirname(db)).mode & 0o077).toBe(0);
});

test('traces go once they are too old', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { post, store } = await startTestStudio({ maxAgeMs: 1.5 * PRUNE_INTERVAL_MS });
  await post(tracesBody(1));
  vi.advanceTimersByTime(PRUNE_INTERVAL_MS);
  expect(store.totals().traces).toBe(1);
  vi.advanceTimersByTime(PRUNE_INTERVAL_MS);
  expect(store.totals().traces).toBe(0);
});

test('the page and its assets are served under a strict policy, and no other file is', async () => {
  const webRoot = temporaryFolder();
  mkdirSync(join(webRoot, 'assets'));
  for (const file of ['index.html', 'assets/main.js', 'private.txt'])
    writeFileSync(join(webRoot, file), file);
  const { call } = await startTestStudio({ webRoot });

  for (const path of ['/', '/?service=shop', '/overview', '/traces/abc?view=agent']) {
    const { text, headers } = await call(path);
    expect(text).toBe('index.html');
    expect(headers['content-security-policy']).toMatch(/^default-src 'none';.*frame-ancestors 'none'/);
    expect(headers['content-security-policy']).not.toMatch(/unsafe|\*|http/);
  }
  expect((await call('/assets/main.js')).headers['content-type']).toMatch(/^text\/javascript/);
  for (const path of [
    '/private.txt',
    '/assets/../private.txt',
    '/assets/..%2Fprivate.txt',
    '/assets/no.js',
    '//',
  ]) {
    expect((await call(path)).status).toBe(404);
  }
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { startReceiver } from '@spanloom/testkit/receiver';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const [TRACE, PARENT] = ['a'.repeat(32), 'b'.repeat(16)];
let folder: string;

// Our sources are bundled. The instrumentations must see the real `require` of what they patch.
beforeAll(async () => {
  mkdirSync(path('../node_modules/.cache'), { recursive: true });
  folder = mkdtempSync(path('../node_modules/.cache/app-'));
  const sources = {
    name: 'sources',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^@spanloom\// }, (module) => {
        const [, name, entry = 'index'] = module.path.split('/');
        return { path: path(`../../${name}/src/${entry}.ts`) };
      }),
  };
  await build({
    entryPoints: [path('fixtures/instrumented-app.cjs')],
    outfile: `${folder}/app.cjs`,
    bundle: true,
    platform: 'node',
    external: ['@opentelemetry/*', 'express'],
    plugins: [sources],
    logLevel: 'error',
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

async function serveOne(options, flags = '01') {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const calls: string[][] = [];
  const server = createServer((req, res) => {
    calls.push(req.headersDistinct.traceparent ?? []);
    res.end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const downstream = `http://127.0.0.1:${(server.address() as { port: number }).port}`;
  const settings = JSON.stringify({ receiver: receiver.url, downstream, ...options });
  const app = spawn(process.execPath, [`${folder}/app.cjs`, settings], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void app.kill());
  const exited = once(app, 'exit');
  const port = Number(await once(app.stdout, 'data'));
  const headers = {
    traceparent: `00-${TRACE}-${PARENT}-${flags}`,
    authorization: 'Bearer planted-0123456789',
  };
  await (
    await fetch(`http://127.0.0.1:${port}/users/7?token=planted-9876543210`, {
      headers,
      method: 'POST',
      body: 'hello',
    })
  ).text();
  expect(await exited).toEqual([0, null]);
  expect(receiver.requests.filter((request) => request.headers.traceparent)).toEqual([]);
  const { spans } = receiver;
  expect(JSON.stringify(spans)).not.toContain('planted');
  const ofKind = (kind) => spans.filter((span) => span.kind === kind);
  return { spans, calls, servers: ofKind('server'), clients: ofKind('client') };
}

test.each([
  { middleware: {}, oursFirst: true },
  { middleware: {}, oursFirst: false, exporter: true },
  { oursFirst: true, exporter: true },
])('each call has one span and one header, and exports have none: %j', async (options) => {
  const { spans, calls, servers, clients } = await serveOne(options);
  expect(servers).toMatchObject([
    { name: 'POST /users/:id', parentSpanId: PARENT, attributes: { 'http.response.status_code': 200 } },
  ]);
  expect(servers[0]?.attributes['client.address']).toBe('[REDACTED]');
  expect(clients.map(({ attributes }) => attributes['http.response.status_code'])).toEqual([200, 200, 200]);
  expect(calls.sort()).toEqual(clients.map(({ spanId }) => [`00-${TRACE}-${spanId}-01`]).sort());
  const ids = [PARENT, ...spans.map(({ spanId }) => spanId)];
  expect(spans.filter(({ parentSpanId }) => !ids.includes(parentSpanId ?? ''))).toEqual([]);
  expect(spans.map(({ scope }) => scope.name)).toContain('@opentelemetry/instrumentation-express');
});

test('an unsampled request passes one header on', async () => {
  const { spans, calls } = await serveOne({ middleware: {}, oursFirst: true }, '00');
  expect(spans).toEqual([]);
  expect(calls).toEqual(Array(3).fill([expect.stringMatching(`^00-${TRACE}-.*-00$`)]));
});

test('an ignored request leaves no span', async () => {
  expect((await serveOne({ middleware: { ignore: '/users/7' } })).spans).toEqual([]);
});

test('distrusted headers start a new trace, and propagateTo binds the instrumentations too', async () => {
  const { spans, calls, servers } = await serveOne({
    middleware: { trustIncoming: false },
    propagateTo: ['api.internal'],
  });
  expect(servers).toMatchObject([{ parentSpanId: undefined, links: [{ traceId: TRACE }] }]);
  expect(spans.filter(({ traceId }) => traceId === TRACE)).toEqual([]);
  expect(spans.find(({ name }) => name === 'work')?.traceId).toBe(servers[0]?.traceId);
  expect(spans.filter(({ kind }) => kind === 'client')).toHaveLength(3);
  expect(calls).toEqual([[], [], []]);
});

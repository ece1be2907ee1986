import { AsyncLocalStorage } from 'node:async_hooks';
import { fileURLToPath } from 'node:url';
import { EdgeVM } from '@edge-runtime/vm';
import { startReceiver } from '@spanloom/testkit/receiver';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

const APP = `
  import { span } from '@spanloom/core';
  import { tracingMiddleware } from '@spanloom/hono';
  import { Hono } from 'hono';

  const words = ['one ', 'two'];
  const app = new Hono().use(tracingMiddleware({ captureBody: true, traceIdHeader: true }));
  app.post('/users/:id', async (c) => c.json(await span('parse', () => c.req.json())));
  app.get('/words', () => new Response(new ReadableStream({
    async pull(controller) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      if (words.length === 0) controller.close();
      else span('word', () => controller.enqueue(new TextEncoder().encode(words.shift())));
    },
  }, { highWaterMark: 0 })));
  addEventListener('fetch', (event) => event.respondWith(app.fetch(event.request, {}, event)));`;

test.each(['http/protobuf', 'http/json'])('traces in an edge runtime, and delivers %s', async (protocol) => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const { outputFiles, metafile } = await build({
    stdin: { contents: APP, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    write: false,
    metafile: true,
    format: 'iife',
    platform: 'browser',
    external: ['node:*', 'async_hooks'],
    tsconfigRaw: {},
    logLevel: 'error',
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path));
  expect([...new Set(imports)]).toEqual(['node:async_hooks']);

  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, OTEL_EXPORTER_OTLP_PROTOCOL: protocol };
  const vm = new EdgeVM({
    extend: (context) => Object.assign(context, { process: { env }, require: () => ({ AsyncLocalStorage }) }),
    initialCode: outputFiles[0]?.text,
  });
  async function invoke(path, init?) {
    const response = await vm.dispatchFetch(`https://example.test${path}`, init);
    const body = await response.text();
    await response.waitUntil();
    return { body, traceId: response.headers.get('x-trace-id') };
  }

  const sent = '{"name":"Zoë","password":"hunter2"}';
  const user = await invoke('/users/7', { method: 'POST', body: sent });
  expect(user.body).toBe(sent);
  expect(receiver.spans).toMatchObject([
    { name: 'parse', parentSpanId: receiver.spans[1]?.spanId },
    {
      name: 'POST /users/:id',
      traceId: user.traceId,
      attributes: { 'server.address': 'example.test', 'url.scheme': 'https' },
    },
  ]);
  expect(JSON.stringify(receiver.spans[1]?.attributes['http.request.body'])).toContain('Zoë');
  expect(Buffer.concat(receiver.requests.map(({ body }) => body)).includes('hunter2')).toBe(false);

  const { body, traceId } = await invoke('/words');
  expect(body).toBe('one two');
  expect(receiver.spans.slice(2)).toMatchObject(
    ['word', 'word', 'GET /words'].map((name) => ({ name, traceId })),
  );
});

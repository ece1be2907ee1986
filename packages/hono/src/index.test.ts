import { getRequestListener } from '@hono/node-server';
import { traceFetchHandler, traceHandler } from '@spanloom/core/http';
import { serve } from '@spanloom/testkit/contract';
import { HTTPException } from 'hono/http-exception';
import { streamSSE } from 'hono/streaming';
import { describe, expect, test } from 'vitest';
import { versions } from '../test/versions.ts';
import { tracingMiddleware } from './index.ts';

const NativeResponse = Response;

describe.each(versions)('$name', ({ Hono }) => {
  const start = (declare) =>
    serve((tracer) => {
      const app = new Hono().use(tracingMiddleware({ tracer }));
      declare(app);
      return getRequestListener(app.fetch);
    });

  test("keeps the template and the error under a sub-app's own onError", async () => {
    const shop = new Hono().basePath('/v1').onError((_error, c) => c.text('gone', 410));
    shop.use((_c, next) => next());
    shop.all('/items/:id', () => Promise.reject(new HTTPException(410, { message: 'sold' })));
    const app = await start((app) => app.route('/shops/:shop', shop));
    expect(await app.trace('/shops/1/v1/items/2')).toMatchObject({
      body: 'gone',
      route: '/shops/:shop/v1/items/:id',
      errors: ['sold'],
      span: { status: { code: 'unset' } },
    });
    expect(await app.trace('/shops/1/v1/unknown')).toMatchObject({ status: 404, route: undefined });
  });

  test('names the first of several routes that match', async () => {
    const app = await start((app) =>
      app.get('/users/me', (c) => c.text('me')).get('/users/:id', (c) => c.text('id')),
    );
    expect((await app.trace('/users/me')).route).toBe('/users/me');
    expect(await app.trace('/users/7', { method: 'HEAD' })).toMatchObject({ route: '/users/:id', body: '' });
  });

  test('sends the headers of a streamed answer once each', async () => {
    const app = await start((app) =>
      app.get('/', (c) => {
        for (const cookie of ['a=1', 'b=2']) c.header('set-cookie', cookie, { append: true });
        return streamSSE(c, (stream) => stream.writeSSE({ data: 'one' }));
      }),
    );
    expect(await app.trace('/')).toMatchObject({
      body: 'data: one\n\n',
      headers: { 'set-cookie': ['a=1', 'b=2'], 'content-type': 'text/event-stream' },
    });
  });
});

test('names an app that Hono 4 mounts for its path', async () => {
  const app = await serve((tracer) => {
    const outer = new versions[1].Hono().use(tracingMiddleware({ tracer }));
    return getRequestListener(outer.mount('/legacy', () => new Response('old')).fetch);
  });
  expect(await app.trace('/legacy/a/b')).toMatchObject({ body: 'old', route: '/legacy/*' });
});

test.each([true, false])("keeps a body's length (Node's objects passed: %s)", async (isPassed) => {
  let answer: Response;
  const app = await serve((tracer) => {
    const handle = traceFetchHandler(() => answer, { tracer, captureBody: true, traceIdHeader: true });
    return getRequestListener((request, env) => handle(request, isPassed ? env : undefined));
  });
  for (const Kind of [NativeResponse, Response]) {
    answer = new Kind('hello');
    const { headers, span } = await app.trace('/');
    expect([headers['content-length'], span.attributes['http.response.body']]).toEqual(['5', 'hello']);
  }
  // The lightweight Response has not had to build a real one.
  expect(Object.getOwnPropertySymbols(answer).map(({ description }) => description)).toEqual(['cache']);
});

test('says so when it is passed uncalled', () => {
  expect(() => tracingMiddleware({ req: {} })).toThrow('Call it first');
});

test("gives each adapter's onResponse its own kind of response", async () => {
  const seen: unknown[] = [];
  const onResponse = (_span, _request, response) => seen.push([response.status, response.statusCode]);
  const listener = (options?) =>
    getRequestListener(
      new versions[0].Hono().use(tracingMiddleware(options)).get('/', (c) => c.text('ok')).fetch,
    );
  await (await serve((tracer) => listener({ tracer, onResponse }))).trace('/');
  const nested = await serve((tracer) => traceHandler(listener(), { tracer, onResponse }));
  expect((await nested.trace('/')).route).toBe('/');
  expect(seen).toEqual([
    [200, undefined],
    [undefined, 200],
  ]);
});

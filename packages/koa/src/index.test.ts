import { once } from 'node:events';
import { Readable } from 'node:stream';
import { serve } from '@spanloom/testkit/contract';
import mount from 'koa-mount';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { versions } from '../test/versions.ts';
import { tracingMiddleware } from './index.ts';

const ok = (ctx) => {
  ctx.body = 'ok';
};
const pass = (_ctx, next) => next();
const fail = (message) => () => {
  throw new Error(message);
};
const swallow = (ctx, next) =>
  next().catch(() => {
    ctx.status = 500;
  });

describe.each(versions)('$name', ({ Koa, Router }) => {
  function start(build, { manual = false } = {}) {
    return serve((tracer) => {
      const app = new Koa();
      app.silent = true;
      const tracing = tracingMiddleware({ tracer });
      if (!manual) app.use(tracing);
      build(app, tracing);
      return app.callback();
    });
  }

  /** Checks each path twice, as the first request through a layer takes another way than the rest. */
  async function check(build, expected, options) {
    const served = await start(build, options);
    for (const [request, outcome] of [...Object.entries(expected), ...Object.entries(expected)]) {
      const [path, method] = request.split(' ').reverse();
      const { route, errors } = await served.trace(path, { method });
      expect([route, ...errors], request).toEqual([outcome].flat());
    }
  }

  test('of several matching routes, the one that answered', () =>
    check(
      (app) => {
        const router = new Router().get('/users/new', ok).get('/users/:id', ok);
        router.get('/a/:first', pass).get('/a/:second', ok);
        router.get('/b/:first', (ctx, next) => pass(ok(ctx), next)).get('/b/:second', pass);
        router.get('/declined/:id', pass).get('/missing/:id', () => {});
        app.use(router.routes()).use(router.allowedMethods());
      },
      {
        '/users/new': '/users/new',
        'HEAD /users/1': '/users/:id',
        '/a/1': '/a/:second',
        '/b/1': '/b/:first',
        '/declined/1': undefined,
        '/missing/1': '/missing/:id',
        'POST /users/1': undefined,
        'OPTIONS /users/1': undefined,
      },
    ));

  test("a router's middleware that refuses is credited to the route that it guards", () =>
    check((app) => app.use(swallow).use(new Router().use(fail('refused')).get('/users/:id', ok).routes()), {
      '/users/1': ['/users/:id', 'refused'],
    }));

  test('one router mounted twice, and under koa-mount', () =>
    check(
      (app) => {
        const router = new Router().get('/:id', ok).get('/', ok);
        app.use(mount('/outer', new Koa().use(mount('/inner', router.routes()))));
        app.use(
          new Router().use('/v1', router.routes()).use('/v2', router.routes()).get('/outer/own', ok).routes(),
        );
      },
      {
        '/v1/1': '/v1/:id',
        '/v2/1': '/v2/:id',
        '/outer/inner/1': '/outer/inner/:id',
        '/outer/inner': '/outer/inner',
        '/outer/own': '/outer/own',
        '/outer/none': undefined,
      },
    ));

  test("an error that a router's own middleware swallows", () =>
    check((app) => app.use(new Router().use(swallow).get('/:id', fail('inner')).routes()), {
      '/1': ['/:id', 'inner'],
    }));

  test('errors outside any router', () =>
    check(
      (app) =>
        app.use((ctx) => {
          if (ctx.path === '/thrown') throw new Error('thrown');
          if (ctx.path === '/text') throw 'only text';
          if (ctx.path === '/emitted') ctx.app.emit('error', new Error('emitted'), ctx);
          else ctx.body = { toJSON: fail('not JSON') };
        }),
      {
        '/thrown': [undefined, 'thrown'],
        '/text': [undefined, 'only text'],
        '/emitted': [undefined, 'emitted'],
        '/body': [undefined, 'not JSON'],
      },
    ));

  test('added twice', () =>
    check((app, tracing) => app.use(new Router().use(tracing).get('/:id', fail('once')).routes()), {
      '/1': ['/:id', 'once'],
    }));

  test('added in a router', () =>
    check(
      (app, tracing) =>
        app.use(new Router({ prefix: '/api' }).use(tracing).get('/:id', fail('inside')).routes()),
      { '/api/1': ['/api/:id', 'inside'] },
      { manual: true },
    ));

  test('routes added after the first request, and ctx.router', async () => {
    const router = new Router();
    const served = await start((app) => app.use(router.routes()));
    await served.trace('/late/1');
    router.get('/late/:id', (ctx) => {
      ctx.body = String(ctx.router === router);
    });
    expect(await served.trace('/late/1')).toMatchObject({ route: '/late/:id', body: 'true' });
  });

  test('Koa still logs an unhandled error', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const served = await start((app) => Object.assign(app, { silent: false }).use(fail('logged')));
    await served.trace('/');
    expect(log).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('logged'));
  });
});

test('a stream that fails in mid-response fails the span', async () => {
  const [{ Koa }] = versions;
  const body = new Readable({ read() {} });
  body.push('first');
  const served = await serve((tracer) =>
    Object.assign(new Koa(), { silent: true })
      .use(tracingMiddleware({ tracer }))
      .use((ctx) => {
        ctx.body = body;
      })
      .callback(),
  );
  const [response] = await once(served.open('/').end(), 'response');
  response.on('error', () => {});
  body.destroy(new RangeError('disk failed'));
  expect(await served.spans(1)).toMatchObject([
    { status: { code: 'error' }, events: [{ attributes: { 'exception.message': 'disk failed' } }] },
  ]);
});

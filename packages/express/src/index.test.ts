import { createTracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { serve } from '@spanloom/testkit/contract';
import * as fc from 'fast-check';
import serverless from 'serverless-http';
import { describe, expect, test } from 'vitest';
import { versions } from '../test/versions.ts';
import { tracingMiddleware } from './index.ts';

const ok = (_req, res) => res.send('ok');
const pass = (_req, _res, next) => next();
const fail = (message) => (_req, _res, next) => next(new Error(message));
const answerError = (_error, _req, res, _next) => res.sendStatus(500);

describe.each(versions)('$name', ({ name, express, wildcard }) => {
  const { Router } = express;

  /** Checks each path twice, as the first request through a layer takes another way than the rest. */
  async function check(build, expected, { manual = false } = {}) {
    const served = await serve((tracer) => {
      const app = express();
      const tracing = tracingMiddleware({ tracer });
      if (!manual) app.use(tracing);
      build(app, tracing, tracer);
      return app;
    });
    for (const [request, outcome] of [...Object.entries(expected), ...Object.entries(expected)]) {
      const [path, method] = request.split(' ').reverse();
      const { route, errors } = await served.trace(path, { method });
      expect([route, ...errors], request).toEqual([outcome].flat());
    }
  }

  test('one router mounted twice', () =>
    check(
      (app) => {
        const router = Router().get('/:id', ok);
        app.use('/v1', router).use('/orgs/:org/', router);
      },
      { '/v1/7': '/v1/:id', '/orgs/orgs/orgs': '/orgs/:org/:id' },
    ));

  test('mounts with several parameters in a segment, escapes and arrays', () =>
    check(
      (app) => {
        const router = Router().get('/x', ok);
        app.use('/range/:from-:to', router).use('/v1.0/:file.:ext', router).use(['/a/:a', '/b/:b'], router);
      },
      {
        '/range/range-range/x': '/range/:from-:to/x',
        '/v1.0/caf%C3%A9.1/x': '/v1.0/:file.:ext/x',
        '/b/b/x': '/b/:b/x',
        '/a/1/x': '/a/:a/x',
      },
    ));

  test('a regular expression as a mount shows no real value', () => {
    const route = name.includes('router') ? '/*/x' : String.raw`/^\/v\d+//x`;
    return check((app) => app.use(/^\/v\d+/, Router().get('/x', ok)), { '/v1/x': route, '/v22/x': route });
  });

  test('any mount of literals and parameters, whatever the values', async () => {
    const word = fc.constantFrom('a', 'ab', 'a-b', '1', 'p0');
    const segments = fc.array(fc.record({ word, isParameter: fc.boolean() }), { minLength: 1, maxLength: 4 });
    const app = express();
    const served = await serve((tracer) => app.use(tracingMiddleware({ tracer })));
    let count = 0;
    await fc.assert(
      fc.asyncProperty(segments, async (parts) => {
        const prefix = `/m${count++}/`;
        const mount =
          prefix + parts.map((part, index) => (part.isParameter ? `:p${index}` : part.word)).join('/');
        app.use(mount, Router().get('/:id', ok));
        const { route } = await served.trace(`${prefix}${parts.map((part) => part.word).join('/')}/a`);
        expect(route).toBe(`${mount}/:id`);
      }),
      { numRuns: 25 },
    );
  });

  test('nested sub-apps, mounted by an app or a router', () =>
    check(
      (app) => {
        const inner = express().use('/r/:r', Router().get('/:id', ok).get('/:id/bad', fail('deep')));
        app.use('/shops/:shop', express().use(['/admin', '/staff'], inner));
        app.use(Router().use('/direct', express().get('/:id', ok)));
        app.get('/shops/:shop/own', ok).use(answerError);
      },
      {
        '/shops/1/staff/r/2/3/bad': ['/shops/:shop/staff/r/:r/:id/bad', 'deep'],
        '/shops/1/admin/r/2/3': '/shops/:shop/admin/r/:r/:id',
        '/shops/1/own': '/shops/:shop/own',
        '/direct/1': '/direct/:id',
        '/shops/1/admin/none': undefined,
      },
    ));

  test('routes that pass the request on', () =>
    check(
      (app) => {
        app.all(`/${wildcard}`, pass);
        app.get('/a/:first', (_req, _res, next) => next('route'), fail('skipped')).get('/a/:second', ok);
        app
          .use(
            '/b',
            Router().get('/:inner', (_req, _res, next) => next('router')),
          )
          .get('/b/:outer', ok);
        app.get('/sent/:id', (_req, res, next) => {
          res.send('ok');
          next();
        });
        app.get('/sent/:later', () => {});
        app.get('/data/:id', pass).use((req, res, next) => (req.path === '/data/1' ? ok(req, res) : next()));
        app.use(`/${wildcard}`, (_req, res) => res.sendStatus(404));
      },
      {
        '/a/1': '/a/:second',
        '/b/1': '/b/:outer',
        '/sent/1': '/sent/:id',
        '/data/1': '/data/:id',
        '/data/2': undefined,
        '/none': undefined,
      },
    ));

  test('HEAD is not credited to a route for another method', () =>
    check((app) => app.post('/:id', ok).get('/a/:id', pass).use(ok), {
      'HEAD /logo.png': [undefined],
      'HEAD /a/1': '/a/:id',
    }));

  test('behind a Lambda wrapper, whose socket is a stand-in', async () => {
    const emitter = memory();
    const tracer = createTracer({ emitters: [emitter] });
    const app = express().use(tracingMiddleware({ tracer })).get('/users/:id', ok);
    expect(await serverless(app)({ httpMethod: 'GET', path: '/users/7' }, {})).toMatchObject({ body: 'ok' });
    await tracer.flush();
    expect(emitter.spans).toMatchObject([
      { name: 'GET /users/:id', attributes: { 'http.response.status_code': 200 } },
    ]);
    expect(emitter.spans[0].attributes['spanloom.aborted']).toBeUndefined();
    await tracer.shutdown();
  });

  test("Express's own answer to OPTIONS has no route", () =>
    check((app) => app.use('/api', Router().get('/:id', ok)), { 'OPTIONS /api/1': undefined }));

  test('errors from middleware, error handlers and views', () =>
    check(
      (app) => {
        app.use('/guarded/:id', fail('refused'));
        app.get('/own/:id', fail('answered in the route'), answerError);
        app.get('/twice', fail('first'), (_error, _req, _res, next) => next(new Error('second')));
        app.get('/view', (_req, res) => res.sendFile('/no/such/file'));
        app.get('/text', (_req, _res, next) => next('only text'));
        app.use(fail('pathless'));
      },
      {
        '/guarded/1': ['/guarded/:id', 'refused'],
        '/own/1': ['/own/:id', 'answered in the route'],
        '/twice': ['/twice', 'first', 'second'],
        '/view': ['/view', expect.stringContaining('ENOENT')],
        '/text': ['/text', 'only text'],
        '/other': [undefined, 'pathless'],
      },
    ));

  test('parameter callbacks that answer or fail', () =>
    check(
      (app) => {
        const load = (_req, res, next, id) => {
          if (id === 'thrown') throw new Error(id);
          if (id === 'missing') return res.sendStatus(404);
          next(id === 'passed' ? new Error(id) : undefined);
        };
        app.param('id', load).get('/top/:id', ok);
        app.use('/api', Router().param('id', load).get('/:id', ok));
      },
      {
        '/top/thrown': ['/top/:id', 'thrown'],
        '/top/passed': ['/top/:id', 'passed'],
        '/api/missing': '/api/:id',
        '/api/passed': ['/api/:id', 'passed'],
        '/api/1': '/api/:id',
      },
    ));

  test('a router called from a function', () =>
    check(
      (app) => {
        const hidden = Router().get('/:id', ok).get('/:id/bad', fail('hidden'));
        app.use('/lazy', (req, res, next) => hidden(req, res, next));
      },
      { '/lazy/1': '/lazy/:id', '/lazy/1/bad': ['/lazy/:id/bad', 'hidden'] },
    ));

  test('routes added after the first request', async () => {
    const [app, sub, router] = [express(), express().get('/', ok), Router()];
    const served = await serve((tracer) =>
      app.use(tracingMiddleware({ tracer })).use('/sub', sub).use('/r', router),
    );
    await served.trace('/sub');
    for (const [prefix, owner] of Object.entries({ '': app, '/sub': sub, '/r': router })) {
      owner.use('/late/:a', Router().get('/:b', fail('late')));
      expect(await served.trace(`${prefix}/late/1/2`)).toMatchObject({
        route: `${prefix}/late/:a/:b`,
        errors: ['late'],
      });
    }
  });

  test('added twice', () =>
    check(
      (app, tracing, tracer) =>
        app.use('/api', Router().use(tracing, tracingMiddleware({ tracer })).get('/:id', fail('once'))),
      { '/api/1': ['/api/:id', 'once'] },
    ));

  test('added in a router, in a sub-app, on a path or on a route', () =>
    check(
      (app, tracing) => {
        app.use(
          '/teams/:team',
          Router().use('/in', Router().use(tracing).get('/:id', ok)).get('/in/a/out', ok),
        );
        app.use('/shops/:shop', express().use(tracing).get('/:id', fail('in sub-app')));
        app.use('/api', tracing).get('/api/:id', ok);
        app.use('/one/:a', Router().get('/:b', tracing, fail('in route')));
      },
      {
        '/teams/1/in/2': '/teams/:team/in/:id',
        '/teams/1/in/a/out': '/teams/:team/in/a/out',
        '/shops/1/2': ['/shops/:shop/:id', 'in sub-app'],
        '/api/1': '/api/:id',
        '/one/1/2': ['/one/:a/:b', 'in route'],
      },
      { manual: true },
    ));

  test('leaves handlers, stacks and prototypes as they were', async () => {
    const router = Router().get('/', ok);
    const prototype = Object.getPrototypeOf(router.stack[0]);
    const before = { ...prototype };
    await check((app) => app.use('/r', router), { '/r': '/r' });
    expect({ ...prototype }).toEqual(before);
    expect(router.stack.map((layer) => layer.route.stack.map((handler) => handler.handle))).toEqual([[ok]]);
  });
});

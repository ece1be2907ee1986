import { expect } from 'vitest';
import type { Behaviours } from './harness.ts';

export const routes = {
  async 'names a span for its route'({ start }) {
    const app = await start();
    expect((await app.trace('/')).span.name).toBe('GET /');
    const { span, route } = await app.trace('/users/7?page=2', { method: 'PUT' });
    expect([span.name, route]).toEqual(['PUT /users/:id', '/users/:id']);
  },

  async 'names a HEAD request for its GET route, and takes its empty body for complete'({ start }) {
    const { span, status, body } = await (await start()).trace('/api/invoices/7', { method: 'HEAD' });
    expect([span.name, status, body]).toEqual(['HEAD /api/invoices/:id', 200, '']);
    expect(span.attributes).not.toHaveProperty(['spanloom.aborted']);
  },

  async 'keeps every prefix of nested routers'({ start }) {
    const app = await start();
    for (const path of ['/teams/members/members/teams', '/teams/7/members/42', '/teams/7/members/7']) {
      expect(await app.trace(path)).toMatchObject({ body: 'ok', route: '/teams/:teamId/members/:memberId' });
    }
  },

  async 'keeps the route and the error when an error handler answers'({ start, scene }) {
    const app = await start();
    scene.act = () => {
      throw new RangeError('no such invoice');
    };
    for (const path of ['/api/invoices/1', '/api/invoices/2']) {
      expect(await app.trace(path)).toMatchObject({
        status: 500,
        body: 'handled',
        route: '/api/invoices/:id',
        errors: ['no such invoice'],
        span: { status: { code: 'error' }, attributes: { 'error.type': 'RangeError' } },
      });
    }
  },

  async 'records a thrown or rejected error that nothing handles'({ start, scene }) {
    const app = await start();
    const throws = () => {
      throw new TypeError('broken');
    };
    for (const act of [throws, async () => throws()]) {
      scene.act = act;
      const result = await app.trace('/users/7');
      expect(result).toMatchObject({ status: 500, route: '/users/:id', errors: ['broken'] });
      expect(result.span.status.code).toBe('error');
      expect(result.span.events[0]?.attributes).toMatchObject({
        'exception.type': 'TypeError',
        'exception.stacktrace': expect.stringContaining('routes.ts'),
      });
    }
  },

  async 'names regular expression and array routes from their declarations'({ start }) {
    const app = await start();
    const expected = {
      pattern: String.raw`/^\/pattern\/\d+$/`,
      list: '/list/:id',
      array: String.raw`/^\/array\/\d+$/`,
    };
    for (const [prefix, route] of Object.entries(expected)) {
      for (const id of [1, 22])
        expect(await app.trace(`/${prefix}/${id}`)).toMatchObject({ body: 'ok', route });
    }
  },

  async 'keeps a wildcard in the template'({ start, adapter }) {
    const app = await start();
    expect(await app.trace('/files/a/b.txt')).toMatchObject({ body: 'ok', route: adapter.wildcardRoute });
  },

  async 'credits preflights and unknown paths to no route'({ start }) {
    const app = await start();
    expect((await app.send('/users/7', { method: 'OPTIONS' })).status).toBe(204);
    for (let index = 0; index < 100; index++) {
      const path = index % 2 ? `/unknown/${index}` : `/teams/${index}/unknown`;
      expect((await app.send(path)).status).toBe(404);
    }
    const spans = await app.spans(101);
    expect(new Set(spans.map((span) => span.name))).toEqual(new Set(['OPTIONS', 'GET']));
    expect(spans.filter((span) => 'http.route' in span.attributes)).toEqual([]);
  },

  async 'does not take a later pathless middleware for the route'({ start }) {
    const app = await start();
    expect(await app.trace('/items/5')).toMatchObject({ body: 'ok', route: '/items/:id' });
  },

  async 'names a plain mounted function for its mount path'({ start, adapter }) {
    const app = await start();
    for (const path of ['/status', '/ping', '/pong']) {
      const route = path + (adapter.mountSuffix ?? '');
      expect(await app.trace(`${path}/7`)).toMatchObject({ body: 'ok', route });
    }
  },

  async 'answers malformed requests as the untraced app does'({ start, startUntraced }) {
    const [app, untraced] = [await start(), await startUntraced()];
    const requests = [
      ['/users/7', { forwarded: 'for="[;;=,host="' }],
      ['/users/7', { 'x-forwarded-host': ':::', 'x-forwarded-for': ',' }],
      ['/users/%E0%A4%A', {}],
      ['/teams/%/members/1?%zz=%', {}],
    ] as const;
    // A development error page shows a stack, which names every function on it.
    const withoutStack = (body: string) => body.split('<br>')[0];
    for (const [path, headers] of requests) {
      const expected = await untraced.send(path, { headers });
      const actual = await app.trace(path, { headers });
      expect([actual.status, withoutStack(actual.body)]).toEqual([
        expected.status,
        withoutStack(expected.body),
      ]);
      expect(Object.keys(actual.headers)).toEqual(Object.keys(expected.headers));
    }
  },
} satisfies Behaviours;

import { span } from '@spanloom/core';
import { expect } from 'vitest';
import type { Behaviours } from './harness.ts';

export const options = {
  async 'ignores requests by path, pattern or test, with their child spans'({ start, scene, adapter }) {
    const isProbe = (request: unknown) => adapter.headerOf(request as never, 'x-probe') === 'yes';
    const app = await start({ ignore: ['/users/1', /^\/files\//g, isProbe] });
    scene.act = () => span('child', () => 'ok');
    for (const path of ['/users/1', '/users/1?full=1', '/files/a', '/files/b']) {
      expect((await app.send(path)).body).toBe('ok');
    }
    await app.send('/users/2', { headers: { 'x-probe': 'yes' } });
    await app.spans(0);
    await app.send('/users/10');
    expect((await app.spans(2)).map((record) => record.name).sort()).toEqual(['GET /users/:id', 'child']);
  },

  async 'captures all headers, without their secrets'({ start }) {
    const app = await start({ captureHeaders: true });
    const headers = { 'x-tag': 'a', authorization: 'Bearer hunter2', cookie: 'sid=hunter3' };
    const { span } = await app.trace('/codes/200', { headers });
    expect(span.attributes).toMatchObject({
      'http.request.header.x-tag': ['a'],
      'http.response.header.x-reply': ['yes'],
    });
    expect(JSON.stringify(span)).not.toMatch(/hunter/);
  },

  async 'captures only the headers named'({ start }) {
    const app = await start({ captureHeaders: ['X-Tag', 'x-reply', 'x-absent'] });
    const { span } = await app.trace('/codes/200', { headers: { 'x-tag': 'a', 'x-other': 'b' } });
    expect(
      Object.keys(span.attributes)
        .filter((key) => key.includes('.header.'))
        .sort(),
    ).toEqual(['http.request.header.x-tag', 'http.response.header.x-reply']);
  },

  async 'sends the trace id only when asked'({ start }) {
    const silent = await (await start()).trace('/users/7');
    expect(JSON.stringify(silent.headers)).not.toContain(silent.span.traceId);
    for (const [traceIdHeader, name] of [
      [true, 'x-trace-id'],
      ['X-Ref', 'x-ref'],
    ] as const) {
      const { headers, span } = await (await start({ traceIdHeader })).trace('/users/7');
      expect(headers[name]).toBe(span.traceId);
    }
  },

  async 'sends the trace id with an error response too'({ start, scene }) {
    scene.act = () => Promise.reject(new Error('broken'));
    const { status, headers, span } = await (await start({ traceIdHeader: true })).trace('/users/7');
    expect([status, headers['x-trace-id']]).toEqual([500, span.traceId]);
  },

  async "runs hooks with the framework's objects, and redacts what they add"({ start, adapter }) {
    const app = await start({
      onRequest: (span, request) =>
        span.setAttributes({ tenant: adapter.headerOf(request as never, 'x-tenant'), password: 'hunter2' }),
      onResponse: (span, request, response) =>
        span.setAttribute('after', [adapter.headerOf(request as never, 'x-tenant'), typeof response]),
    });
    const { span } = await app.trace('/users/7', { headers: { 'x-tenant': 'acme' } });
    expect(span.attributes).toMatchObject({
      tenant: 'acme',
      password: '[REDACTED]',
      after: ['acme', 'object'],
    });
  },

  async 'survives options that throw, and counts them'({ start }) {
    const fail = () => {
      throw new Error('broken hook');
    };
    const app = await start({ ignore: fail, onRequest: fail, onResponse: fail });
    expect(await app.trace('/users/7')).toMatchObject({ status: 200, route: '/users/:id', errors: [] });
    expect(app.tracer.stats().callbackErrors).toBe(3);
  },

  async 'refuses a bad option at set-up, by name'({ start }) {
    for (const name of [
      'ignore',
      'captureHeaders',
      'captureBody',
      'sensitive',
      'trustIncoming',
      'traceIdHeader',
      'onRequest',
      'onResponse',
    ]) {
      await expect(start({ [name]: 42 })).rejects.toThrow(name);
    }
  },
} satisfies Behaviours;

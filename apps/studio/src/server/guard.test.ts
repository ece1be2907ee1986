import { Server } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startTestStudio, tracesBody } from '../../test/server.ts';
import { isLoopback } from './guard.ts';

const PATHS = ['/', '/assets/main.js', '/api/traces', '/api/live', '/api/export', '/v1/traces'];

test.each(['example.test', 'localhost.example.test', '127.0.0.1.example.test:80', 'example.test@localhost'])(
  'the Host %s is refused on every path',
  async (host) => {
    const { call } = await startTestStudio();
    for (const path of PATHS) {
      expect(await call(path, { headers: { host } })).toMatchObject({
        status: 403,
        text: expect.stringContaining('Host'),
      });
    }
  },
);

test.each(['localhost', 'LOCALHOST:9', '127.0.0.1:4400', '[::1]:4400'])(
  'the Host %s is let in',
  async (host) => {
    const { call } = await startTestStudio();
    expect((await call('/api/status', { headers: { host } })).status).toBe(200);
  },
);

test.each(['https://example.test', 'null', 'http://localhost:1', ''])(
  'a page from "%s" can neither read nor write',
  async (origin) => {
    const { call, post, store } = await startTestStudio();
    const answers = [
      await call('/api/traces', { headers: { origin } }),
      await call('/v1/traces', { method: 'OPTIONS', headers: { origin } }),
      await call('/api/recording', { method: 'PUT', headers: { origin }, body: '{"recording":false}' }),
      await post(tracesBody(1), { origin }),
    ];
    for (const { status, headers, text } of answers) {
      expect([status, headers['access-control-allow-origin']]).toEqual([403, undefined]);
      expect(text).toContain('Origin');
    }
    expect(store.totals().spans).toBe(0);
  },
);

test('its own page may write, and another site may only link to the page', async () => {
  const { url, call, post } = await startTestStudio();
  expect((await post(tracesBody(1), { origin: url, 'sec-fetch-site': 'same-origin' })).status).toBe(200);
  const headers = { 'sec-fetch-site': 'cross-site' };
  expect((await call('/api/traces', { headers })).status).toBe(403);
  expect((await call('/overview', { headers })).text).toContain('not built');
});

test('any address but loopback needs a token, and is refused before anything listens', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen').mockImplementation(() => {
    throw new Error('It tried to listen.');
  });
  onTestFinished(() => listen.mockRestore());
  for (const host of ['0.0.0.0', '::', '', '192.0.2.1', '127.example.test']) {
    await expect(startTestStudio({ host })).rejects.toThrow('needs a token');
    await expect(startTestStudio({ host, token: '' })).rejects.toThrow('The token must be');
  }
  expect(listen).not.toHaveBeenCalled();
  expect(['localhost', '127.0.0.1', '127.0.0.2', '::1'].every(isLoopback)).toBe(true);
});

test('with a token, every path needs it', async () => {
  const { call, post } = await startTestStudio({ token: 'open-sesame' });
  for (const path of [...PATHS, '/?token=wrong', '/api/traces?token=open-sesame']) {
    expect((await call(path)).status).toBe(401);
  }
  expect((await post(tracesBody(1), { authorization: 'Bearer open' })).text).toContain('token is wrong');
  const headers = { authorization: 'Bearer open-sesame', host: 'workstation.test' };
  expect((await post(tracesBody(1), headers)).status).toBe(200);
  expect((await post(tracesBody(1), { ...headers, origin: 'https://example.test' })).status).toBe(403);
});

test('the page swaps the token for a cookie', async () => {
  const { call } = await startTestStudio({ token: 'open-sesame' });
  const { status, headers } = await call('/overview?token=open-sesame&service=shop');
  expect([status, headers.location]).toEqual([303, '/overview?service=shop']);
  const [cookie, ...flags] = headers['set-cookie'][0].split('; ');
  expect(flags).toEqual(['Path=/', 'HttpOnly', 'SameSite=Strict']);
  expect(cookie).not.toContain('open-sesame');
  expect((await call('/api/status', { headers: { cookie: `a=b; ${cookie}` } })).status).toBe(200);
  expect((await call('/api/status', { headers: { cookie: `${cookie}x` } })).status).toBe(401);
});

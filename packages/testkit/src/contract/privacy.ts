import { text } from 'node:stream/consumers';
import { type RequestSummary, span, type Tracer } from '@spanloom/core';
import { expect } from 'vitest';
import { noise } from '../planted.ts';
import { post } from './bodies.ts';
import { type Behaviours, eventually } from './harness.ts';

const SECRET = noise('request', 16);

function summariesOf(tracer: Tracer): RequestSummary[] {
  const summaries: RequestSummary[] = [];
  tracer.addRequestListener((summary) => summaries.push(summary));
  return summaries;
}

const failInChild = (value: string) =>
  span('child', { attributes: { value } }, () => Promise.reject(new Error(`${value} was refused`)));

export const privacy = {
  async 'lets no cookie value leave, in either direction'({ start, scene }) {
    scene.raw = (_req, res) => res.setHeader('set-cookie', ['a=crumb-one; Path=/', 'b=crumb-two']).end();
    const app = await start({ captureHeaders: true });
    const { span } = await app.trace('/raw', { headers: { cookie: 'visit=crumb-three; theme=crumb-four' } });
    expect(span.attributes['http.response.header.set-cookie']).toHaveLength(2);
    expect(span.attributes['http.request.header.cookie']).toHaveLength(1);
    expect(JSON.stringify(span)).not.toContain('crumb');
  },

  async "removes a query's signature and token, and keeps its page"({ start }) {
    const { span } = await (await start()).trace(
      `/?X-Amz-Signature=a${SECRET}&page=2&access_token=b${SECRET}`,
    );
    expect(span.attributes['url.query']).toBe('X-Amz-Signature=[REDACTED]&page=2&access_token=[REDACTED]');
    expect(JSON.stringify(span)).not.toContain(SECRET);
  },

  async "removes a body's password from a child's error"({ start, scene }) {
    const app = await start({ captureBody: 'request' });
    scene.raw = async (req, res) => {
      await failInChild(JSON.parse(await text(req)).password).catch(() => {});
      // The child has left before the request ends.
      await eventually(async () => expect((await app.tracer.flush()).delivered).toBe(1));
      res.end();
    };
    await app.send('/raw', post('application/json', JSON.stringify({ password: SECRET })));
    const spans = await app.spans(2);
    expect(spans[0]?.status.message).toBe('[REDACTED] was refused');
    expect(JSON.stringify(spans)).not.toContain(SECRET);
  },

  async "removes a request's own secrets from its summary, sampled or not"({ start, scene }) {
    scene.act = () => failInChild(SECRET);
    for (const ratio of [1, 0]) {
      const app = await start({}, { sampling: { ratio } });
      const summaries = summariesOf(app.tracer);
      await app.send(`/users/${SECRET}`, { headers: { 'x-api-key': SECRET } });
      await eventually(() => expect(summaries).toHaveLength(1));
      expect(summaries[0]).toMatchObject({
        route: '/users/:id',
        error: { message: '[REDACTED] was refused' },
      });
      expect(JSON.stringify(summaries)).not.toContain(SECRET);
    }
  },

  async 'hides the values of sensitive requests, and of no others'({ start, scene, adapter }) {
    scene.act = () => span('child', { attributes: { value: 'diagnosis' } }, () => 'ok');
    const isPrivate = (request: unknown) => adapter.headerOf(request as never, 'x-private') === 'yes';
    const broken = () => JSON.parse('');
    const matchers = ['/users/ann', /^\/files\//g, isPrivate];
    for (const [sensitive, path, headers, isHidden] of [
      [true, '/users/7', {}, true],
      [matchers, '/users/ann?a=1', {}, true],
      [matchers, '/users/ANN', {}, true],
      [matchers, '/files/a', {}, true],
      [matchers, '/users/7', { 'x-private': 'yes' }, true],
      [matchers, '/users/7', {}, false],
      [broken, '/users/7', {}, true],
    ] as const) {
      const app = await start({ sensitive });
      await app.send(path, { headers });
      expect(JSON.stringify(await app.spans(2)).includes('diagnosis'), path).toBe(!isHidden);
    }
  },

  async 'hides the values of one sensitive route, and keeps names and status'({ start, scene }) {
    scene.act = () => failInChild('diagnosis');
    for (const ratio of [1, 0]) {
      const app = await start({ captureBody: true, captureHeaders: true }, { sampling: { ratio } });
      const summaries = summariesOf(app.tracer);
      await app.send(
        '/login?q=diagnosis',
        post('application/json', '["diagnosis"]', { 'x-note': 'diagnosis' }),
      );
      const spans = await app.spans(2 * ratio);
      expect(JSON.stringify([spans, summaries])).not.toContain('diagnosis');
      expect(summaries).toMatchObject([
        { route: '/login', path: '[REDACTED]', status: 500, error: { type: 'Error' } },
      ]);
      const outcomes = spans.map(({ name, status }) => `${name}: ${status.code}`).sort();
      expect(outcomes).toEqual(ratio ? ['POST /login: error', 'child: error'] : []);
    }
  },

  async 'records no client address by default, even in a header'({ start }) {
    const headers = {
      'x-forwarded-for': '203.0.113.7',
      forwarded: 'for=203.0.113.7',
      'x-real-ip': '203.0.113.7',
    };
    const { span } = await (await start({ captureHeaders: true })).trace('/', { headers });
    expect(Object.keys(span.attributes).filter((key) => /^client\.|\.peer\./.test(key))).toEqual([]);
    expect(JSON.stringify(span)).not.toContain('203.0.113.7');
  },

  async 'records client addresses where they are kept'({ start }) {
    const app = await start({}, { redaction: { pii: true } });
    for (const [headers, address] of [
      [{}, '127.0.0.1'],
      [{ 'x-forwarded-for': '203.0.113.7, 10.0.0.1' }, '203.0.113.7'],
      [{ 'x-forwarded-for': '2001:db8::7' }, '2001:db8::7'],
      [{ forwarded: 'for="[2001:db8::7]:4711";proto=https' }, '2001:db8::7'],
      [{ forwarded: 'for=unknown' }, '127.0.0.1'],
    ] as const) {
      expect((await app.trace('/', { headers })).span.attributes).toMatchObject({
        'client.address': address,
        'network.peer.address': '127.0.0.1',
        'network.peer.port': expect.any(Number),
      });
    }
  },
} satisfies Behaviours;

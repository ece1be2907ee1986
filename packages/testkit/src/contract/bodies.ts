import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { PassThrough } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { leaks, SECRETS } from '../planted.ts';
import { type Behaviours, eventually, gate } from './harness.ts';

const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';

/** A POST of that type and body. */
export const post = (type: string, body: string | Uint8Array, headers = {}) => ({
  method: 'POST',
  headers: { 'content-type': type, ...headers },
  body,
});

const READERS: Record<string, (request: IncomingMessage) => Promise<string>> = {
  async data(request) {
    let body = '';
    await once(
      request.setEncoding('utf8').on('data', (chunk) => {
        body += chunk;
      }),
      'end',
    );
    return body;
  },
  async readable(request) {
    const chunks: Buffer[] = [];
    request.on('readable', () => {
      for (let chunk = request.read(3); chunk; chunk = request.read(3)) chunks.push(chunk);
    });
    await once(request, 'end');
    return Buffer.concat(chunks).toString();
  },
  iteration: text,
  pipe: (request) => text(request.pipe(new PassThrough())),
};

export const bodies = {
  async 'records only the bodies that it is asked for'({ start, scene }) {
    scene.act = () => 'reply-marker';
    for (const [captureBody, expected] of [
      [undefined, []],
      [false, []],
      ['request', ['request-marker']],
      ['response', ['reply-marker']],
      [{ request: false }, ['reply-marker']],
      [true, ['request-marker', 'reply-marker']],
    ] as const) {
      const { span } = await (await start({ captureBody })).trace(
        '/json',
        post(JSON_TYPE, '["request-marker"]'),
      );
      expect(JSON.stringify(span).match(/\w+-marker/g) ?? []).toEqual(expected);
    }
  },

  async 'parses JSON and forms, so that keys and paths apply'({ start, scene }) {
    const app = await start({ captureBody: true }, { redaction: { paths: ['**.user.city'] } });
    scene.raw = (req, res) => req.pipe(res.setHeader('content-type', req.headers['content-type'] ?? ''));
    const value = { user: { name: 'Zoë', city: '[REDACTED]', password: '[REDACTED]' }, tags: ['a', 'b'] };
    const json = JSON.stringify({ ...value, user: { name: 'Zoë', city: 'Ghent', password: 'hunter2' } });
    const form = 'user[name]=Zo%C3%AB&user[city]=Ghent&user%5Bpassword%5D=hunter2&tags[]=a&tags[]=b';
    for (const [type, body] of [
      [JSON_TYPE, json],
      ['text/plain', json],
      [FORM_TYPE, form],
    ] as const) {
      const { span } = await app.trace('/raw', post(type, body));
      for (const side of ['request', 'response']) {
        expect(span.attributes[`http.${side}.body`]).toEqual(value);
        expect(span.attributes[`http.${side}.body.size`]).toBe(Buffer.byteLength(body));
      }
    }
  },

  async 'decodes text by its charset, and names what is not text'({ start, scene }) {
    const app = await start({ captureBody: true });
    scene.raw = (req, res) => buffer(req).then(() => res.end());
    const zipped = gzipSync('{"a":1}');
    for (const [sending, expected] of [
      [post('text/plain; charset=ISO-8859-1', Buffer.from('café', 'latin1')), 'café'],
      [post('text/plain; charset=utf-16le', Buffer.from('café', 'utf16le')), 'café'],
      [post('text/plain; charset=unheard-of', 'abc'), '[text/plain, 3 bytes]'],
      [post(JSON_TYPE, '{"a":'), '{"a":'],
      [post('image/png', 'abcd'), '[image/png, 4 bytes]'],
      [post('multipart/form-data; boundary=x', '--x--'), '[multipart/form-data, 5 bytes]'],
      [
        post(JSON_TYPE, zipped, { 'content-encoding': 'gzip' }),
        `[${JSON_TYPE}, gzip, ${zipped.length} bytes]`,
      ],
      [post(JSON_TYPE, ''), undefined],
    ] as const) {
      const { attributes } = (await app.trace('/raw', sending)).span;
      expect([attributes['http.request.body'], attributes['http.response.body']]).toEqual([
        expected,
        undefined,
      ]);
    }
  },

  async 'captures a body however the app reads it'({ start, scene }) {
    const app = await start({ captureBody: true });
    const body = 'naïve café';
    for (const [name, read] of Object.entries(READERS)) {
      scene.raw = async (req, res) => res.end(Buffer.from(await read(req)).toString('hex'), 'hex');
      const reply = await app.trace('/raw', post('text/plain', body, { 'transfer-encoding': 'chunked' }));
      expect(reply.body, name).toBe(body);
      expect(reply.span.attributes, name).toMatchObject({
        'http.request.body': body,
        'http.request.body.size': 12,
        'http.response.body': body,
        'http.response.body.size': 12,
      });
    }
  },

  async 'leaves a large body waiting until the app reads it, and keeps back-pressure'({ start, scene }) {
    const app = await start({ captureBody: { maxBytes: 12 } });
    const body = 'word '.repeat(400_000);
    const seen: unknown[] = [];
    scene.raw = async (req, res) => {
      await eventually(() => expect(req.socket.isPaused()).toBe(true));
      seen.push(req.readableFlowing, req.complete);
      seen.push(res.write(await buffer(req)));
      res.once('drain', () => res.end());
    };
    const reply = await app.trace('/raw', post('text/plain', body));
    expect([...seen, reply.body === body]).toEqual([null, false, false, true]);
    for (const side of ['request', 'response']) {
      expect(reply.span.attributes).toMatchObject({
        [`http.${side}.body`]: 'word word wo…[truncated from 2000000 bytes]',
        [`http.${side}.body.size`]: 2_000_000,
        [`spanloom.${side}_body.truncated`]: true,
      });
    }
  },

  async 'passes each event of a captured stream on at once'({ start, scene }) {
    const app = await start({ captureBody: true });
    const received = gate();
    scene.stream = async function* () {
      yield 'data: one\n\n';
      await received.opened;
      yield 'data: two\n\n';
    };
    const [response] = await once(app.open('/events').end(), 'response');
    const chunks: string[] = [];
    for await (const chunk of response) {
      chunks.push(String(chunk));
      received.open();
    }
    expect(chunks).toEqual(['data: one\n\n', 'data: two\n\n']);
    expect((await app.spans(1))[0]?.attributes['http.response.body']).toBe(chunks.join(''));
  },

  async 'keeps the whole members of cut JSON and forms, with paths applied'({ start, scene }) {
    const app = await start({ captureBody: { maxBytes: 40 } }, { redaction: { paths: ['**.city'] } });
    scene.raw = (req, res) => buffer(req).then(() => res.end());
    const fields = { id: '7', city: 'Ghent', note: 'x'.repeat(100) };
    for (const sending of [
      post(JSON_TYPE, JSON.stringify(fields)),
      post(FORM_TYPE, `${new URLSearchParams(fields)}`),
    ]) {
      const { attributes } = (await app.trace('/raw', sending)).span;
      expect(attributes['http.request.body']).toEqual({ id: '7', city: '[REDACTED]' });
      expect(attributes['spanloom.request_body.truncated']).toBe(true);
    }
  },

  async 'leaves no part of a secret at the cut'({ start, scene }) {
    const maxBytes = 200;
    const app = await start({ captureBody: { maxBytes } });
    scene.raw = (req, res) => req.pipe(res);
    for (const { kind, text, secret } of SECRETS.filter(({ kind }) =>
      /JWT|PEM|GitHub|URL|number/.test(kind),
    )) {
      const before = ' '.repeat(maxBytes - text.indexOf(secret) - 12);
      const { span } = await app.trace(
        '/raw',
        post('text/plain', `${before}${text}${' and on'.repeat(2000)}`),
      );
      expect(span.attributes['http.request.body']).toContain(before);
      expect(leaks(JSON.stringify(span), secret), kind).toBe(false);
    }
  },

  async 'records only the whole lines of a body that was broken off'({ start, scene }) {
    const app = await start({ captureBody: true });
    const request = app.open('/raw', { method: 'POST', headers: { 'content-length': 100 } });
    scene.raw = (req) => req.once('data', () => request.destroy());
    request.on('error', () => {}).write('first line\ncard 4539 1488 0343');
    expect((await app.spans(1))[0]?.attributes).toMatchObject({
      'http.request.body': 'first line\n…[truncated from 100 bytes]',
      'http.request.body.size': 100,
    });
  },

  async 'captures on one route a body that arrived earlier'({ start }) {
    const { span } = await (await start()).trace('/waited', post(JSON_TYPE, '{"id":7}'));
    expect(span.attributes).toMatchObject({ 'http.request.body': { id: 7 }, 'http.response.body': 'ok' });
  },

  async 'records what a parser made of a body that it read first'({ start }) {
    const app = await start();
    const small = await app.trace('/parsed', post(JSON_TYPE, '{"id":7,"password":"hunter2"}'));
    expect(small.span.attributes).toMatchObject({
      'http.request.body': { id: 7, password: '[REDACTED]' },
      'http.request.body.size': 29,
    });
    const large = await app.trace('/parsed', post(JSON_TYPE, `["${'x'.repeat(20_000)}"]`));
    expect(large.span.attributes['http.request.body']).toBe('[application/json, 20004 bytes]');
  },

  async 'refuses a body limit that is no bound'({ start }) {
    for (const maxBytes of [0, Infinity]) {
      await expect(start({ captureBody: { maxBytes } })).rejects.toThrow('captureBody.maxBytes must be');
    }
  },
} satisfies Behaviours;

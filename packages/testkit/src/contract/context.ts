import { once } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import { bind, currentSpan, requestSpan, span } from '@spanloom/core';
import { expect } from 'vitest';
import { post } from './bodies.ts';
import { type Behaviours, eventually, gate, type stage } from './harness.ts';

type Stage = ReturnType<typeof stage>;
type App = Awaited<ReturnType<Stage['start']>>;

const ABORTED = { 'spanloom.aborted': true };

/** Opens a child span named for the request's query. */
function openChild(url: string | undefined): string {
  span(`child ${url?.split('?')[1]}`, () => {});
  return currentSpan().isRecording() ? 'traced' : 'lost';
}

async function expectOwnChildren(app: App, count: number) {
  const spans = await app.spans(count * 2);
  const requests = spans.filter((record) => record.kind === 'server');
  expect(requests).toHaveLength(count);
  for (const request of requests) {
    const children = spans.filter((record) => record.parentSpanId === request.spanId);
    expect(children).toMatchObject([
      { name: `child ${request.attributes['url.query']}`, traceId: request.traceId },
    ]);
  }
}

/** Sends three bodies at once, each piece only after the server has read the one before. */
async function postInPieces({ start, scene }: Stage, path: string, type: string, pieces: string[]) {
  const app = await start();
  scene.act = (request) => openChild(request.url);
  const sockets: { bytesRead: number }[] = [];
  app.server.on('request', (request) => sockets.push(request.socket));
  const bytesRead = () => sockets.reduce((sum, socket) => sum + socket.bytesRead, 0);
  const requests = [0, 1, 2].map((n) =>
    app.open(`${path}?n=${n}`, { method: 'POST', headers: { 'content-type': type } }),
  );
  const replies = requests.map(app.reply);
  for (const request of requests) request.flushHeaders();
  await eventually(() => expect(sockets).toHaveLength(3));
  for (const piece of pieces) {
    const before = bytesRead();
    for (const request of requests) request.write(piece);
    await eventually(() => expect(bytesRead()).toBeGreaterThanOrEqual(before + piece.length * 3));
  }
  for (const request of requests) request.end();
  expect((await Promise.all(replies)).map((reply) => reply.body)).toEqual(['traced', 'traced', 'traced']);
  await expectOwnChildren(app, 3);
}

export const context = {
  async 'keeps requests on one keep-alive socket apart'({ start, scene }) {
    const app = await start();
    let connections = 0;
    app.server.on('connection', () => connections++);
    scene.act = (request) => {
      if (request.url === '/users/1') requestSpan().setAttribute('user.id', 'u1');
      return 'ok';
    };
    const [first, second] = [(await app.trace('/users/1')).span, (await app.trace('/users/2')).span];
    expect(connections).toBe(1);
    expect([first.parentSpanId, second.parentSpanId]).toEqual([undefined, undefined]);
    expect(second.traceId).not.toBe(first.traceId);
    expect([first.attributes['user.id'], second.attributes['user.id']]).toEqual(['u1', undefined]);
  },

  async 'reaches the request span from any depth'({ start, scene }) {
    const app = await start();
    scene.act = () =>
      span('outer', async () => {
        await tick();
        span('inner', () => requestSpan().setAttribute('plan', 'pro'));
        return 'ok';
      });
    await app.send('/users/1');
    const marked = (await app.spans(3)).filter((record) => record.attributes.plan === 'pro');
    expect(marked.map((record) => record.name)).toEqual(['GET /users/:id']);
  },

  'keeps the context through a JSON body that arrives late': (stage) =>
    postInPieces(stage, '/json', 'application/json', ['{"a":', '1}']),

  'keeps the context through concurrent multipart uploads': (stage) =>
    postInPieces(stage, '/upload', 'multipart/form-data; boundary=edge', [
      '--edge\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nfirst',
      ' second',
      '\r\n--edge--\r\n',
    ]),

  async 'lets a one-time listener on the request be removed'({ start, scene }) {
    const app = await start();
    scene.act = (request) => {
      let calls = 0;
      const listener = () => calls++;
      const before = request.listenerCount('close');
      for (const event of ['close', 'custom']) request.once(event, listener).removeListener(event, listener);
      request.emit('custom');
      return JSON.stringify([
        request.listenerCount('close') - before,
        request.listenerCount('custom'),
        calls,
      ]);
    };
    expect((await app.trace('/users/1')).body).toBe('[0,0,0]');
    // Only a request with a body has its events tied to the context.
    expect((await app.trace('/json', post('application/json', '{}'))).body).toBe('[0,0,0]');
  },

  async 'gives a bound callback its own request in a shared pool'({ start, scene }) {
    const app = await start();
    const waiting: (() => void)[] = [];
    scene.act = (request) =>
      new Promise((resolve) => {
        waiting.push(
          bind(() => {
            resolve(openChild(request.url));
            waiting.shift()?.();
          }),
        );
        if (waiting.length === 10) waiting.shift()?.();
      });
    await Promise.all(Array.from({ length: 10 }, (_, n) => app.send(`/users/1?n=${n}`)));
    await expectOwnChildren(app, 10);
  },

  async 'ends the span, with no status, when the client leaves first'({ start, scene }) {
    const app = await start();
    const summaries: unknown[] = [];
    app.tracer.addRequestListener((summary) => summaries.push(summary));
    const arrived = gate();
    scene.act = () => {
      arrived.open();
      return new Promise(() => {});
    };
    const request = app.open('/users/1').end();
    await arrived.opened;
    await once(request.destroy(), 'error');
    const [record] = await app.spans(1);
    expect(record?.name).toBe('GET /users/:id');
    expect(record?.attributes).not.toHaveProperty(['http.response.status_code']);
    expect(record?.attributes).toMatchObject(ABORTED);
    expect(summaries).toMatchObject([{ aborted: true, status: undefined }]);
  },

  async 'delivers each server-sent event before the next, traced or ignored'({ start, scene }) {
    const events = [1, 2, 3, 4, 5].map((n) => `data: ${n}\n\n`);
    for (const ignore of [undefined, '/events']) {
      const app = await start({ ignore });
      const received: string[] = [];
      scene.stream = async function* () {
        for (const event of events) {
          yield event;
          await eventually(() => expect(received).toContain(event));
        }
      };
      const [response] = await once(app.open('/events').end(), 'response');
      for await (const chunk of response) received.push(String(chunk));
      expect(received).toEqual(events);
      await app.spans(ignore ? 0 : 1);
    }
  },

  'ends the span when a stream ends or is cancelled': (stage) => outlastHandler(stage, '/events'),

  'keeps the span open for the body of a web Response': (stage) => outlastHandler(stage, '/web-stream'),

  async 'adds no listeners for each layer'({ start, startUntraced, scene }) {
    const counts: number[] = [];
    for (const app of [await startUntraced(), await start()]) {
      let listeners = () => 0;
      app.server.prependListener('request', (_request, response) => {
        listeners = () => response.eventNames().reduce((sum, name) => sum + response.listenerCount(name), 0);
      });
      scene.act = () => String(listeners());
      for (const path of ['/users/1', '/deep']) counts.push(Number((await app.send(path)).body));
    }
    const [bareShallow = 0, bareDeep = 0, shallow = 0, deep = 0] = counts;
    expect(deep - bareDeep).toBe(shallow - bareShallow);
    expect(deep - bareDeep).toBeLessThanOrEqual(2);
  },
} satisfies Behaviours;

async function outlastHandler({ start, scene }: Stage, path: string) {
  for (const cancel of [false, true]) {
    const app = await start();
    const rest = gate();
    scene.stream = async function* () {
      yield 'data: first\n\n';
      await rest.opened;
    };
    const [response] = await once(app.open(path).end(), 'response');
    await once(response, 'data');
    await tick();
    expect(app.tracer.stats().spansOpen).toBe(1);
    if (cancel) response.destroy();
    else rest.open();
    const [record] = await app.spans(1);
    rest.open();
    expect(record?.attributes).toMatchObject({
      'http.route': path,
      'http.response.status_code': 200,
      ...(cancel && ABORTED),
    });
  }
}

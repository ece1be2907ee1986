import { createServer } from 'node:net';
import { setImmediate as tick } from 'node:timers/promises';
import { createTracer, span, startSpan } from '@spanloom/core';
import { traceFetchHandler } from '@spanloom/core/http';
import { memory } from '@spanloom/core/memory';
import { otlp } from '@spanloom/core/otlp';
import { gate } from '@spanloom/testkit/contract';
import { listen } from '@spanloom/testkit/loopback';
import { startReceiver } from '@spanloom/testkit/receiver';
import { expect, onTestFinished, test } from 'vitest';

const bytes = (text) => new TextEncoder().encode(text);
const request = (init?) => new Request('https://shop.test/cart?page=2#top', init);

function traced(handler, options?, emitter = memory()) {
  const tracer = createTracer({ emitters: [emitter] });
  onTestFinished(async () => void (await tracer.shutdown({ timeoutMs: 0 })));
  const spans = () => tracer.flush().then(() => emitter.spans);
  return { tracer, spans, handle: traceFetchHandler(handler, { ...options, tracer }) };
}

test('passes arguments through, and ends at once for a body that is not streamed', async () => {
  const { handle, spans } = traced((_request, env, ctx) => Response.json([env, ctx], { statusText: 'Fine' }));
  const response = await handle(request(), 'env', 'ctx');
  expect(await spans()).toMatchObject([
    { attributes: { 'url.path': '/cart', 'url.query': 'page=2', 'server.address': 'shop.test' } },
  ]);
  expect([response.statusText, response.headers.get('content-type')]).toEqual(['Fine', 'application/json']);
  expect(await response.json()).toEqual(['env', 'ctx']);
});

test("pulls a stream in the request's context, only as it is read", async () => {
  const chunk = bytes('a');
  let pulls = 0;
  const pull = (controller) =>
    span('pull', () => (++pulls < 3 ? controller.enqueue(chunk) : controller.close()));
  const { handle, spans, tracer } = traced(
    () => new Response(new ReadableStream({ pull }, { highWaterMark: 0 })),
  );
  const reader = (await handle(request())).body.getReader();
  await tick();
  expect(pulls).toBe(0);
  expect((await reader.read()).value).toBe(chunk);
  await tick();
  expect([pulls, tracer.stats().spansOpen]).toEqual([1, 1]);
  while (!(await reader.read()).done);
  const all = await spans();
  expect(all.map((each) => each.parentSpanId)).toEqual([...Array(3).fill(all[3].spanId), undefined]);
});

test.each([undefined, 'bytes'])('follows a stream of type %s that fails or is cancelled', async (type) => {
  let source: ReadableStreamDefaultController;
  const reasons: unknown[] = [];
  const start = (controller) => {
    source = controller;
    controller.enqueue(bytes('first'));
  };
  const { handle, spans } = traced(
    () => new Response(new ReadableStream({ type, start, cancel: (reason) => void reasons.push(reason) })),
  );
  const reader = (await handle(request())).body.getReader();
  expect((await reader.read()).value).toEqual(bytes('first'));
  source.error(new RangeError('broken'));
  await expect(reader.read()).rejects.toThrow('broken');
  await (await handle(request())).body.cancel('left');
  expect(reasons).toEqual(['left']);
  expect(await spans()).toMatchObject([
    { status: { code: 'error' }, attributes: { 'error.type': 'RangeError' } },
    { status: { code: 'unset' }, attributes: { 'spanloom.aborted': true } },
  ]);
});

test('returns as they are the answers that have no body to follow', async () => {
  const upgrade = Object.defineProperty(new Response(), 'status', { value: 101 });
  for (const [answer, method] of [
    [new Response(null, { status: 204 }), 'GET'],
    [new Response(null, { status: 304 }), 'GET'],
    [new Response(new ReadableStream()), 'HEAD'],
    [upgrade, 'GET'],
    [undefined, 'GET'],
  ]) {
    const { handle, spans } = traced(() => answer, { traceIdHeader: true, captureBody: true });
    expect(await handle(request({ method }))).toBe(answer);
    expect((await spans()).map((each) => each.attributes['http.response.status_code'])).toEqual([
      answer?.status,
    ]);
  }
});

test('adds the trace id to immutable headers, and keeps cookies apart', async () => {
  const cookies = ['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2'];
  const headers = cookies.map((cookie) => ['set-cookie', cookie]);
  const answers = [Response.redirect('https://shop.test/'), new Response(new ReadableStream(), { headers })];
  const { handle, spans } = traced(() => answers.shift(), { traceIdHeader: true });
  expect(Object.fromEntries((await handle(request())).headers)).toEqual({
    location: 'https://shop.test/',
    'x-trace-id': (await spans())[0].traceId,
  });
  expect((await handle(request())).headers.getSetCookie()).toEqual(cookies);
});

test('fails the span of a handler that throws, and rethrows', async () => {
  const { handle, spans } = traced(() => JSON.parse(''));
  await expect(handle(request())).rejects.toThrow(SyntaxError);
  expect(await spans()).toMatchObject([
    { status: { code: 'error' }, attributes: { 'error.type': 'SyntaxError' } },
  ]);
});

test('captures bodies however the Request is read', async () => {
  for (const read of [
    (each) => each.text(),
    (each) => each.arrayBuffer(),
    (each) => each.body,
    (each) => each.formData().then((form) => new URLSearchParams(form)),
    (each) =>
      each
        .clone()
        .text()
        .then(() => each.text()),
  ]) {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const { handle, spans } = traced(async (each) => new Response(await read(each), { headers }), {
      captureBody: true,
    });
    const body = 'id=7&password=hunter2';
    expect(await (await handle(request({ method: 'POST', headers, body }))).text()).toBe(body);
    const recorded = { id: '7', password: '[REDACTED]' };
    expect((await spans())[0].attributes).toMatchObject({
      'http.request.body': recorded,
      'http.response.body': recorded,
    });
  }
});

test('delivers early, streamed, open and background spans before the host freezes', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const pending: Promise<unknown>[] = [];
  const background = gate();
  let straggler: ReturnType<typeof startSpan>;
  const { handle } = traced(
    (_request, _env, ctx) => {
      span('early', () => {});
      straggler = startSpan('open');
      ctx.waitUntil(background.opened.then(() => span('background', () => {})));
      const pull = (controller) => span('streamed', () => controller.close());
      return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
    },
    {},
    otlp({ url: receiver.url }),
  );
  const names = () => receiver.spans.map(({ name }) => name);
  await (await handle(request(), {}, { waitUntil: (work) => pending.push(work) })).text();
  await tick();
  straggler.end();
  await pending[0];
  expect(names()).toEqual(['early', 'streamed', 'GET', 'open']);
  background.open();
  for (const work of pending) await work;
  expect(names().slice(4)).toEqual(['background']);
});

test('answers even if waitUntil throws', async () => {
  const { handle, tracer } = traced(() => new Response('ok'));
  expect(await (await handle(request(), { waitUntil: () => JSON.parse('') })).text()).toBe('ok');
  expect(tracer.stats().callbackErrors).toBe(1);
});

test.each(['999 Request denied', '200 Успех'])(
  'passes on a fetched Response with the status %s',
  async (line) => {
    const upstream = createServer((socket) => socket.end(`HTTP/1.1 ${line}\r\nContent-Length: 2\r\n\r\nok`));
    const url = `http://127.0.0.1:${await listen(upstream)}`;
    const { handle, spans } = traced(() => fetch(url), { traceIdHeader: true });
    const response = await handle(request());
    expect([response.status, await response.text()]).toEqual([Number.parseInt(line, 10), 'ok']);
    expect((await spans()).at(-1)).toMatchObject({ kind: 'server', events: [] });
  },
);

test('counts nothing as sent that the backend had not taken when the host froze', async () => {
  const receiver = await startReceiver({ reply: () => ({ status: 400 }) });
  onTestFinished(() => receiver.close());
  const pending: Promise<unknown>[] = [];
  const { handle, tracer } = traced(() => new Response('ok'), {}, otlp({ url: receiver.url }));
  await handle(request(), {}, { waitUntil: (work) => pending.push(work) });
  await Promise.all(pending);
  expect(Object.values(tracer.stats().emitters)).toMatchObject([{ delivered: 0, dropped: 1 }]);
});

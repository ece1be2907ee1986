import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { traceHandler } from '@spanloom/core/http';
import { createRegister, onRequestError } from '@spanloom/next';
import { httpContract, serve } from '@spanloom/testkit/contract';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { ServerExchange } from '../../../packages/core/src/http/server/exchange.ts';
import { build, makeApp } from './apps.ts';

const METHODS = ['GET', 'POST', 'PUT'];
const route = (body: string) => `
  const handle = async (request, { params }) => { const { scene, req } = globalThis.contract.current(); ${body} };
  export { ${METHODS.map((method) => `handle as ${method}`).join(', ')} };`;
const ACT = 'return new Response(await scene.act(req));';
const STREAM = `
  const body = ReadableStream.from(scene.stream()).pipeThrough(new TextEncoderStream());
  return new Response(body, { headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-transform' } });`;

const FILES = {
  'next.config.mjs': `export default { compress: false, rewrites: async () => [{ source: '/raw', destination: '/api/raw' }] };`,
  'instrumentation.js':
    'export const onRequestError = (...args) => globalThis.contract.onRequestError(...args);',
  'app/route.js': route(ACT),
  'app/users/[id]/route.js': route(ACT),
  'app/teams/[teamId]/members/[memberId]/route.js': route(ACT),
  'app/files/[...path]/route.js': route(ACT),
  'app/api/invoices/[id]/route.js': route(ACT),
  'app/items/[id]/route.js': route(ACT),
  'app/json/route.js': route(`await request.json(); ${ACT}`),
  'app/upload/route.js': route(`await request.formData(); ${ACT}`),
  'app/events/route.js': route(STREAM),
  'app/web-stream/route.js': route(STREAM),
  'app/codes/[code]/route.js': route(
    `return new Response(null, { status: Number((await params).code), headers: { 'x-reply': 'yes' } });`,
  ),
  'pages/api/raw.js': `
    export const config = { api: { bodyParser: false, externalResolver: true } };
    export default async (req, res) => { await globalThis.contract.current().scene.raw(req, res); };`,
};

const current = new AsyncLocalStorage();
let app;

beforeAll(async () => {
  const dir = makeApp('contract', FILES);
  await build(dir);
  Object.assign(globalThis, { contract: { current: () => current.getStore(), onRequestError } });
  vi.stubEnv('NODE_ENV', 'production');
  app = createRequire(join(dir, 'server.js'))('next')({ dev: false, dir, quiet: true });
  await app.prepare();
  // The contract writes `/users/:id` where Next writes `/users/[id]`.
  const { setRoute } = ServerExchange.prototype;
  ServerExchange.prototype.setRoute = function (template) {
    setRoute.call(this, template?.replace(/\[(\w+)\]/g, ':$1'));
  };
});
afterAll(() => app?.close());

test('joins the request of an adapter in a custom server', async () => {
  const scene = { act: () => 'ok' };
  const served = await serve((tracer) => {
    createRegister({ tracer })();
    return traceHandler((req, res) => current.run({ scene, req }, () => app.getRequestHandler()(req, res)), {
      tracer,
    });
  });
  await served.send('/users/7');
  const [step, request] = await served
    .spans(2)
    .then((spans) => spans.sort((a, b) => a.kind.localeCompare(b.kind)));
  expect([request.name, step.parentSpanId]).toEqual(['GET /users/[id]', request.spanId]);
});

const ONE_ADAPTER = 'there is one registration, and no middleware for a route';
const WHOLE_PROCESS = 'registration is for the whole process, so no untraced app can run beside it';

httpContract({
  name: 'Next 16',
  createApp(scene, options) {
    // The contract counts spans, so Next's steps are left out.
    createRegister({ ...options, steps: 'none' })();
    return (req, res) => current.run({ scene, req }, () => app.getRequestHandler()(req, res));
  },
  headerOf: (request: { headers: Record<string, unknown> }, name) => request.headers[name],
  wildcardRoute: '/files/[...path]',
  skip: {
    'starts a new trace for a malformed or repeated traceparent, and counts it':
      'Next reads the header too, and each read is counted',
    'keeps the route and the error when an error handler answers': 'Next has no error handlers for routes',
    'names regular expression and array routes from their declarations': 'routes are files',
    'names a plain mounted function for its mount path': 'routes are files',
    'credits preflights and unknown paths to no route': 'a route answers its own preflights',
    'answers malformed requests as the untraced app does': WHOLE_PROCESS,
    'adds no listeners for each layer': WHOLE_PROCESS,
    'captures on one route a body that arrived earlier': ONE_ADAPTER,
    'records what a parser made of a body that it read first': ONE_ADAPTER,
    'hides the values of one sensitive route, and keeps names and status': ONE_ADAPTER,
  },
});

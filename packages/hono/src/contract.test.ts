import { getRequestListener } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { traceFetchHandler } from '@spanloom/core/http';
import { arrived, httpContract, loadingContract } from '@spanloom/testkit/contract';
import { versions } from '../test/versions.ts';
import { tracingMiddleware } from './index.ts';

const NO_PATTERNS = {
  'names regular expression and array routes from their declarations': 'a route is always a string',
};

const streamed = (scene, headers?) =>
  new Response(ReadableStream.from(scene.stream()).pipeThrough(new TextEncoderStream()), { headers });

/** `first` traces the app, and `again` makes the middleware for single routes. */
function createApp(Hono, scene, first, again) {
  const app = new Hono();
  const pass = (_c, next) => next();
  const passLater = (_c, next) => new Promise(setImmediate).then(next);
  const parse = (c, next) => c.req.json().then(next);
  const act = async (c) => c.text(await scene.act(c.env.incoming));
  if (first) app.use(first);
  app.onError((_error, c) => c.text(c.req.path.startsWith('/api/') ? 'handled' : 'failed', 500));
  app.use(async (c, next) => (c.req.method === 'OPTIONS' ? c.body(null, 204) : next()));
  app.get('/', act);
  app.all('/users/:id', act);
  app.route('/teams', new Hono().use(pass).route('/:teamId/members', new Hono().get('/:memberId', act)));
  app.basePath('/api').get('/invoices/:id', act);
  app.get('/files/*', act);
  app.get('/codes/:code', (c) => c.body(null, Number(c.req.param('code')), { 'x-reply': 'yes' }));
  app.post('/json', parse, act);
  app.post('/upload', (c, next) => c.req.parseBody().then(next), act);
  app.all('/raw', async (c) => {
    await scene.raw(c.env.incoming, c.env.outgoing);
    return RESPONSE_ALREADY_SENT;
  });
  if (again) {
    const capture = again({ captureBody: true });
    app.post('/login', parse, again({ sensitive: true }), act);
    app.post('/parsed', parse, capture, act);
    app.post('/waited', (c, next) => arrived(c.env.incoming).then(next), capture, parse, act);
  }
  app.get('/events', () => streamed(scene, { 'content-type': 'text/event-stream' }));
  app.get('/web-stream', () => streamed(scene));
  let deep = new Hono().get('/deep', act);
  for (let level = 0; level < 5; level++) deep = new Hono().use('/deep', pass, passLater).route('/', deep);
  app.route('/', deep);
  const answerAndPass = async (c, next) => {
    c.res = await act(c);
    await next();
  };
  app.route('/items', new Hono().get('/:id', answerAndPass).use(pass));
  for (const path of ['/status', '/ping', '/pong']) app.use(`${path}/*`, (c, _next) => act(c));
  return app;
}

const shared = { wildcardRoute: '/files/*', mountSuffix: '/*' };

for (const { name, Hono } of versions) {
  httpContract({
    ...shared,
    name,
    headerOf: (c, header) => c.req.header(header),
    skip: NO_PATTERNS,
    createApp: (scene, options) =>
      getRequestListener(
        createApp(Hono, scene, options && tracingMiddleware(options), options && tracingMiddleware).fetch,
      ),
  });
}

const { Hono } = versions[0];
const NEEDS_NODE = "it writes to Node's response";

httpContract({
  ...shared,
  name: 'Hono on a host with only Request and Response',
  headerOf: (c, header) => c.req.header(header),
  skip: {
    ...NO_PATTERNS,
    'records the stable HTTP attributes': 'a Request has no protocol version',
    'records client addresses where they are kept': 'a Request has no peer',
    'parses JSON and forms, so that keys and paths apply': NEEDS_NODE,
    'decodes text by its charset, and names what is not text': NEEDS_NODE,
    'captures a body however the app reads it': NEEDS_NODE,
    'leaves a large body waiting until the app reads it, and keeps back-pressure': NEEDS_NODE,
    'keeps the whole members of cut JSON and forms, with paths applied': NEEDS_NODE,
    'leaves no part of a secret at the cut': NEEDS_NODE,
    'records only the whole lines of a body that was broken off': NEEDS_NODE,
    'lets no cookie value leave, in either direction': NEEDS_NODE,
    "removes a body's password from a child's error": NEEDS_NODE,
  },
  createApp(scene, options) {
    const app = createApp(Hono, scene, options && tracingMiddleware(options), options && tracingMiddleware);
    return getRequestListener((request, { incoming }) => app.fetch(request, { incoming }));
  },
});

httpContract({
  ...shared,
  name: 'traceFetchHandler',
  headerOf: (request, header) => request.headers.get(header),
  skip: NO_PATTERNS,
  createApp(scene, options) {
    if (!options) return getRequestListener(createApp(Hono, scene, undefined, undefined).fetch);
    // The wrapper takes the options; the middleware inside only names routes and finds errors.
    const app = createApp(Hono, scene, tracingMiddleware(), tracingMiddleware);
    return getRequestListener(traceFetchHandler(app.fetch, options));
  },
});

const packageUrl = new URL('..', import.meta.url);
const server = { '@hono/node-server': '{ getRequestListener }' };

loadingContract({
  name: 'hono',
  packageUrl,
  imports: { hono: '{ Hono }', ...server, '@spanloom/hono': '{ tracingMiddleware }' },
  source: `
    const colour = new Hono().get('/', (c) => c.text(work()));
    const app = new Hono().use(tracingMiddleware()).route('/red', colour).route('/blue/:shade', colour);
    const listener = getRequestListener(app.fetch);`,
});

loadingContract({
  name: 'traceFetchHandler',
  packageUrl,
  imports: { ...server, '@spanloom/core/http': '{ traceFetchHandler }', '@spanloom/core': '{ requestSpan }' },
  source: `
    const listener = getRequestListener(traceFetchHandler((request) => {
      requestSpan().setAttribute('http.route', request.url.endsWith('/red') ? '/red' : '/blue/:shade');
      return new Response(work());
    }));`,
});

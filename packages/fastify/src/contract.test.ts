import { Readable } from 'node:stream';
import multipart from '@fastify/multipart';
import { arrived, httpContract, loadingContract } from '@spanloom/testkit/contract';
import Fastify5 from 'fastify';
import Fastify4 from 'fastify4';
import multipart4 from 'multipart4';
import { tracingHook, tracingPlugin } from './index.ts';

for (const [name, Fastify, uploads] of [
  ['Fastify 5', Fastify5, multipart],
  ['Fastify 4', Fastify4, multipart4],
]) {
  httpContract({
    name,
    wildcardRoute: '/files/*',
    headerOf: (request, header) => request.headers[header],
    skip: {
      'names regular expression and array routes from their declarations': 'a Fastify path is one string',
      'names a plain mounted function for its mount path': 'Fastify has routes and hooks, and mounts nothing',
      ...(name === 'Fastify 4' && { 'files an unknown method under _OTHER': 'Fastify 4 can add no method' }),
    },
    async createApp(scene, options) {
      const app = Fastify();
      app.addHttpMethod?.('PURGE');
      const act = async (request) => scene.act(request.raw);
      if (options) app.register(tracingPlugin, options);
      app.register(uploads, { attachFieldsToBody: true });
      app.addHook('onRequest', async (request, reply) => {
        if (request.method === 'OPTIONS') return reply.code(204).send();
      });
      app.setErrorHandler((error, request, reply) =>
        request.url.startsWith('/api/') ? reply.code(500).send('handled') : reply.send(error),
      );
      const scope = (parent, prefix, declare) =>
        parent.register(async (inner) => void declare(inner), { prefix });
      app.get('/', act).all('/users/:id', act).get('/files/*', act).get('/items/:id', act);
      scope(app, '/teams', (teams) =>
        scope(teams, '/:teamId/members', (members) => members.get('/:memberId', act)),
      );
      scope(app, '/api', (api) => api.get('/invoices/:id', act));
      app.get('/codes/:code', (request, reply) => {
        reply.code(Number(request.params.code)).header('x-reply', 'yes').send();
      });
      app.post('/json', act).post('/upload', act);
      app.all('/raw', {
        onRequest: (request, reply) => void scene.raw(request.raw, reply.hijack().raw),
        handler() {},
      });
      const capture = tracingHook({ captureBody: true });
      app.post('/login', { preHandler: tracingHook({ sensitive: true }) }, act);
      app.post('/parsed', { preHandler: capture }, act);
      app.post('/waited', { onRequest: [(request) => arrived(request.raw), capture] }, act);
      app.get('/events', (_request, reply) =>
        reply.type('text/event-stream').send(Readable.from(scene.stream())),
      );
      app.get(
        '/web-stream',
        async () => new Response(ReadableStream.from(scene.stream()).pipeThrough(new TextEncoderStream())),
      );
      const hooks = Array.from({ length: 15 }, (_, index) =>
        index % 3 ? (_request, _reply, done) => done() : () => new Promise(setImmediate),
      );
      app.get('/deep', { preHandler: hooks }, act);
      await app.ready();
      return (req, res) => app.server.emit('request', req, res);
    },
  });
}

loadingContract({
  name: 'fastify',
  packageUrl: new URL('..', import.meta.url),
  imports: { fastify: 'Fastify', '@spanloom/fastify': '{ tracingPlugin }' },
  source: `
    const app = Fastify();
    app.register(tracingPlugin);
    for (const prefix of ['/red', '/blue/:shade']) {
      app.register(async (scope) => { scope.get('/', () => work()); }, { prefix });
    }
    const ready = app.ready();
    const listener = (req, res) => ready.then(() => app.routing(req, res));`,
});

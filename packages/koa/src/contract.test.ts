import { Readable } from 'node:stream';
import { bodyParser } from '@koa/bodyparser';
import multer from '@koa/multer';
import { arrived, httpContract, loadingContract } from '@spanloom/testkit/contract';
import mount from 'koa-mount';
import { versions } from '../test/versions.ts';
import { tracingMiddleware } from './index.ts';

for (const { name, Koa, Router, wildcard } of versions) {
  httpContract({
    name,
    wildcardRoute: `/files/${wildcard}`,
    headerOf: (ctx, header) => ctx.get(header),
    skip: name.startsWith('Koa 2')
      ? { 'keeps the span open for the body of a web Response': 'Koa 2 takes no Response as a body' }
      : {},
    createApp(scene, options) {
      const app = new Koa();
      app.silent = true;
      const pass = (_ctx, next) => next();
      const passLater = (_ctx, next) => new Promise(setImmediate).then(next);
      const act = async (ctx) => {
        ctx.body = await scene.act(ctx.req);
      };
      if (options) app.use(tracingMiddleware(options));
      app.use(async (ctx, next) => {
        try {
          if (ctx.method === 'OPTIONS') ctx.status = 204;
          else await next();
        } catch (error) {
          if (!ctx.path.startsWith('/api/')) throw error;
          ctx.status = 500;
          ctx.body = 'handled';
        }
      });
      const router = new Router();
      router.get('/', act);
      router.all('/users/:id', act);
      const members = new Router().get('/:memberId', act);
      router.use('/teams', new Router().use(pass).use('/:teamId/members', members.routes()).routes());
      router.use('/api', new Router().get('/invoices/:id', act).routes());
      router.get(/^\/pattern\/\d+$/, act);
      // Router 15 takes no regular expression in an array.
      router.get(['/other', '/list/:id'], act).get(/^\/array\/\d+$/, act);
      router.get(`/files/${wildcard}`, act);
      router.get('/codes/:code', (ctx) => {
        ctx.status = Number(ctx.params.code);
        ctx.set('x-reply', 'yes');
      });
      router.post('/json', bodyParser(), act);
      router.all('/raw', (ctx) => {
        ctx.respond = false;
        ctx.status = 200;
        return scene.raw(ctx.req, ctx.res);
      });
      if (options) {
        const capture = tracingMiddleware({ captureBody: true });
        router.post('/login', bodyParser(), tracingMiddleware({ sensitive: true }), act);
        router.post('/parsed', bodyParser(), capture, act);
        router.post('/waited', (ctx, next) => arrived(ctx.req).then(next), capture, bodyParser(), act);
      }
      router.post('/upload', multer().single('file'), act);
      router.get('/events', (ctx) => {
        ctx.type = 'text/event-stream';
        ctx.body = Readable.from(scene.stream());
      });
      router.get('/web-stream', (ctx) => {
        ctx.body = new Response(ReadableStream.from(scene.stream()).pipeThrough(new TextEncoderStream()));
      });
      let deep = new Router().get('/deep', act);
      for (let level = 0; level < 5; level++) deep = new Router().use(pass, passLater, deep.routes());
      const items = new Router().get('/items/:id', (ctx, next) => act(ctx).then(next)).use(pass);
      app.use(router.routes()).use(deep.routes()).use(items.routes());
      for (const path of ['/status', '/ping', '/pong']) app.use(mount(path, act));
      return app.callback();
    },
  });
}

loadingContract({
  name: 'koa',
  packageUrl: new URL('..', import.meta.url),
  imports: { koa: 'Koa', '@koa/router': '{ Router }', '@spanloom/koa': '{ tracingMiddleware }' },
  source: `
    const colour = (prefix) => new Router({ prefix }).get('/', (ctx) => { ctx.body = work(); }).routes();
    const listener = new Koa().use(tracingMiddleware()).use(colour('/red')).use(colour('/blue/:shade')).callback();`,
});

import type Koa from 'koa';
import { HOST, portOf, requireLate, user } from '../serve.ts';
import type { App } from '../spec.ts';

export default (async ({ tracer }) => {
  const app: Koa = new (requireLate('koa'))();
  const { Router }: typeof import('@koa/router') = requireLate('@koa/router');
  if (tracer === 'spanloom') app.use((await import('@spanloom/koa')).tracingMiddleware());
  const api = new Router({ prefix: '/api' }).get('/users/:id', (context) => {
    context.body = user(context.params.id);
  });
  return portOf(app.use(api.routes()).listen(0, HOST));
}) satisfies App;

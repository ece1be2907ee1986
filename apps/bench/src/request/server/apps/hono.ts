import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { HOST, portOf, user } from '../serve.ts';
import type { App } from '../spec.ts';

export default (async ({ tracer }) => {
  const app = new Hono();
  // In the workspace, the adapter's types are those of Hono 5.
  if (tracer === 'spanloom') app.use((await import('@spanloom/hono')).tracingMiddleware() as never);
  if (tracer === 'otel') app.use((await import('@hono/otel')).httpInstrumentationMiddleware());
  app.get('/api/users/:id', (context) => context.json(user(context.req.param('id'))));
  return portOf(serve({ fetch: app.fetch, port: 0, hostname: HOST }));
}) satisfies App;

import { HOST, portOf, requireLate, user } from '../serve.ts';
import type { App } from '../spec.ts';

export default (async ({ tracer }) => {
  const { fastify }: typeof import('fastify') = requireLate('fastify');
  const app = fastify();
  if (tracer === 'spanloom') await app.register((await import('@spanloom/fastify')).tracingPlugin);
  if (tracer === 'otel') {
    const { FastifyOtelInstrumentation } = requireLate('@fastify/otel');
    await app.register(new FastifyOtelInstrumentation().plugin());
  }
  app.get<{ Params: { id: string } }>('/api/users/:id', async (request) => user(request.params.id));
  await app.listen({ port: 0, host: HOST });
  return portOf(app.server);
}) satisfies App;

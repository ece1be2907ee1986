import { HOST, portOf, requireLate, user } from '../serve.ts';
import type { App, ServerPlan } from '../spec.ts';

/** An Express app with its tracer's middleware, and a router that is yet to be mounted. */
export async function createExpress({ tracer }: ServerPlan) {
  const express: typeof import('express') = requireLate('express');
  const app = express();
  if (tracer === 'spanloom') app.use((await import('@spanloom/express')).tracingMiddleware());
  return { app, api: express.Router() };
}

export default (async (plan) => {
  const { app, api } = await createExpress(plan);
  api.get('/users/:id', (request, response) => {
    response.json(user(request.params.id));
  });
  return portOf(app.use('/api', api).listen(0, HOST));
}) satisfies App;

// Express with 15 middlewares and many routes, each with 5 child spans and an outgoing call.
import { HOST, portOf, requireLate, user } from '../serve.ts';
import type { App } from '../spec.ts';
import { createExpress } from './express.ts';

const MIDDLEWARES = 15;
const STEPS = ['authorize', 'validate', 'load', 'price', 'render'];

export default (async (plan, { child = (_name, work) => work() }) => {
  const http: typeof import('node:http') = requireLate('node:http');
  const callUpstream = () =>
    new Promise((resolve, reject) => {
      http.get(plan.upstream, (response) => response.resume().on('end', resolve)).on('error', reject);
    });

  const { app, api } = await createExpress(plan);
  for (let index = 0; index < MIDDLEWARES; index++) {
    app.use((_request, response, next) => {
      response.locals.passed = index;
      next();
    });
  }
  for (let route = 0; route < (plan.routes ?? 1); route++) {
    api.get(`/users${route}/:id`, async (request, response) => {
      const steps = STEPS.map((step) => child(step, () => step.length));
      await callUpstream();
      response.json({ ...user(request.params.id), steps });
    });
  }
  return portOf(app.use('/api', api).listen(0, HOST));
}) satisfies App;

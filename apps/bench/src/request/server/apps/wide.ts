// Express with many routes, which answer a turn of the event loop later so that requests are open together.
import { HOST, openRequests, portOf, user } from '../serve.ts';
import type { App } from '../spec.ts';
import { createExpress } from './express.ts';

export default (async (plan) => {
  const { app, api } = await createExpress(plan);
  for (let route = 0; route < (plan.routes ?? 1); route++) {
    api.get(`/users${route}/:id`, (request, response) => {
      openRequests.most = Math.max(openRequests.most, ++openRequests.now);
      setImmediate(() => {
        openRequests.now--;
        response.json(user(request.params.id));
      });
    });
  }
  return portOf(app.use('/api', api).listen(0, HOST));
}) satisfies App;

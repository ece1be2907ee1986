import { createServer, type RequestListener } from 'node:http';
import { HOST, portOf, requireLate } from '../serve.ts';
import { type App, OTEL_QUEUE_SPANS } from '../spec.ts';

// Next's own types would add to the globals of the whole repository.
type Next = (options: object) => { prepare(): Promise<void>; getRequestHandler(): RequestListener };

export default (async ({ tracer }, tracing) => {
  // For next-app/instrumentation.js, which starts the tracer and fills in `flush`.
  Object.assign(globalThis, { bench: { tracer, tracing } });
  if (tracer === 'otel') process.env.OTEL_BSP_MAX_QUEUE_SIZE = String(OTEL_QUEUE_SPANS);
  const server = createServer().listen(0, HOST);
  const port = await portOf(server);
  const app = (requireLate('next') as Next)({ dir: process.env.NEXT_APP, hostname: HOST, port });
  await app.prepare();
  server.on('request', app.getRequestHandler());
  return port;
}) satisfies App;

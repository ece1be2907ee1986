// A user's app. Unlike the load suites' server it has only static imports, so that it can be bundled.
import type { AddressInfo } from 'node:net';
import express, { type RequestHandler } from 'express';

/** What a tracer's set-up module exports. The module is imported before this one. */
export interface Tracing {
  middleware?: RequestHandler;
  setAttribute?(key: string, value: string): void;
  flush?(): Promise<unknown>;
}

export interface FirstRequest {
  sinceStartMs: number;
  rssBytes: number;
}

export function serve(tracing: Tracing): void {
  const app = express();
  if (tracing.middleware) app.use(tracing.middleware);

  const api = express.Router();
  api.get('/users/:id', (request, response) => {
    response.json({ id: request.params.id, name: 'user', active: true });
  });
  // The secrets come from outside: a tracer that sends source lines must not find them here.
  api.get('/login', (_request, response) => {
    tracing.setAttribute?.('password', process.env.PLANTED_ATTRIBUTE ?? '');
    tracing.setAttribute?.('plan', process.env.PLANTED_MARK ?? '');
    response.json({});
  });
  api.get('/fail', () => {
    throw new Error(process.env.PLANTED_ERROR);
  });
  app.use('/api', api);

  const server = app.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
  const report = () =>
    process.send?.({
      sinceStartMs: performance.now(),
      rssBytes: process.memoryUsage.rss(),
    } satisfies FirstRequest);
  // One more turn of the loop takes in the end of the span.
  server.prependOnceListener('request', (_request, response) =>
    response.on('close', () => setImmediate(report)),
  );

  process.once('message', async (order) => {
    if (order === 'flush and close') await tracing.flush?.();
    server.close();
    server.closeAllConnections();
    process.disconnect?.();
  });
}

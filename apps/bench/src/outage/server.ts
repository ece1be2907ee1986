// The measured process: Express under spanloom's defaults. Nothing here flushes.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { init, stats } from '@spanloom/core';
import { tracingMiddleware } from '@spanloom/express';
import express from 'express';
import { expose } from '../harness/expose.ts';

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

init();
const app = express();
app.use(tracingMiddleware());
app.get('/api/users/:id', (request, response) => {
  response.json({ id: request.params.id, name: 'user', active: true });
});
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');

const methods = {
  port: () => (server.address() as AddressInfo).port,
  memory() {
    const rss = process.memoryUsage.rss();
    // Buffers that one collection finds dead are freed by the next.
    collectGarbage();
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return { rss, live: heapUsed + arrayBuffers, queued: stats().emitters[0]?.queueBytes ?? Number.NaN };
  },
};
export type Server = typeof methods;
expose(methods);

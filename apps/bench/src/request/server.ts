// The measured process: one Express app under the set-up that `listen` names.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { expose } from '../harness/expose.ts';
import { type SetupName, setups, type Tracing } from './setups.ts';

let tracing: Tracing = {};

const methods = {
  async listen(setup: SetupName): Promise<number> {
    tracing = await setups[setup].start();
    // OpenTelemetry patches only what is required after it has started.
    const express: typeof import('express') = createRequire(import.meta.url)('express');
    const app = express();
    if (tracing.middleware) app.use(tracing.middleware);
    const api = express.Router();
    api.get('/users/:id', (request, response) => {
      response.json({ id: request.params.id, name: 'user', active: true });
    });
    app.use('/api', api);
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    return (server.address() as AddressInfo).port;
  },

  /** Sends what is queued, so that a reading includes the export of every span so far. */
  async settle(): Promise<{ cpuMicros: number; rssBytes: number }> {
    await tracing.flush?.();
    const { user, system } = process.cpuUsage();
    return { cpuMicros: user + system, rssBytes: process.memoryUsage.rss() };
  },
};
export type Server = typeof methods;
expose(methods);

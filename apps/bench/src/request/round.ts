// The processes of one round: the load, the receiver, and a fresh server for each set-up.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Load, Plan } from '../harness/load.ts';
import { startProcess } from '../harness/process.ts';
import type { Receiver } from '../harness/receiver.ts';
import { buildNextApp, buildServer, installNode20, NEXT_ENV } from './build.ts';
import type { Delivery } from './delivery.ts';
import type { Server } from './server/main.ts';
import type { Setup } from './setups.ts';

const CONNECTIONS = 32;
/** How long a receiver may hear nothing before spans count as lost. dd-trace holds them for two seconds. */
const QUIET_MS = 10_000;
/** Waited out in every round by a tracer that sheds. Sentry holds a trace for half a second. */
const SHEDDING_QUIET_MS = 2_000;
const POLL_MS = 20;
const SAMPLED_CALLER = `traceparent: 00-${'1'.repeat(32)}-${'2'.repeat(16)}-01\r\n`;

const pathPrefixes = ({ routes }: Setup) =>
  routes ? Array.from({ length: routes }, (_, route) => `/api/users${route}/`) : '/api/users/';

export async function startRound(nodeFlags: string[] = []) {
  const processes = new AsyncDisposableStack();
  const harness = (file: string) => new URL(`../harness/${file}`, import.meta.url);
  const receiver = processes.use(await startProcess<Receiver>(harness('receiver.ts'), 'support'));
  const load = processes.use(await startProcess<Load>(harness('load.ts'), 'support'));
  const upstream = await receiver.call('upstream');

  async function startServer(setup: Setup) {
    const { name, app, tracer, unsampled, routes, connections = CONNECTIONS } = setup;
    if (app === 'next') await buildNextApp();
    const endpoint = await receiver.call('endpoint', name);
    // Only for those that speak OTLP: dd-trace reads the variable too.
    const otlp = tracer !== 'sentry' && tracer !== 'dd-trace' && { OTEL_EXPORTER_OTLP_ENDPOINT: endpoint };
    const node = [setup.onNode20 ? await installNode20() : process.execPath, ...nodeFlags];
    const server = processes.use(
      await startProcess<Server>(await buildServer(), 'measured', { ...NEXT_ENV, ...otlp }, node),
    );
    const port = await server.call('listen', { app, tracer, unsampled, routes, endpoint, upstream });

    let unsettled = 0;
    function plan(requests: number): Plan {
      unsettled += requests;
      return { port, pathPrefix: pathPrefixes(setup), requests, connections };
    }

    /** Waits for the spans of the requests since the last call, or until no more come. */
    async function settle(spansPerRequest = unsampled ? 0 : setup.spansPerRequest): Promise<Delivery> {
      const requests = unsettled;
      const expected = requests * spansPerRequest;
      unsettled = 0;
      await server.call('flush');
      const quietMs = setup.sheds ? SHEDDING_QUIET_MS : QUIET_MS;
      for (let seen = 0, lastNews = Date.now(); Date.now() - lastNews < quietMs; await sleep(POLL_MS)) {
        const count = await receiver.call('count', name);
        if (count >= expected) break;
        if (count > seen) [seen, lastNews] = [count, Date.now()];
      }
      return { requests, expected, ...(await receiver.call('take', name)) };
    }

    return {
      setup,
      call: server.call,
      settle: () => settle(),
      send: (requests: number) => load.call('send', plan(requests)),
      pace: (requests: number, perSecond: number) => load.call('pace', plan(requests), perSecond),
      /** A tracer at ratio 0 sends as little as a broken one, until a caller has sampled. */
      async probe(): Promise<Delivery> {
        await load.call('send', { ...plan(1), headers: SAMPLED_CALLER });
        return settle(setup.spansPerRequest);
      },
    };
  }

  return { startServer, [Symbol.asyncDispose]: () => processes.disposeAsync() };
}

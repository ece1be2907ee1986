import type { Load } from '../harness/load.ts';
import { startProcess } from '../harness/process.ts';
import type { Receiver } from '../harness/receiver.ts';
import type { Server } from './server.ts';
import type { SetupName } from './setups.ts';

export interface Workload {
  requests: number;
  warmup: number;
  connections: number;
  /** How many requests a server gets before the next one has its turn. */
  slice: number;
}

/** One server's figures in one round. */
export interface Sample {
  setup: SetupName;
  cpuMicrosPerRequest: number;
  spans: number;
  wireBytes: number;
  rssBytes: number;
}

const file = (path: string) => new URL(path, import.meta.url);

/** Starts a fresh server for each set-up, warms them up, and loads them in turns. */
export async function measure(group: SetupName[], workload: Workload): Promise<Sample[]> {
  const { requests, warmup, connections, slice } = workload;
  await using processes = new AsyncDisposableStack();
  const receiver = processes.use(await startProcess<Receiver>(file('../harness/receiver.ts'), 'support'));
  const load = processes.use(await startProcess<Load>(file('../harness/load.ts'), 'support'));
  const send = (port: number, count: number) =>
    load.call('send', { port, pathPrefix: '/api/users/', requests: count, connections });

  const running = [];
  for (const setup of group) {
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: await receiver.call('endpoint', setup) };
    const server = processes.use(await startProcess<Server>(file('./server.ts'), 'measured', env));
    const port = await server.call('listen', setup);
    await send(port, warmup);
    const before = await server.call('settle');
    await receiver.call('take', setup);
    running.push({ setup, server, port, before });
  }

  for (let sent = 0; sent < requests; sent += slice) {
    for (const { port } of running) await send(port, Math.min(slice, requests - sent));
  }

  const samples: Sample[] = [];
  for (const { setup, server, before } of running) {
    const { cpuMicros, rssBytes } = await server.call('settle');
    const { spans, bytes } = await receiver.call('take', setup);
    const cpuMicrosPerRequest = (cpuMicros - before.cpuMicros) / requests;
    samples.push({ setup, cpuMicrosPerRequest, spans, wireBytes: bytes, rssBytes });
  }
  return samples;
}

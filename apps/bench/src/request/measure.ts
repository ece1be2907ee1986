import { type Delivery, faults } from './delivery.ts';
import { startRound } from './round.ts';
import type { Setup } from './setups.ts';

export interface Workload {
  requests: number;
  warmup: number;
  /** How many requests a server gets before the next one has its turn. */
  slice: number;
}

/** One server's figures in one round. */
export interface Sample {
  setup: string;
  cpuMicrosPerRequest: number;
  rssBytes: number;
  mostOpen: number;
  delivery: Delivery;
  faults: string[];
}

/** Starts a fresh server for each set-up, warms them up, and loads them in turns. */
export async function measure(setups: Setup[], workload: Workload, when: string): Promise<Sample[]> {
  const { requests, warmup, slice } = workload;
  await using round = await startRound();
  const servers: Awaited<ReturnType<typeof round.startServer>>[] = [];
  for (const setup of setups) servers.push(await round.startServer(setup));

  async function takeTurns(total: number): Promise<void> {
    for (let sent = 0; sent < total; sent += slice) {
      for (const server of servers) await server.send(Math.min(slice, total - sent));
    }
  }

  // In turns as well, or the first server would sit idle for long enough to give back its heap.
  await takeTurns(warmup);
  for (const server of servers) await server.settle();
  const before = await Promise.all(servers.map((server) => server.call('read')));
  await takeTurns(requests);
  const underLoad = await Promise.all(servers.map((server) => server.call('read')));

  const samples: Sample[] = [];
  for (const [index, { setup, settle, probe, call }] of servers.entries()) {
    const delivery = await settle();
    const { cpuMicros, mostOpen } = await call('read');
    samples.push({
      setup: setup.name,
      cpuMicrosPerRequest: (cpuMicros - (before[index]?.cpuMicros ?? Number.NaN)) / requests,
      rssBytes: underLoad[index]?.rssBytes ?? Number.NaN,
      mostOpen,
      delivery,
      faults: [
        ...faults(setup, delivery, when),
        ...(setup.unsampled ? faults(setup, await probe(), `for a sampled caller ${when}`) : []),
      ],
    });
  }
  return samples;
}

import { percentile, shuffled, withSpread } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';
import { faults } from '../request/delivery.ts';
import { startRound } from '../request/round.ts';
import { basics, otelExpress, type Setup, WARMUP } from '../request/setups.ts';

const setups = [...basics('express', 'Express'), otelExpress];

/** A server runs alone: another's export or collection on its core would look like a stall of its own. */
async function measureAlone(setup: Setup, warmup: number, requests: number, rate: number) {
  await using round = await startRound();
  const server = await round.startServer(setup);
  await server.send(warmup);
  await server.settle();
  await server.call('watchLoop');
  const latencies = await server.pace(requests, rate);
  const stall = await server.call('longestStallMs');
  const delivery = await server.settle();
  return { setup, p50: percentile(latencies, 0.5), p99: percentile(latencies, 0.99), stall, delivery };
}

export default {
  title: 'Latency and stalls',
  onlyWhenNamed: true,
  flags: {
    rounds: { help: 'rounds, each with fresh servers in a new order', default: 3 },
    requests: { help: 'measured requests for each server', default: 3_000 },
    warmup: { help: 'requests before measuring', default: WARMUP },
    rate: { help: 'requests a second', default: 1_000 },
  },

  async run(flags, progress) {
    const rounds = flags.count('rounds');
    const requests = flags.count('requests');
    const warmup = flags.count('warmup', 0);
    const rate = flags.count('rate');

    const samples: Awaited<ReturnType<typeof measureAlone>>[] = [];
    const voidBecause: string[] = [];
    for (let round = 1; round <= rounds; round++) {
      progress(`round ${round} of ${rounds}`);
      for (const setup of shuffled(setups)) {
        const sample = await measureAlone(setup, warmup, requests, rate);
        samples.push(sample);
        voidBecause.push(...faults(setup, sample.delivery, `in round ${round}`));
      }
    }

    function row(setup: Setup): string[] {
      const own = samples.filter((sample) => sample.setup === setup);
      const fields = ['p50', 'p99', 'stall'] as const;
      const series = fields.map((field) => own.map((sample) => sample[field]));
      return [setup.label, ...series.map((values) => withSpread(values, 2))];
    }
    return {
      table: [['Set-up', 'p50, ms', 'p99, ms', 'Longest stall, ms'], ...setups.map(row)],
      notes: [
        `Medians (least to greatest) of ${rounds} × ${requests} requests at ${rate} a second, ` +
          `after ${warmup} to warm up. A loop that never stalls reads about 1 ms.`,
      ],
      voidBecause,
    };
  },
} satisfies Suite;

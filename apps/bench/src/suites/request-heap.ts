import type { Suite } from '../harness/suite.ts';
import { faults } from '../request/delivery.ts';
import { startRound } from '../request/round.ts';
import { basics } from '../request/setups.ts';

const READINGS = 10;
const MIB = 2 ** 20;
/** Over a million requests, this is about a byte for each. */
const MOST_GROWTH_MIB = 1;

const setups = basics('express', 'Express').filter(({ name }) => name !== 'control');

export default {
  title: 'The heap over a million requests',
  onlyWhenNamed: true,
  flags: { requests: { help: 'requests for each server', default: 1_000_000 } },

  async run(flags, progress) {
    const step = Math.ceil(flags.count('requests') / READINGS);
    const voidBecause: string[] = [];
    const columns: number[][] = [];
    const notes: string[] = [];

    for (const setup of setups) {
      await using round = await startRound(['--expose-gc']);
      const server = await round.startServer(setup);
      const live: number[] = [];
      for (let reading = 1; reading <= READINGS; reading++) {
        await server.send(step);
        voidBecause.push(...faults(setup, await server.settle(), `before reading ${reading}`));
        live.push((await server.call('liveBytes')) / MIB);
        progress(`${setup.label}: reading ${reading} of ${READINGS}`);
      }
      columns.push(live);
      const growth = (live.at(-1) ?? Number.NaN) - (live[0] ?? Number.NaN);
      const verdict = growth <= MOST_GROWTH_MIB ? 'within' : 'over';
      notes.push(
        `${setup.label} changed by ${growth.toFixed(2)} MiB from the first reading to the last, ` +
          `${verdict} the ${MOST_GROWTH_MIB} MiB allowed.`,
      );
    }

    const rows = Array.from({ length: READINGS }, (_, index) => [
      ((index + 1) * step).toLocaleString('en-US'),
      ...columns.map((live) => live[index]?.toFixed(2) ?? ''),
    ]);
    const heading = ['Requests', ...setups.map(({ label }) => `${label}: live MiB`)];
    return { table: [heading, ...rows], notes, voidBecause };
  },
} satisfies Suite;

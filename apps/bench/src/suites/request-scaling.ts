import { cpuSuite } from '../request/cpu-suite.ts';
import { basics, type Setup, WARMUP } from '../request/setups.ts';

const usual = basics('wide', 'Express').map((setup) => ({ ...setup, routes: 20, connections: 32 }));

/** The bare server and spanloom again, with one thing ten times as large. */
const tenfold = (what: string, label: string, change: Partial<Setup>): Setup[] =>
  usual
    .filter(({ name }) => name !== 'control')
    .map((setup) => ({
      ...setup,
      ...change,
      name: `${setup.name}-${what}`,
      label: `${setup.label} with ${label}`,
      baseline: `bare-${what}`,
    }));

export default cpuSuite({
  title: 'Ten times the routes and the open requests',
  onlyWhenNamed: true,
  defaults: { rounds: 5, requests: 19_200, warmup: WARMUP, slice: 3_200 },
  comparisons: [
    {
      setups: [
        ...usual,
        ...tenfold('routes', '200 routes', { routes: 200 }),
        ...tenfold('open', '320 connections', { connections: 320 }),
      ],
      contests: [
        { ours: 'spanloom-routes', peer: 'spanloom' },
        { ours: 'spanloom-open', peer: 'spanloom' },
      ],
    },
  ],
});

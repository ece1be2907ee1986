import { canPin } from '../harness/cores.ts';
import { shuffled } from '../harness/statistics.ts';
import type { Report, Suite } from '../harness/suite.ts';
import { measure, type Sample, type Workload } from './measure.ts';
import { report } from './report.ts';
import { baselineOf, type Comparison } from './setups.ts';

interface Definition extends Pick<Suite, 'title' | 'onlyWhenNamed'> {
  defaults: Workload & { rounds: number };
  /** Each is measured by itself, and gets a table. */
  comparisons: Comparison[];
}

/** A suite that compares the CPU time and memory of saturated servers. */
export function cpuSuite({ defaults, comparisons, ...about }: Definition): Suite {
  const names = [...new Set(comparisons.flatMap(({ setups }) => setups.map(({ name }) => name)))];
  return {
    ...about,
    flags: {
      rounds: { help: 'rounds, each with fresh servers in a new order', default: defaults.rounds },
      requests: { help: 'measured requests for each server', default: defaults.requests },
      warmup: { help: 'requests before measuring', default: defaults.warmup },
      slice: { help: 'servers take turns after this many requests', default: defaults.slice },
      setups: { help: 'what to compare; bare always runs', default: names.join(',') },
    },

    async run(flags, progress) {
      const rounds = flags.count('rounds');
      const requests = flags.count('requests');
      const warmup = flags.count('warmup', 0);
      const slice = flags.count('slice');
      const wanted = flags.list('setups', names);

      const reports: Report[] = [];
      for (const comparison of comparisons) {
        const named = comparison.setups.filter(({ name }) => wanted.includes(name));
        const chosen = comparison.setups.filter(
          (setup) => named.includes(setup) || named.map(baselineOf).includes(setup.name),
        );
        const samples: Sample[] = [];
        for (let round = 1; round <= rounds; round++) {
          progress(`${chosen[0]?.label} and ${chosen.length - 1} more: round ${round} of ${rounds}`);
          samples.push(
            ...(await measure(shuffled(chosen), { requests, warmup, slice }, `in round ${round}`)),
          );
        }
        reports.push(report(comparison, samples));
      }

      const [table = [], ...moreTables] = reports.map((each) => each.table);
      const method =
        `Medians (least to greatest) of ${rounds} × ${requests} requests after ${warmup} to warm up, ` +
        `in turns of ${slice}; cores ${canPin ? 'pinned' : 'not pinned'}.`;
      return {
        table,
        moreTables,
        notes: [...reports.flatMap(({ notes }) => notes), method],
        voidBecause: reports.flatMap(({ voidBecause }) => voidBecause),
        headline: reports.flatMap(({ headline = [] }) => headline),
      };
    },
  };
}

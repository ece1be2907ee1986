import { canPin } from '../harness/cores.ts';
import { shuffled } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';
import { measure, type Sample } from '../request/measure.ts';
import { report } from '../request/report.ts';
import { type SetupName, setups } from '../request/setups.ts';

const allSetups = Object.keys(setups) as SetupName[];

export default {
  title: 'Server CPU for each request',
  flags: {
    rounds: { help: 'rounds, each with fresh servers in a new order', default: 7 },
    requests: { help: 'measured requests for each server', default: 20_000 },
    warmup: { help: 'requests before measuring', default: 10_000 },
    connections: { help: 'keep-alive connections', default: 32 },
    slice: { help: 'servers take turns after this many requests; 0 runs them one by one', default: 0 },
    setups: { help: 'what to compare; bare always runs', default: allSetups.join(',') },
  },

  async run(flags, progress) {
    const rounds = flags.count('rounds');
    const requests = flags.count('requests');
    const warmup = flags.count('warmup', 0);
    const connections = flags.count('connections');
    const slice = flags.count('slice', 0);
    const chosen = [...new Set<SetupName>(['bare', ...flags.list('setups', allSetups)])];

    const samples: Sample[] = [];
    for (let round = 1; round <= rounds; round++) {
      const order = shuffled(chosen);
      for (const group of slice > 0 ? [order] : order.map((setup) => [setup])) {
        for (const sample of await measure(group, {
          requests,
          warmup,
          connections,
          slice: slice || requests,
        })) {
          progress(
            `round ${round} of ${rounds}: ${sample.setup} ${sample.cpuMicrosPerRequest.toFixed(1)} µs`,
          );
          samples.push(sample);
        }
      }
    }

    const result = report(samples, requests);
    result.notes.push(
      `Medians (least to greatest) of ${rounds} × ${requests} requests after ${warmup} to warm up; ` +
        `${slice > 0 ? `turns of ${slice}; ` : ''}cores ${canPin ? 'pinned' : 'not pinned'}.`,
    );
    return result;
  },
} satisfies Suite;

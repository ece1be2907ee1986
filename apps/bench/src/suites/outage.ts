import type { Report, Suite } from '../harness/suite.ts';
import { measurements } from '../outage/measurements.ts';

const names = Object.keys(measurements) as (keyof typeof measurements)[];

export default {
  title: 'Delivery through an outage',
  onlyWhenNamed: true,
  flags: {
    measure: { help: 'which measurements to make', default: names.join(',') },
    'arrival-s': { help: 'seconds of outage before the spans are counted', default: 60 },
    'memory-s': { help: 'seconds of outage at full load', default: 300 },
    'kill-s': { help: 'seconds of load before kill -9', default: 10 },
    'wait-s': { help: 'seconds that the spans get to arrive', default: 90 },
    rate: { help: 'requests a second, for arrival and kill', default: 500 },
  },

  async run(flags, progress) {
    const shared = { rate: flags.count('rate'), waitSeconds: flags.count('wait-s'), progress };
    const plans = flags.list('measure', names).map((name) => ({ name, seconds: flags.count(`${name}-s`) }));
    const report: Report = { table: [['Measurement', 'Result']], notes: [], voidBecause: [] };
    for (const { name, seconds } of plans) {
      progress(`${name}: ${seconds} s`);
      const { table, notes, voidBecause } = await measurements[name]({ ...shared, seconds });
      report.table.push(...table);
      report.notes.push(...notes);
      report.voidBecause.push(...voidBecause);
    }
    return report;
  },
} satisfies Suite;

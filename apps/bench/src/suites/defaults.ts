import { cases } from '../footprint/behaviour.ts';
import { appFolder, buildApp } from '../footprint/build.ts';
import { TRACED, tracers, tracersFlag } from '../footprint/tracers.ts';
import type { Suite } from '../harness/suite.ts';

const names = Object.keys(cases) as (keyof typeof cases)[];

export default {
  title: 'Default behaviour',
  onlyWhenNamed: true,
  flags: {
    rounds: { help: 'fresh processes for each count of delivered spans', default: 3 },
    rate: { help: 'requests a second around the outage', default: 500 },
    cases: { help: 'what to try', default: names.join(',') },
    tracers: tracersFlag,
  },

  async run(flags, progress) {
    const chosen = flags.list('tracers', TRACED);
    const counts = { rounds: flags.count('rounds'), rate: flags.count('rate') };
    const rows = new Map<string, string[]>();
    const voidBecause: string[] = [];
    using folder = appFolder();
    for (const tracer of chosen) {
      const file = await buildApp(tracer, 'cjs', folder.path);
      const makeVoid = (reason: string) => void voidBecause.push(`With ${tracers[tracer].label}, ${reason}.`);
      for (const name of flags.list('cases', names)) {
        progress(`${tracer}: ${name}`);
        const cells = await cases[name]({ tracer, file, makeVoid, ...counts });
        for (const [title, cell] of Object.entries(cells))
          rows.set(title, [...(rows.get(title) ?? [title]), cell]);
      }
    }
    return {
      table: [['Case', ...chosen.map((tracer) => tracers[tracer].label)], ...rows.values()],
      notes: [],
      voidBecause,
    };
  },
} satisfies Suite;

import { bundleSize, defaultBundleSize } from '../../../../scripts/lib/bundle-size.ts';
import { APP } from '../footprint/build.ts';
import { tracers } from '../footprint/tracers.ts';
import type { Suite } from '../harness/suite.ts';

const peerSize = (name: string) => bundleSize(`import './${name}.ts';`, APP);

export default {
  title: 'Bundled size',
  flags: {},

  async run() {
    const sizes = {
      spanloom: await defaultBundleSize(),
      opentelemetry: await peerSize('opentelemetry'),
      sentry: await peerSize('sentry'),
      'dd-trace': await peerSize('dd-trace'),
    };
    const rows = Object.entries(sizes).map(([name, { minified, gzipped }]) => [
      tracers[name as keyof typeof sizes].label,
      (minified / 1000).toFixed(1),
      (gzipped / 1000).toFixed(1),
    ]);
    return {
      table: [['Set-up', 'Minified, kB', 'And gzipped, kB'], ...rows],
      notes: [],
      voidBecause: [],
      headline: [
        {
          measure: 'Bundled, minified and gzipped',
          unit: 'kB',
          peerName: tracers.opentelemetry.label,
          ours: [sizes.spanloom.gzipped / 1000],
          peer: [sizes.opentelemetry.gzipped / 1000],
          target: { oneIn: 3 },
        },
      ],
    };
  },
} satisfies Suite;

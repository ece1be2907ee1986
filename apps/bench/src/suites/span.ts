import { paired, withSpread } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';
import { measureSpans, spanFlags } from '../span/measure.ts';

const WORKS = [
  { label: 'One span, exported', isSampled: true, spansInTrace: 1, oneIn: 3 },
  { label: 'A span in an unsampled trace', isSampled: false, spansInTrace: 1000, oneIn: 5 },
  { label: 'An unsampled root span', isSampled: false, spansInTrace: 1 },
];

export default {
  title: 'One span',
  flags: spanFlags(7),

  async run(flags, progress) {
    const { unit, costsOf, voidBecause } = await measureSpans(
      WORKS,
      ['spanloom', 'OpenTelemetry'],
      flags,
      progress,
    );
    const rows = WORKS.map((work) => ({
      ...work,
      ours: costsOf(work, 'spanloom'),
      peer: costsOf(work, 'OpenTelemetry'),
    }));
    return {
      table: [
        ['Work', `spanloom, ${unit}`, `OpenTelemetry, ${unit}`, 'Share, %'],
        ...rows.map(({ label, ours, peer }) => [
          label,
          withSpread(ours, 0),
          withSpread(peer, 0),
          withSpread(
            paired(ours, peer, (own, other) => (100 * own) / other),
            0,
          ),
        ]),
      ],
      notes: [],
      voidBecause,
      headline: rows.flatMap(({ label, ours, peer, oneIn }) =>
        oneIn ? [{ measure: label, unit, peerName: 'OpenTelemetry', ours, peer, target: { oneIn } }] : [],
      ),
    };
  },
} satisfies Suite;

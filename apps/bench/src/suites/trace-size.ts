import { median, paired, withSpread } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';
import { type ContenderName, contenders } from '../span/contenders.ts';
import { measureSpans, spanFlags } from '../span/measure.ts';

const SMALL = { isSampled: true, spansInTrace: 100 };
const LARGE = { isSampled: true, spansInTrace: 1000 };
/** Growth is 1 if a span costs the same in any trace, and nears 10 if its cost follows the trace's size. */
const FLAT_GROWTH = 1.25;

const names = Object.keys(contenders) as ContenderName[];

export default {
  title: 'Ten times the spans in a trace',
  flags: spanFlags(5),

  async run(flags, progress) {
    const { unit, costsOf, voidBecause } = await measureSpans([SMALL, LARGE], names, flags, progress);
    const growth = (name: ContenderName) =>
      paired(costsOf(LARGE, name), costsOf(SMALL, name), (large, small) => large / small);
    const isFlat = names
      .filter((name) => name !== 'OpenTelemetry')
      .every((name) => median(growth(name)) <= FLAT_GROWTH);
    return {
      table: [
        [
          'Tracer',
          ...[SMALL, LARGE].map(({ spansInTrace }) => `A span among ${spansInTrace}, ${unit}`),
          'Growth',
        ],
        ...names.map((name) => [
          name,
          withSpread(costsOf(SMALL, name), 0),
          withSpread(costsOf(LARGE, name), 0),
          withSpread(growth(name), 2),
        ]),
      ],
      notes: [`Target, a growth of ${FLAT_GROWTH} at most: ${isFlat ? 'met' : 'missed'}.`],
      voidBecause,
    };
  },
} satisfies Suite;

import { median, paired, withSpread } from '../harness/statistics.ts';
import type { HeadlineRow, Report } from '../harness/suite.ts';
import type { Sample } from './measure.ts';
import { baselineOf, type Comparison, type Setup } from './setups.ts';

const HEADING = ['Set-up', 'CPU, µs', 'Added, µs', 'Spans', 'Wire bytes', 'RSS, MiB'];

const quantities = {
  cpu: { unit: 'µs', word: 'CPU', read: (sample: Sample) => sample.cpuMicrosPerRequest },
  memory: { unit: 'MiB', word: 'resident memory', read: (sample: Sample) => sample.rssBytes / 2 ** 20 },
};
type Quantity = keyof typeof quantities;

/** Sums up samples given in the order of their rounds. */
export function report({ setups, contests }: Comparison, samples: Sample[]): Report {
  const samplesOf = (name: string) => samples.filter((sample) => sample.setup === name);
  const series = (name: string, of: Quantity) => samplesOf(name).map(quantities[of].read);
  const added = (setup: Setup, of: Quantity) =>
    paired(series(setup.name, of), series(baselineOf(setup), of), (traced, bare) => traced - bare);
  const measured = setups.filter(({ name }) => samplesOf(name).length > 0);
  const valid = measured.filter(({ name }) => samplesOf(name).every(({ faults }) => faults.length === 0));

  function labelOf({ name, label }: Setup): string {
    const deliveries = samplesOf(name).map(({ delivery }) => delivery);
    if (deliveries.every(({ spans, expected }) => spans === expected)) return label;
    const share = (field: 'spans' | 'expected') => deliveries.reduce((sum, each) => sum + each[field], 0);
    return `${label}, which dropped ${Math.ceil(100 - (100 * share('spans')) / share('expected'))}% of its spans`;
  }

  function row(setup: Setup): string[] {
    if (!valid.includes(setup)) return [setup.label, 'void'];
    const perRequest = (field: 'spans' | 'bytes') =>
      median(samplesOf(setup.name).map(({ delivery }) => delivery[field] / delivery.requests));
    const mostOpen = median(samplesOf(setup.name).map((sample) => sample.mostOpen));
    return [
      labelOf(setup) + (mostOpen > 0 ? ` (${mostOpen.toFixed(0)} open at most)` : ''),
      withSpread(series(setup.name, 'cpu')),
      setup.name === baselineOf(setup) ? '' : withSpread(added(setup, 'cpu')),
      perRequest('spans').toFixed(2),
      perRequest('bytes').toFixed(0),
      median(series(setup.name, 'memory')).toFixed(0),
    ];
  }

  const notes: string[] = [];
  const headline: HeadlineRow[] = [];
  for (const { ours: ourName = 'spanloom', peer: peerName, of = 'cpu', measure, ...goal } of contests) {
    const [us, them] = [ourName, peerName].map((name) => valid.find((setup) => setup.name === name));
    if (!us || !them) continue;
    const [ours, peer] = [added(us, of), added(them, of)];
    const { unit, word } = quantities[of];
    if (measure) {
      headline.push({ measure, unit, peerName: labelOf(them), ours, peer, ...goal });
    } else {
      const shares = paired(ours, peer, (left, right) => (100 * left) / right);
      notes.push(`${us.label} adds ${withSpread(shares, 0)} percent of the ${word} that ${them.label} adds.`);
    }
  }
  const voidBecause = samples.flatMap(({ faults }) => faults);
  return { table: [HEADING, ...measured.map(row)], notes, voidBecause, headline };
}

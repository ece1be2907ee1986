import { median, paired, withSpread } from '../harness/statistics.ts';
import type { Report } from '../harness/suite.ts';
import type { Sample } from './measure.ts';
import { type SetupName, setups } from './setups.ts';

const HEADING = ['Set-up', 'CPU, µs', 'Added, µs', 'Ratio', 'Spans', 'Wire bytes', 'RSS, MiB'];

/** Sums up samples given in the order of their rounds. */
export function report(samples: Sample[], requests: number): Report {
  const names = (Object.keys(setups) as SetupName[]).filter((name) => samplesOf(name).length > 0);

  function samplesOf(name: SetupName) {
    return samples.filter((sample) => sample.setup === name);
  }
  const cpu = (name: SetupName) => samplesOf(name).map((sample) => sample.cpuMicrosPerRequest);
  const added = (name: SetupName) => paired(cpu(name), cpu('bare'), (traced, bare) => traced - bare);

  function losses(name: SetupName): string[] {
    const expected = requests * setups[name].spansPerRequest;
    return samplesOf(name).flatMap(({ spans }, round) =>
      spans === expected
        ? []
        : [`${setups[name].label} delivered ${spans} of ${expected} spans in round ${round + 1}.`],
    );
  }
  const isValid = (name: SetupName) => names.includes(name) && losses(name).length === 0;

  function row(name: SetupName): string[] {
    const typical = (field: 'spans' | 'wireBytes' | 'rssBytes') =>
      median(samplesOf(name).map((sample) => sample[field]));
    if (!isValid(name)) return [setups[name].label, 'void'];
    return [
      setups[name].label,
      withSpread(cpu(name)),
      name === 'bare' ? '' : withSpread(added(name)),
      median(paired(cpu(name), cpu('bare'), (traced, bare) => traced / bare)).toFixed(2),
      (typical('spans') / requests).toFixed(2),
      (typical('wireBytes') / requests).toFixed(0),
      (typical('rssBytes') / 2 ** 20).toFixed(0),
    ];
  }

  const peers = names.filter((name) => name !== 'spanloom' && setups[name].spansPerRequest > 0);
  const notes = (isValid('spanloom') ? peers.filter(isValid) : []).map((peer) => {
    const shares = paired(added('spanloom'), added(peer), (ours, theirs) => (100 * ours) / theirs);
    return `spanloom adds ${withSpread(shares, 0)} percent of what ${setups[peer].label} adds.`;
  });
  return { table: [HEADING, ...names.map(row)], notes, voidBecause: names.flatMap(losses) };
}

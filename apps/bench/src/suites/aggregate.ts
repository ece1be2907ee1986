import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Results } from '../aggregate/rounds.ts';
import { median, paired, withSpread } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';

const ROUNDS = fileURLToPath(new URL('../aggregate/rounds.ts', import.meta.url));
const TARGET_PERCENT = 100 / 3;
const AIM_NANOSECONDS = 150;

const TITLES: Record<keyof Results, string> = {
  aggregation: 'spanloom: aggregating a span',
  histogram: 'OpenTelemetry: one histogram record',
  spanWithMetrics: 'A whole unsampled span, with metrics',
  spanAlone: 'A whole unsampled span, without',
};

export default {
  title: 'Aggregating a span',
  onlyWhenNamed: true,
  flags: {
    rounds: { help: 'rounds, each with every contender in a shuffled order', default: 15 },
    calls: { help: 'calls for each contender in a round', default: 500_000 },
  },

  async run(flags) {
    const args = [ROUNDS, String(flags.count('rounds')), String(flags.count('calls'))];
    // With no environment, so that no OTEL_* variable changes a contender.
    const { stdout } = await promisify(execFile)(process.execPath, args, { env: {} });
    const results: Results = JSON.parse(stdout);
    const percentOfPeer = ({ nanoseconds }: Results['histogram']) =>
      paired(nanoseconds, results.histogram.nanoseconds, (own, peer) => (100 * own) / peer);

    const table = [['Work', 'CPU, ns', '% of a record']];
    const voidBecause: string[] = [];
    for (const [name, title] of Object.entries(TITLES)) {
      const result = results[name as keyof Results];
      const share = name === 'histogram' ? '' : withSpread(percentOfPeer(result), 0);
      table.push([title, withSpread(result.nanoseconds, 0), share]);
      if (result.missing !== 0) voidBecause.push(`${title}: its count is off by ${result.missing}.`);
    }
    const verdict = (isMet: boolean) => (isMet ? 'met' : 'MISSED');
    const notes = [
      `Target, a third of a record: ${verdict(median(percentOfPeer(results.aggregation)) <= TARGET_PERCENT)}.`,
      `Aim, ${AIM_NANOSECONDS} ns: ${verdict(median(results.aggregation.nanoseconds) <= AIM_NANOSECONDS)}.`,
    ];
    return { table, notes, voidBecause };
  },
} satisfies Suite;

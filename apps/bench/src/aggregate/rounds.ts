// node rounds.ts <rounds> <calls>: prints each contender's `Result` as JSON.
import { shuffled } from '../harness/statistics.ts';
import { type Contender, contenders } from './contenders.ts';

export interface Result {
  /** CPU time of one call, for each round. */
  nanoseconds: number[];
  /** Calls made, less the measurements that its histograms hold. */
  missing: number;
}
export type Results = Record<keyof ReturnType<typeof contenders>, Result>;

const WARM_UP_ROUNDS = 2;

const [rounds = 0, calls = 0] = process.argv.slice(2).map(Number);
const entries = Object.entries<Contender>(contenders()).map(([name, contender]) => ({
  name,
  contender,
  nanoseconds: [] as number[],
}));

for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
  for (const { contender, nanoseconds } of shuffled(entries)) {
    const before = process.cpuUsage();
    contender.run(calls);
    const { user, system } = process.cpuUsage(before);
    if (round >= 0) nanoseconds.push(((user + system) * 1000) / calls);
  }
}

const made = (rounds + WARM_UP_ROUNDS) * calls;
const results: Record<string, Result> = {};
for (const { name, contender, nanoseconds } of entries)
  results[name] = { nanoseconds, missing: made - ((await contender.counted?.()) ?? made) };
console.log(JSON.stringify(results));

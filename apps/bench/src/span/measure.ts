import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { fileURLToPath } from 'node:url';
import { plainEnvironment, runCommand } from '../harness/command.ts';
import { pinPrefix } from '../harness/cores.ts';
import { type Flags, UsageError } from '../harness/flags.ts';
import { startProcess } from '../harness/process.ts';
import type { Receiver } from '../harness/receiver.ts';
import { shuffled } from '../harness/statistics.ts';
import type { ContenderName } from './contenders.ts';
import { SPANS_IN_A_TURN, type Work } from './work.ts';
import type { Job } from './worker.ts';

const WORKER = fileURLToPath(new URL('./worker.ts', import.meta.url));
const VALGRIND = ['valgrind', '--tool=cachegrind', '--cache-sim=no', `--cachegrind-out-file=${devNull}`];
const UNITS = { cpu: 'ns', instructions: 'instructions' };

export const spanFlags = (rounds: number) => ({
  rounds: { help: 'fresh processes for each contender, in a shuffled order', default: rounds },
  spans: { help: 'measured spans in a process, after half as many to warm up', default: 100_000 },
  meter: {
    help: 'cpu, or instructions: counted by valgrind, slowly, so lower --rounds',
    default: 'cpu',
  },
});

/** The cost of a span in each round, for each kind of work and each contender. */
export async function measureSpans(
  works: Work[],
  names: ContenderName[],
  flags: Flags,
  progress: (line: string) => void,
) {
  const rounds = flags.count('rounds');
  const turns = Math.ceil(flags.count('spans') / SPANS_IN_A_TURN);
  const meter = flags.list('meter', ['cpu', 'instructions'] as const)[0] ?? 'cpu';
  if (meter === 'instructions' && spawnSync('valgrind', ['--version']).status !== 0)
    throw new UsageError('--meter instructions needs valgrind on the PATH.');
  await using receiver = await startProcess<Receiver>(
    new URL('../harness/receiver.ts', import.meta.url),
    'support',
  );
  const voidBecause: string[] = [];

  async function run(node: string[], job: Job) {
    const env = { ...plainEnvironment, OTEL_EXPORTER_OTLP_ENDPOINT: await receiver.call('endpoint', 'span') };
    const output = await runCommand([...node, WORKER, JSON.stringify(job)], {
      env,
    });
    const { spans } = await receiver.call('take', 'span');
    const expected = job.isSampled ? (job.warmupTurns + job.turns) * SPANS_IN_A_TURN : 0;
    if (spans !== expected) voidBecause.push(`${job.contender} delivered ${spans} spans, not ${expected}.`);
    return output;
  }

  async function instructions(job: Job): Promise<number> {
    const { stderr } = await run([...VALGRIND, process.execPath, '--single-threaded'], job);
    const count = /I\s+refs:\s+([\d,]+)/.exec(stderr)?.[1];
    if (!count) throw new Error(`valgrind gave no count:\n${stderr}`);
    return Number(count.replaceAll(',', ''));
  }

  async function cost(job: Job): Promise<number> {
    if (meter === 'cpu')
      return 1000 * Number((await run([...pinPrefix('measured'), process.execPath], job)).stdout);
    // valgrind counts a whole process, so one that stops after the warm-up is taken off.
    return (await instructions(job)) - (await instructions({ ...job, turns: 0 }));
  }

  const series = works.flatMap((work) =>
    names.map((contender) => ({ work, contender, costs: [] as number[] })),
  );
  for (let round = 1; round <= rounds; round++) {
    for (const { work, contender, costs } of shuffled(series)) {
      // An unsampled span is so cheap that it takes more of them to rise above the clock's noise.
      const measured = work.isSampled || meter !== 'cpu' ? turns : 10 * turns;
      const job = { ...work, contender, warmupTurns: Math.ceil(measured / 2), turns: measured };
      costs.push((await cost(job)) / (measured * SPANS_IN_A_TURN));
    }
    progress(`round ${round} of ${rounds}`);
  }
  return {
    unit: UNITS[meter],
    voidBecause,
    costsOf: (work: Work, name: ContenderName) =>
      series.find((each) => each.work === work && each.contender === name)?.costs ?? [],
  };
}

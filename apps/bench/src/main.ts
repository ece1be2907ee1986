// npm run bench [suite...] [flags]. A suite is a file in suites/ whose default export is a `Suite`.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { Flags, UsageError } from './harness/flags.ts';
import type { Suite } from './harness/suite.ts';
import { formatTable } from './harness/table.ts';

const available = readdirSync(new URL('./suites', import.meta.url))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
  .map((file) => file.slice(0, -'.ts'.length));

async function load(name: string): Promise<[string, Suite]> {
  if (!available.includes(name)) {
    throw new UsageError(`There is no suite "${name}". The suites are: ${available.join(', ')}.`);
  }
  return [name, (await import(`./suites/${name}.ts`)).default];
}

function printHelp(suites: [string, Suite][]): void {
  console.log('Usage: npm run bench -- [suite...] [flags]');
  for (const [name, suite] of suites) {
    console.log(`\n${name}: ${suite.title}`);
    for (const [flag, { help, default: fallback }] of Object.entries(suite.flags)) {
      console.log(`  --${flag.padEnd(12)} ${help} (${fallback})`);
    }
  }
}

function parseFlags(args: string[], suites: [string, Suite][]): Record<string, string | undefined> {
  const names = suites.flatMap(([, suite]) => Object.keys(suite.flags));
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' as const }]));
  try {
    return parseArgs({ args, options }).values;
  } catch (error) {
    throw new UsageError(`${(error as Error).message}. See --help.`);
  }
}

async function main(args: string[]): Promise<void> {
  const firstFlag = args.findIndex((arg) => arg.startsWith('-'));
  const named = firstFlag === -1 ? args : args.slice(0, firstFlag);
  const suites = await Promise.all((named.length > 0 ? named : available).map(load));
  if (args.includes('--help')) return printHelp(suites);

  const given = parseFlags(args.slice(named.length), suites);
  console.log(
    `Node ${process.version}, ${process.platform}, ${availableParallelism()} × ${cpus()[0]?.model}`,
  );
  for (const [, suite] of suites) {
    const report = await suite.run(new Flags(suite.flags, given), (line) => console.error(line));
    console.log(`\n## ${suite.title}\n\n${formatTable(report.table)}\n\n${report.notes.join('\n')}`);
    for (const reason of report.voidBecause) console.log(`VOID: ${reason}`);
    if (report.voidBecause.length > 0) process.exitCode = 1;
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}

// npm run bench [suite...] [flags]. A suite is a file in suites/ whose default export is a `Suite`.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { Flags, UsageError } from './harness/flags.ts';
import type { HeadlineRow, Suite } from './harness/suite.ts';
import { formatReport, formatTable } from './harness/table.ts';
import { headlineTable, lostInNoise } from './publish/headline.ts';
import { formatPages, publish } from './publish/pages.ts';

const ROOT = new URL('../../../', import.meta.url);
const NO_WRITE = '--no-write';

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
  console.log(`Usage: npm run bench -- [all | suite...] [${NO_WRITE}] [flags]`);
  console.log(
    'A run with default flags, or only more --rounds, writes its figures into docs/performance.md.',
  );
  for (const [name, suite] of suites) {
    console.log(`\n${name}: ${suite.title}${suite.onlyWhenNamed ? ' (only when named, or with "all")' : ''}`);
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

async function choose(named: string[]): Promise<[string, Suite][]> {
  if (named.length > 0 && !named.includes('all')) return Promise.all(named.map(load));
  const suites = await Promise.all(available.map(load));
  return suites.filter(([, suite]) => named.length > 0 || !suite.onlyWhenNamed);
}

async function main(args: string[]): Promise<void> {
  const firstFlag = args.findIndex((arg) => arg.startsWith('-'));
  const named = firstFlag === -1 ? args : args.slice(0, firstFlag);
  if (args.includes('--help')) return printHelp(await choose(named.length > 0 ? named : ['all']));
  const suites = await choose(named);
  const given = parseFlags(
    args.slice(named.length).filter((arg) => arg !== NO_WRITE),
    suites,
  );
  const machine = `Node ${process.versions.node}, ${process.platform}, ${availableParallelism()} × ${cpus()[0]?.model.trim()}`;
  console.log(machine);

  const headline: HeadlineRow[] = [];
  for (const [index, [name, suite]] of suites.entries()) {
    console.error(`\nSuite ${index + 1} of ${suites.length}: ${name}`);
    const flags = new Flags(suite.flags, given);
    const report = await suite.run(flags, (line) => console.error(line));
    console.log(`\n## ${suite.title}\n\n${formatReport(report)}`);
    const voidBecause = [...report.voidBecause, ...lostInNoise(report.headline ?? [])];
    for (const reason of voidBecause) console.log(`VOID: ${reason}`);
    if (voidBecause.length > 0) {
      process.exitCode = 1;
      continue;
    }
    headline.push(...(report.headline ?? []));
    const departures = args.includes(NO_WRITE) ? [NO_WRITE] : flags.departures();
    if (departures.length > 0) {
      console.error(`Not written to the docs, because of ${departures.join(', ')}.`);
    } else {
      formatPages(ROOT, publish(ROOT, { name, title: suite.title, machine, report }));
      console.error('Written to docs/performance.md.');
    }
  }
  if (headline.length > 0) console.log(`\n## Beside the peers\n\n${formatTable(headlineTable(headline))}`);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}

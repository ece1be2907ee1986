// Writes one suite's report into the docs, beside what earlier runs of the other suites left there.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { HeadlineRow, Report } from '../harness/suite.ts';
import { formatReport, formatTable } from '../harness/table.ts';
import { drawChart } from './chart.ts';
import { headlineSentence, headlineTable } from './headline.ts';

const PAGE = 'docs/performance.md';
const CHART = 'docs/performance.svg';
const STORE = 'docs/performance.json';
const README = 'README.md';
const STORE_VERSION = 1;
const CHART_TEXT = 'The cost of spanloom as a share of its peers';

interface Run {
  name: string;
  title: string;
  machine: string;
  report: Report;
}

const opening = (name: string) => `<!-- bench:${name} -->`;
const closing = (name: string) => `<!-- /bench:${name} -->`;

function fill(page: string, name: string, content: string): string {
  const start = page.indexOf(opening(name));
  const end = page.indexOf(closing(name), start);
  if (start === -1 || end === -1)
    throw new Error(`A page lacks ${opening(name)} with ${closing(name)} after it.`);
  return `${page.slice(0, start)}${opening(name)}\n\n${content}\n\n${page.slice(end)}`;
}

function readStore(file: URL): Record<string, HeadlineRow[]> {
  if (!existsSync(file)) return {};
  const { version, suites } = JSON.parse(readFileSync(file, 'utf8'));
  if (version !== STORE_VERSION)
    throw new Error(`${STORE} has version ${version}, and only ${STORE_VERSION} can be read.`);
  return suites;
}

/** Returns the files written, relative to `root`. */
export function publish(root: URL, { name, title, machine, report }: Run): string[] {
  const read = (file: string) => readFileSync(new URL(file, root), 'utf8');
  let page = read(PAGE);
  if (!page.includes(opening(name))) page += `\n## ${title}\n\n${opening(name)}\n${closing(name)}\n`;
  page = fill(page, name, `${formatReport(report)}\n\nFrom \`npm run bench -- ${name}\` on ${machine}.`);
  const files: Record<string, string> = { [PAGE]: page };

  const suites = readStore(new URL(STORE, root));
  if (report.headline || suites[name]) {
    suites[name] = report.headline ?? [];
    // The headline follows the order of the page's sections, whichever suite ran first.
    const rows = Object.entries(suites)
      .sort(([a], [b]) => page.indexOf(opening(a)) - page.indexOf(opening(b)))
      .flatMap(([, rows]) => rows);
    files[STORE] = `${JSON.stringify({ version: STORE_VERSION, suites }, null, 2)}\n`;
    files[CHART] = drawChart(rows.filter((row) => row.target));
    files[PAGE] = fill(
      page,
      'headline',
      `![${CHART_TEXT}](performance.svg)\n\n${formatTable(headlineTable(rows))}`,
    );
    const lead = rows.find((row) => row.leads) ?? rows[0];
    if (lead)
      files[README] = fill(
        read(README),
        'headline',
        `${headlineSentence(lead)}\n\n![${CHART_TEXT}](${CHART})`,
      );
  }
  for (const [file, text] of Object.entries(files)) writeFileSync(new URL(file, root), text);
  return Object.keys(files);
}

/** Leaves the files as `npm run lint` wants them. */
export function formatPages(root: URL, files: string[]): void {
  const biome = createRequire(root).resolve('@biomejs/biome/bin/biome');
  execFileSync(process.execPath, [biome, 'format', '--write', ...files], { cwd: root, stdio: 'pipe' });
}

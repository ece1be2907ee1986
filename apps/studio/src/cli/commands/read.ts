// The commands that ask once and print the answer.
import type { Command } from 'commander';
import {
  type FilterFlags,
  hasFilter,
  queryOf,
  type SourceFlags,
  withFilters,
  withPeriod,
  withSource,
} from '../flags.ts';
import { findSpan, findTrace, reading } from '../source.ts';
import type { Terminal } from '../terminal.ts';
import { logsOfSpan, spanLines } from '../text/span.ts';
import { statsLines } from '../text/stats.ts';
import { summaryTable } from '../text/summaries.ts';
import { TREE_TITLES, traceHeading, treeEntries } from '../text/trace.ts';
import { someText, traceId, wholeNumber } from '../values.ts';

export function addList(program: Command, terminal: Terminal): void {
  withSource(withFilters(program.command('list').description('list traces, newest first')))
    .option('-n, --limit <count>', 'how many', wholeNumber(1, 500), 20)
    .option('--cursor <cursor>', 'go on from an earlier list')
    .option('--json', 'print JSON')
    .action((flags: SourceFlags & FilterFlags) => {
      const query = queryOf(flags);
      return reading(flags, async (source) => {
        const page = await source.list({ ...query, limit: flags.limit, cursor: flags.cursor });
        terminal.result(flags, page, () => (page.traces.length > 0 ? summaryTable(page.traces) : []));
        if (flags.json) return;
        if (page.traces.length === 0) terminal.note(hasFilter(query) ? 'No traces match.' : 'No traces yet.');
        if (page.next) terminal.note(`For older traces, add --cursor ${page.next}`);
      });
    });
}

export function addShow(program: Command, terminal: Terminal): void {
  withSource(program.command('show').description('print one trace as a tree'))
    .argument('<id>', 'a trace id, or the start of one', traceId)
    .option('--span <id>', 'print this span in full: attributes, events, logs and links', someText)
    .option('--json', 'print JSON')
    .action((id: string, flags: SourceFlags & { span?: string }) =>
      reading(flags, async (source) => {
        const trace = await findTrace(source, id);
        if (flags.span === undefined) {
          const lines = () => [...traceHeading(trace), '', TREE_TITLES, ...treeEntries(trace).flat()];
          terminal.result(flags, trace, lines);
        } else {
          const span = findSpan(trace, flags.span);
          terminal.result(flags, { span, logs: logsOfSpan(trace, span) }, () => spanLines(trace, span));
        }
      }),
    );
}

export function addStats(program: Command, terminal: Terminal): void {
  const description = 'print rate, errors and latency by route and operation, and cost by model';
  withSource(withPeriod(program.command('stats').description(description)))
    .option('-n, --limit <count>', 'rows in each table', wholeNumber(1, 500), 15)
    .option('--json', 'print JSON, with every row')
    .action((flags: SourceFlags & FilterFlags & { limit: number }) => {
      const { service, since, until } = queryOf(flags);
      return reading(flags, async (source) => {
        const stats = await source.stats({ service, since, until });
        terminal.result(flags, stats, () => statsLines(stats, flags.limit));
      });
    });
}

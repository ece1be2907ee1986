import type { Command } from 'commander';
import { type FilterFlags, queryOf, type SourceFlags, withFilters, withSource } from '../flags.ts';
import { follow } from '../follow.ts';
import { reading } from '../source.ts';
import type { Terminal } from '../terminal.ts';
import { summaryTable } from '../text/summaries.ts';
import { wholeNumber } from '../values.ts';

export function addTail(program: Command, terminal: Terminal): void {
  withSource(withFilters(program.command('tail').description('print traces as they arrive, until Ctrl-C')))
    .option('-n, --limit <count>', 'how many earlier traces to print first', wholeNumber(0, 500), 10)
    .option('--json', 'print one line of JSON for each trace')
    .action((flags: SourceFlags & FilterFlags & { limit: number }) => {
      const query = queryOf(flags);
      return reading(flags, async (source) => {
        let hasTitles = false;
        for await (const traces of follow(source, query, flags.limit, terminal.streams.stopSignal())) {
          if (flags.json) for (const trace of traces) terminal.result(flags, trace, () => []);
          else terminal.print(summaryTable(traces).slice(hasTitles ? 1 : 0));
          hasTitles = true;
        }
      });
    });
}

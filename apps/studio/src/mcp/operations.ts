import type { McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import type { Source } from '../cli/source.ts';
import { operationTable } from '../cli/text/stats.ts';
import type { OperationStats } from '../model.ts';
import { answer, textOf, unpadded } from './answer.ts';
import { PERIOD, READ_ONLY, sinceOf } from './inputs.ts';

interface Ranking {
  readonly description: string;
  readonly rank: (operations: readonly OperationStats[]) => OperationStats[];
  readonly none: string;
}

const COVERAGE = 'It covers the 500 busiest operations; find_traces searches everything.';

const RANKINGS: Readonly<Record<string, Ranking>> = {
  slow_operations: {
    description: 'The slowest operations (spans by service and name), by 95th percentile of duration.',
    rank: (operations) => operations.toSorted((a, b) => b.p95Ms - a.p95Ms),
    none: 'No spans match.',
  },
  busy_operations: {
    description: 'The operations (spans by service and name) that ran most often. Shows repeated queries.',
    rank: (operations) => operations.toSorted((a, b) => b.count - a.count),
    none: 'No spans match.',
  },
  failing_operations: {
    description: 'The operations (spans by service and name) that failed, by share of failures, then number.',
    rank: (operations) =>
      operations
        .filter(({ errors }) => errors > 0)
        .sort((a, b) => b.errors / b.count - a.errors / a.count || b.errors - a.errors),
    none: 'No failed spans match.',
  },
};

export function addOperationTools(server: McpServer, source: Source): void {
  const inputSchema = z.strictObject({ ...PERIOD, limit: z.number().int().min(1).max(50).default(10) });
  for (const [name, { description, rank, none }] of Object.entries(RANKINGS)) {
    server.registerTool(
      name,
      { description: `${description} ${COVERAGE}`, inputSchema, annotations: READ_ONLY },
      async ({ service, lastMinutes, limit }) => {
        const ranked = rank((await source.stats({ service, since: sinceOf(lastMinutes) })).operations);
        if (ranked.length === 0) return answer(none);
        const more = ranked.length > limit ? [`[and ${ranked.length - limit} more]`] : [];
        return answer(textOf([...operationTable(ranked.slice(0, limit)).map(unpadded), ...more]));
      },
    );
  }
}

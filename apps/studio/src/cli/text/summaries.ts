import type { TraceSummary } from '../../model.ts';
import { clip } from './inert.ts';
import { type Column, table } from './table.ts';
import { counted, formatCost, formatDuration, localTime } from './units.ts';

export function outcomeOf({ errorCount, httpStatus }: TraceSummary): string {
  return [errorCount > 0 ? 'error' : 'ok', httpStatus].filter(Boolean).join(' ');
}

/** The models, tokens and cost of a trace; empty if it called no model. */
export function usageText({ models, inputTokens, outputTokens, cost }: TraceSummary): string {
  const tokens = inputTokens + outputTokens > 0 && `${inputTokens} in, ${counted(outputTokens, 'token')} out`;
  return [clip(models.join(' '), 40), tokens, cost !== undefined && formatCost(cost)]
    .filter(Boolean)
    .join(', ');
}

const COLUMNS: readonly Column<TraceSummary>[] = [
  { title: 'TRACE', width: 32, cell: (trace) => trace.traceId },
  { title: 'STARTED', width: 19, cell: (trace) => localTime(trace.startTime) },
  { title: 'STATUS', width: 9, cell: outcomeOf },
  { title: 'DURATION', isNumber: true, cell: (trace) => formatDuration(trace.durationMs) },
  { title: 'SPANS', isNumber: true, cell: (trace) => String(trace.spanCount) },
  { title: 'SERVICE', width: 12, cell: (trace) => clip(trace.service, 30) },
  { title: 'NAME', cell: (trace) => trace.name },
  { title: '', cell: usageText },
];

/** A line of titles, then one for each trace. */
export const summaryTable = (traces: readonly TraceSummary[]) => table(COLUMNS, traces);

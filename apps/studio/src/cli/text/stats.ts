import type { Latency, ModelStats, OperationStats, RouteStats, Stats } from '../../model.ts';
import { type Column, table } from './table.ts';
import { counted, formatCost, formatDuration, localTime } from './units.ts';

const figure = <Row>(title: string, cell: (row: Row) => string | number): Column<Row> => ({
  title,
  isNumber: true,
  cell: (row) => String(cell(row)),
});

const errorShare = ({ errors, count }: Latency) =>
  errors === 0 ? 0 : `${errors} (${Number(((errors / count) * 100).toPrecision(3))}%)`;

const LATENCY: readonly Column<Latency>[] = [
  figure('COUNT', (row) => row.count),
  figure('ERRORS', errorShare),
  figure('P50', (row) => formatDuration(row.p50Ms)),
  figure('P95', (row) => formatDuration(row.p95Ms)),
  figure('P99', (row) => formatDuration(row.p99Ms)),
];

const ROUTES: readonly Column<RouteStats>[] = [
  { title: 'ROUTE', cell: (row) => row.route },
  { title: 'SERVICE', cell: (row) => row.service },
  ...LATENCY,
  figure('PER SECOND', (row) => Number(row.perSecond.toPrecision(3))),
];

const OPERATIONS: readonly Column<OperationStats>[] = [
  { title: 'OPERATION', cell: (row) => row.name },
  { title: 'SERVICE', cell: (row) => row.service },
  ...LATENCY,
  figure('TOTAL', (row) => formatDuration(row.totalMs)),
];

const MODELS: readonly Column<ModelStats>[] = [
  { title: 'MODEL', cell: (row) => row.model },
  figure('CALLS', (row) => row.calls),
  figure('ERRORS', (row) => row.errors),
  figure('TOKENS IN', (row) => row.inputTokens),
  figure('TOKENS OUT', (row) => row.outputTokens),
  figure('COST', (row) => (row.cost === undefined ? 'unknown' : formatCost(row.cost))),
];

export const operationTable = (operations: readonly OperationStats[]) => table(OPERATIONS, operations);

/** The overview, with at most `limit` rows in each table. */
export function statsLines(stats: Stats, limit: number): string[] {
  const { requests, routes, operations, models } = stats;
  if (operations.length === 0) return ['No spans match.'];
  const section = <Row>(columns: readonly Column<Row>[], rows: readonly Row[]) => {
    const more = rows.length > limit ? [`and ${rows.length - limit} more; raise --limit`] : [];
    return rows.length > 0 ? ['', ...table(columns, rows.slice(0, limit)), ...more] : [];
  };
  return [
    `${localTime(stats.since)} to ${localTime(stats.until)}: ` +
      `${counted(requests.count, 'request')}, ${requests.errors} failed`,
    ...section(ROUTES, routes),
    ...section(OPERATIONS, operations),
    ...section(MODELS, models),
  ];
}

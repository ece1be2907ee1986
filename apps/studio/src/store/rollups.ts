// Keeps a tally for each series and stretch of time, so that the overview never reads a span.
import { usageOf } from '../conventions.ts';
import type { StoredSpan } from '../model.ts';
import type { Database, Value } from './database.ts';
import { Tally, tallyAt } from './tally.ts';

/** The stretches, in milliseconds. Part of the stored format. */
export const WIDTHS = [1000, 30_000, 1_800_000] as const;

export const TALLY_COLUMNS =
  'count, errors, total_ms, min_ms, max_ms, input_tokens, output_tokens, priced, cost, bins';

/** Bins are appended, which needs no read, and summed once in this many times. */
const APPENDS_BEFORE_SUM = 16;

const ADD = `ON CONFLICT (width, time, series) DO UPDATE SET
  count = count + excluded.count, errors = errors + excluded.errors, total_ms = total_ms + excluded.total_ms,
  min_ms = min(min_ms, excluded.min_ms), max_ms = max(max_ms, excluded.max_ms),
  input_tokens = input_tokens + excluded.input_tokens, output_tokens = output_tokens + excluded.output_tokens,
  priced = priced + excluded.priced, cost = cost + excluded.cost,
  bins = bins || excluded.bins, appends = appends + 1
  RETURNING iif(count = 0 OR appends >= ${APPENDS_BEFORE_SUM}, id, 0)`;

export type Measured = Pick<StoredSpan, 'startTime' | 'endTime' | 'status' | 'attributes'>;

/** Counts spans in, or with a `weight` of -1 out. `series` has an id for each span. */
export function rollUp(
  database: Database,
  spans: readonly Measured[],
  series: readonly number[],
  weight: 1 | -1,
): void {
  const usages = spans.map(usageOf);
  const rows: Value[][] = [];
  for (const width of WIDTHS) {
    const byTime = new Map<number, Map<number, Tally>>();
    for (const [index, usage] of usages.entries()) {
      const { startTime, endTime, status } = spans[index] as Measured;
      const time = Math.floor(startTime / width) * width;
      const tallies = byTime.get(time) ?? new Map<number, Tally>();
      byTime.set(time, tallies);
      const tally = tallyAt(tallies, series[index] as number);
      tally.record(Math.max(0, endTime - startTime), status.code === 'error', usage, weight);
    }
    for (const [time, tallies] of byTime) {
      for (const [id, tally] of tallies) rows.push([width, time, id, ...tally.toRow()]);
    }
  }
  const head = `INSERT INTO rollups (width, time, series, ${TALLY_COLUMNS})`;
  for (const [id] of database.insert<[number]>(head, rows, ADD)) if (id !== 0) tidy(database, id);
}

function tidy(database: Database, id: number): void {
  const [bins] = database.column<string>('SELECT bins FROM rollups WHERE id = ? AND count > 0', id);
  if (bins === undefined) database.run('DELETE FROM rollups WHERE id = ?', id);
  else
    database.run('UPDATE rollups SET bins = ?, appends = 0 WHERE id = ?', new Tally().addBins(bins).bins, id);
}

import type { Latency, ModelUsage, Stats, StatsQuery } from '../model.ts';
import { type Database, LIST } from './database.ts';
import { TALLY_COLUMNS, WIDTHS } from './rollups.ts';
import { clip, type Labels } from './series.ts';
import { lookUp } from './shared.ts';
import { Tally, type TallyRow, tallyAt } from './tally.ts';

const MAX_BUCKETS = 60;
const MAX_ROUTES = 50;
const MAX_OPERATIONS = 500;
const MAX_MODELS = 50;
const DAY_MS = 86_400_000;
const BUCKETS_MS = [
  1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200,
].map((seconds) => seconds * 1000);

/** A whole and its buckets. */
class Timeline {
  readonly total = new Tally();
  readonly buckets = new Map<number, Tally>();

  add(bucket: number, row: TallyRow): void {
    this.total.add(row);
    tallyAt(this.buckets, bucket).add(row);
  }

  describe<Figures>(bucketCount: number, figuresOf: (tally: Tally) => Figures) {
    const series = Array.from({ length: bucketCount }, (_, at) => figuresOf(tallyAt(this.buckets, at)));
    return { ...figuresOf(this.total), series };
  }
}

function latencyOf(tally: Tally): Latency {
  const [p50Ms = 0, p95Ms = 0, p99Ms = 0] = tally.percentiles(50, 95, 99);
  return { count: tally.count, errors: tally.errors, p50Ms, p95Ms, p99Ms };
}

function modelUsageOf({ count, errors, inputTokens, outputTokens, priced, cost }: Tally): ModelUsage {
  return { calls: count, errors, inputTokens, outputTokens, cost: priced > 0 ? cost : undefined };
}

/** The range asked for, widened to whole roll-ups, and its buckets. */
function frameOf(database: Database, query: StatsQuery) {
  const edge = (end: 'min' | 'max') =>
    database.column<number | null>(`SELECT ${end}(time) FROM rollups WHERE width = ${WIDTHS[0]}`)[0] ??
    Date.now();
  const from = query.since ?? Math.min(edge('min'), query.until ?? Number.POSITIVE_INFINITY);
  const to = Math.max(from + 1, query.until ?? edge('max') + WIDTHS[0]);
  const least = (to - from) / MAX_BUCKETS;
  const bucketMs = BUCKETS_MS.find((ms) => ms >= least) ?? Math.ceil(least / DAY_MS) * DAY_MS;
  const width = WIDTHS.findLast((ms) => bucketMs % ms === 0) ?? WIDTHS[0];
  const since = Math.floor(from / width) * width;
  // A span that starts at `until` itself counts, as it does in the list.
  const until =
    query.until === undefined ? Math.ceil(to / width) * width : (Math.floor(to / width) + 1) * width;
  return { width, since, until, bucketMs, bucketCount: Math.ceil((until - since) / bucketMs) };
}

function busiest<Key>(timelines: Map<Key, Timeline>, limit: number): [Key, Timeline][] {
  return [...timelines].sort(([, a], [, b]) => b.total.count - a.total.count).slice(0, limit);
}

function timelineAt(timelines: Map<string, Timeline>, ...labels: string[]): Timeline {
  const key = JSON.stringify(labels);
  const timeline = timelines.get(key) ?? new Timeline();
  timelines.set(key, timeline);
  return timeline;
}

export function readStats(database: Database, query: StatsQuery): Stats {
  const { width, ...frame } = frameOf(database, query);
  const { since, until, bucketMs, bucketCount } = frame;
  const series = lookUp<Labels>(database, 'series');
  const wanted = [...series].filter(([, [service]]) => !query.service || service === clip(query.service));
  const rows = database.rows<[number, number, ...TallyRow]>(
    `SELECT series, CAST((time - ?) / ? AS INTEGER) AS bucket, sum(count), sum(errors), sum(total_ms),
       min(min_ms), max(max_ms), sum(input_tokens), sum(output_tokens), sum(priced), sum(cost),
       group_concat(bins, '')
     FROM (SELECT time, series, ${TALLY_COLUMNS} FROM rollups WHERE width = ? AND time >= ? AND time < ?)
     WHERE +series IN ${LIST} GROUP BY series, bucket`,
    ...[since, bucketMs, width, since, until, JSON.stringify(wanted.map(([id]) => id))],
  );

  const requests = new Timeline();
  const routes = new Map<string, Timeline>();
  const operations = new Map<string, Timeline>();
  const models = new Map<string, Timeline>();
  for (const [id, bucket, ...row] of rows) {
    const [service, name, route, model] = series.get(id) as Labels;
    timelineAt(operations, service, name).total.add(row);
    if (model !== null) timelineAt(models, model).add(bucket, row);
    if (route === null) continue;
    requests.add(bucket, row);
    timelineAt(routes, service, route).add(bucket, row);
  }

  return {
    ...frame,
    requests: requests.describe(bucketCount, latencyOf),
    routes: busiest(routes, MAX_ROUTES).map(([key, timeline]) => {
      const [service, route] = JSON.parse(key);
      const perSecond = (timeline.total.count * 1000) / (until - since);
      return { service, route, perSecond, ...timeline.describe(bucketCount, latencyOf) };
    }),
    operations: busiest(operations, MAX_OPERATIONS).map(([key, { total }]) => {
      const [service, name] = JSON.parse(key);
      return { service, name, totalMs: total.totalMs, ...latencyOf(total) };
    }),
    models: busiest(models, MAX_MODELS).map(([key, timeline]) => ({
      model: JSON.parse(key)[0],
      ...timeline.describe(bucketCount, modelUsageOf),
    })),
  };
}

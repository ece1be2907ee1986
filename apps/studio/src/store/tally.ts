import type { Usage } from '../conventions.ts';

/** Each bin is 2% wider than the last, so a percentile is within 1%. Part of the stored format. */
const LOG_GROWTH = Math.log(1.02);
const SHORTEST_MS = 0.001;

/** A tally as stored. `bins` is pairs of numbers, `bin,count,`, so that two add up by being joined. */
export type TallyRow = [
  count: number,
  errors: number,
  totalMs: number,
  minMs: number,
  maxMs: number,
  inputTokens: number,
  outputTokens: number,
  priced: number,
  cost: number,
  bins: string,
];

/** Sums and a histogram of durations, for some spans. */
export class Tally {
  count = 0;
  errors = 0;
  totalMs = 0;
  minMs = Number.POSITIVE_INFINITY;
  maxMs = 0;
  inputTokens = 0;
  outputTokens = 0;
  /** Calls that had a cost. */
  priced = 0;
  cost = 0;
  readonly #bins = new Map<number, number>();

  /** A `weight` of -1 takes a span out again. */
  record(durationMs: number, isError: boolean, usage: Usage, weight: 1 | -1): void {
    this.count += weight;
    if (isError) this.errors += weight;
    this.totalMs += weight * durationMs;
    this.minMs = Math.min(this.minMs, durationMs);
    this.maxMs = Math.max(this.maxMs, durationMs);
    this.inputTokens += weight * usage.inputTokens;
    this.outputTokens += weight * usage.outputTokens;
    if (usage.cost !== undefined) {
      this.priced += weight;
      this.cost += weight * usage.cost;
    }
    this.#addToBin(Math.round(Math.log(Math.max(1, durationMs / SHORTEST_MS)) / LOG_GROWTH), weight);
  }

  add(row: TallyRow): void {
    this.count += row[0];
    this.errors += row[1];
    this.totalMs += row[2];
    this.minMs = Math.min(this.minMs, row[3]);
    this.maxMs = Math.max(this.maxMs, row[4]);
    this.inputTokens += row[5];
    this.outputTokens += row[6];
    this.priced += row[7];
    this.cost += row[8];
    this.addBins(row[9]);
  }

  addBins(bins: string): this {
    const numbers: number[] = JSON.parse(`[${bins.slice(0, -1)}]`);
    for (let at = 0; at < numbers.length; at += 2) {
      this.#addToBin(numbers[at] as number, numbers[at + 1] as number);
    }
    return this;
  }

  get bins(): string {
    let text = '';
    for (const [bin, count] of this.#bins) if (count !== 0) text += `${bin},${count},`;
    return text;
  }

  toRow(): TallyRow {
    const { count, errors, totalMs, minMs, maxMs, inputTokens, outputTokens, priced, cost, bins } = this;
    return [count, errors, totalMs, minMs, maxMs, inputTokens, outputTokens, priced, cost, bins];
  }

  /** By nearest rank, and 0 if there are no spans. */
  percentiles(...percents: number[]): number[] {
    const bins = Int32Array.from(this.#bins.keys()).sort();
    return percents.map((percent) => {
      let left = Math.ceil((percent * this.count) / 100);
      for (const bin of bins) {
        left -= this.#bins.get(bin) as number;
        if (left > 0) continue;
        return Math.min(this.maxMs, Math.max(this.minMs, SHORTEST_MS * Math.exp(bin * LOG_GROWTH)));
      }
      return 0;
    });
  }

  #addToBin(bin: number, count: number): void {
    this.#bins.set(bin, (this.#bins.get(bin) ?? 0) + count);
  }
}

export function tallyAt<Key>(tallies: Map<Key, Tally>, key: Key): Tally {
  let tally = tallies.get(key);
  if (!tally) {
    tally = new Tally();
    tallies.set(key, tally);
  }
  return tally;
}

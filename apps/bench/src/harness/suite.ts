import type { FlagSpecs, Flags } from './flags.ts';

/** One row of the headline table: spanloom beside one peer, where less is better. */
export interface HeadlineRow {
  /** Short enough for a chart's label, such as `CPU added to an Express request`. */
  measure: string;
  unit: string;
  peerName: string;
  /** One value for each round. The ratio and its spread are taken round by round. */
  ours: number[];
  peer: number[];
  /** The most that ours may be: `{ oneIn: 8 }` is an eighth of the peer's, and `atMost` is in the unit. */
  target?: { oneIn: number } | { atMost: number };
  /** Set on the one row that the README quotes. */
  leads?: boolean;
}

/** What a suite found. */
export interface Report {
  /** Rows of cells, the heading first. */
  table: string[][];
  /** Further tables, shown after the first. */
  moreTables?: string[][][];
  notes: string[];
  /** Why the figures must not be quoted. Any reason fails the command. */
  voidBecause: string[];
  headline?: HeadlineRow[];
}

/**
 * The default export of a file in suites/. It imports a peer only in the processes that it starts. A full
 * run's report goes between `<!-- bench:NAME -->` and `<!-- /bench:NAME -->` in docs/performance.md.
 */
export interface Suite {
  title: string;
  flags: FlagSpecs;
  /** Slow or specialised: it runs only when named, or with `all`. */
  onlyWhenNamed?: boolean;
  run(flags: Flags, progress: (line: string) => void): Promise<Report>;
}

import type { FlagSpecs, Flags } from './flags.ts';

/** What a suite found. */
export interface Report {
  /** Rows of cells, the heading first. */
  table: string[][];
  notes: string[];
  /** Why the figures must not be quoted. Any reason fails the command. */
  voidBecause: string[];
}

/** The default export of a file in suites/. It imports a peer only in the processes that it starts. */
export interface Suite {
  title: string;
  flags: FlagSpecs;
  run(flags: Flags, progress: (line: string) => void): Promise<Report>;
}

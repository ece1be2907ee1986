import { clip } from './inert.ts';

const MAX_CELL_LENGTH = 80;

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => string;
  readonly isNumber?: boolean;
  /** The least, for rows that are printed as they come. */
  readonly width?: number;
}

/** A line of titles, then one for each row. */
export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string[] {
  const padded = columns.map(({ title, cell, isNumber, width = 0 }) => {
    const cells = [title, ...rows.map((row) => clip(cell(row), MAX_CELL_LENGTH))];
    const widest = cells.reduce((most, { length }) => Math.max(most, length), width);
    return cells.map((text) => (isNumber ? text.padStart(widest) : text.padEnd(widest)));
  });
  return Array.from({ length: rows.length + 1 }, (_, line) =>
    padded
      .map((cells) => cells[line])
      .join('  ')
      .trimEnd(),
  );
}

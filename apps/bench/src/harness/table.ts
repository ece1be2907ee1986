import type { Report } from './suite.ts';

/** A Markdown table that also lines up in a terminal. The first row is the heading. */
export function formatTable([heading = [], ...body]: string[][]): string {
  const widths = heading.map((title, column) =>
    Math.max(3, title.length, ...body.map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: string[]) =>
    `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [heading, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

export function formatReport({ table, moreTables = [], notes }: Report): string {
  return [...[table, ...moreTables].map(formatTable), notes.join('\n')].filter(Boolean).join('\n\n');
}

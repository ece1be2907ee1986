// The two tables of JSON that many records share. Each row counts its uses, and goes with the last.
import { type Database, LIST } from './database.ts';

type Table = 'sources' | 'series';

function countEach<Item>(items: readonly Item[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Adds a use of each text, and gives the id of each. */
export function retain(database: Database, table: Table, texts: readonly string[]): number[] {
  const ids = new Map(
    database.insert<[string, number]>(
      `INSERT INTO ${table} (json, uses)`,
      [...countEach(texts)],
      'ON CONFLICT (json) DO UPDATE SET uses = uses + excluded.uses RETURNING json, id',
    ),
  );
  return texts.map((text) => ids.get(text) as number);
}

export function release(database: Database, table: Table, ids: readonly number[]): void {
  for (const [id, uses] of countEach(ids)) {
    database.run(`UPDATE ${table} SET uses = uses - ? WHERE id = ?`, uses, id);
    database.run(`DELETE FROM ${table} WHERE id = ? AND uses <= 0`, id);
  }
}

/** The parsed rows with these ids, or all. */
export function lookUp<Item>(database: Database, table: Table, ids?: readonly number[]): Map<number, Item> {
  const select = `SELECT id, json FROM ${table}`;
  const rows = ids
    ? database.rows<[number, string]>(`${select} WHERE id IN ${LIST}`, JSON.stringify([...new Set(ids)]))
    : database.rows<[number, string]>(select);
  return new Map(rows.map(([id, json]) => [id, JSON.parse(json)]));
}

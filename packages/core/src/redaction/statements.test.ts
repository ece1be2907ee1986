import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskRedis, maskSql, maskStatement } from './statements.ts';

test.each([
  [
    undefined,
    "SELECT a1, \"b 2\" FROM t3 WHERE a = 'it''s' AND b > 1.5e-3",
    'SELECT a1, "b 2" FROM t3 WHERE a = ? AND b > ?',
  ],
  [
    undefined,
    "VALUES ($1, :name, :2, @p1, ?, 0xFF, x'ff', N'a', .5, 1::int)",
    'VALUES ($1, :name, :2, @p1, ?, ?, ?, ?, ?, ?::int)',
  ],
  [undefined, "SELECT 1 -- it's\n/* a /* b */ c */ FROM t", 'SELECT ? -- ?\n/* ? */ FROM t'],
  [undefined, "SELECT 'never closed, b", 'SELECT ?'],
  [undefined, "SELECT 'a\\', 'secret', 'b'", 'SELECT ?'],
  [undefined, "SET search_path = 'a'", 'SET search_path = ?'],
  ['postgresql', "SELECT 'a\\', E'b\\'c', $$d'$$, $x$ $$ $x$, e", 'SELECT ?, ?, ?, ?, e'],
  ['mysql', 'SELECT `a 1`, "b\\"c", \'d\\\'e\' # f', 'SELECT `a 1`, ?, ? # ?'],
  ['oracle', "SELECT q'[it's]' FROM dual", 'SELECT ? FROM dual'],
  [
    'cassandra',
    'DELETE FROM t WHERE id = ac9e6679-7425-40de-944b-e07fc1f90ae7',
    'DELETE FROM t WHERE id = ?',
  ],
  [undefined, 'set user:1 "a b" EX 5', 'set ? ? ? ?'],
  [undefined, 'AUTH ann hunter2\nCONFIG SET requirepass x\nPING', 'AUTH ? ?\nCONFIG SET ? ?\nPING'],
  ['redis', 'SET a first\nsecond line\nGET a', 'SET ? ?\nGET ?'],
  ['redis', 'CUSTOM.THING a', 'CUSTOM.THING ?'],
  ['mongodb', '{"find":"users"}', '{"find":"users"}'],
])('masks for %s: %s', (system, statement, expected) => {
  expect(maskStatement(statement, system)).toBe(expected);
  expect(maskStatement(expected, system)).toBe(expected);
});

test('masks any string, in each way of quoting it', async () => {
  const value = fc.string({ unit: fc.constantFrom(...'a1\'"\\-/*$# \n') });
  await fc.assert(
    fc.property(value, (string) => {
      expect(maskSql(`f('${string.replaceAll("'", "''")}', b)`, 'postgresql')).toBe('f(?, b)');
      expect(maskSql(`f('${string.replace(/['\\]/g, '\\$&')}', b)`, 'mysql')).toBe('f(?, b)');
      expect(maskRedis(`SET ${JSON.stringify(string)} b`)).toBe('SET ? ?');
    }),
  );
});

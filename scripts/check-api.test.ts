import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { checkApi } from './lib/api/check.ts';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'spanloom-api-')));
const path = join(root, 'shop');
const manifest = { name: '@x/shop', version: '1.0.0', exports: { '.': './dist/index.js' } };
const compilerOptions = { strict: true, lib: ['es5'], types: [], allowImportingTsExtensions: true };
mkdirSync(join(path, 'src'), { recursive: true });
writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
writeFileSync(join(path, 'src/index.ts'), "export { price } from './price.ts';");
afterAll(() => rmSync(root, { recursive: true }));

const SOURCE = `
  /** What is bought. */
  interface Item {
    cents: number;
    /** Its label. */
    label(): string;
    /** @internal */
    row: any;
  }
  /** How to price. */
  interface PriceOptions {
    /** Default: none. */
    tax?: number;
  }
  /**
   * The price.
   */
  export function price(item: Item, options?: PriceOptions) { return item.cents; }
  export const unreachable: any = 1;`;

function check(source, options = {}) {
  writeFileSync(join(path, 'src/price.ts'), source);
  return checkApi(root, [{ folder: 'shop', path, manifest }], options);
}
beforeEach(() => expect(check(SOURCE, { write: true })).toEqual([]));

test('a report holds what users can reach, with inferred types, and no more', () => {
  const report = readFileSync(join(root, 'api/shop.md'), 'utf8');
  expect(report).toContain('function price(item: Item, options?: PriceOptions): number;');
  expect(report).toContain('cents: number;');
  expect(report).not.toMatch(/unreachable|row/);
  expect(
    check(SOURCE.replace('The price', 'What it costs').replace('item.cents;', 'item.cents * 2;')),
  ).toEqual([]);
});

test.each([
  ['an inferred result', 'return item.cents', 'return item.label()'],
  ['a type that is only mentioned', 'tax?:', 'tax:'],
])('a change of %s fails', (_, from, to) => {
  expect(check(SOURCE.replace(from, to))).toEqual([
    expect.stringContaining('api/shop.md: The API has changed'),
  ]);
});

test.each([
  ['* The price.', '*', 'price has no doc comment.'],
  ['/** What is bought. */', '// What is bought.', 'Item has no doc comment.'],
  ['/** Its label. */', '', 'Item.label has no doc comment.'],
  ['/** Default: none. */', '', 'PriceOptions.tax has no doc comment.'],
  ['label(): string', 'label(): Array<any>', 'Item holds `any`.'],
  ['return item.cents', "return JSON.parse('1')", 'price holds `any`.'],
])('with %s as "%s", even a rewrite fails', (from, to, problem) => {
  expect(check(SOURCE.replace(from, to), { write: true })).toEqual([`shop/src/price.ts: ${problem}`]);
});

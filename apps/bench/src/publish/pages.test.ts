import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../harness/command.ts';
import { Flags } from '../harness/flags.ts';
import type { HeadlineRow } from '../harness/suite.ts';
import { lostInNoise } from './headline.ts';
import { publish } from './pages.ts';

const marked = (name: string) => `<!-- bench:${name} -->\nold ${name}\n<!-- /bench:${name} -->\n`;
const row: HeadlineRow = {
  measure: 'CPU <added>',
  unit: 'µs',
  peerName: 'Peer',
  ours: [10, 12, 9],
  peer: [100, 80, 100],
  target: { oneIn: 8 },
  leads: true,
};

function docs() {
  const folder = temporaryFolder();
  onTestFinished(() => folder[Symbol.dispose]());
  const root = pathToFileURL(`${folder.path}/`);
  const at = (file: string) => new URL(file, root);
  mkdirSync(at('docs'));
  writeFileSync(at('README.md'), `before\n${marked('headline')}after\n`);
  writeFileSync(at('docs/performance.md'), ['headline', 'first', 'second'].map(marked).join('prose\n'));
  copyFileSync(new URL('./fixtures/performance-v1.json', import.meta.url), at('docs/performance.json'));
  return {
    at,
    read: (file: string) => readFileSync(at(file), 'utf8').replace(/ +/g, ' '),
    run: (name: string, headline?: HeadlineRow[]) =>
      publish(root, {
        name,
        title: 'Title',
        machine: 'a machine',
        report: { table: [['Cost'], ['$& 7']], notes: [], voidBecause: [], ...(headline && { headline }) },
      }),
  };
}

test('a run replaces its own figures and joins the stored ones, in the order of the page', () => {
  const { read, run } = docs();
  run('first', [{ ...row, measure: 'Stale' }]);
  run('first', [row]);
  const page = read('docs/performance.md');
  expect(page).toContain(
    '| CPU <added> | 10 µs | Peer | 100 µs | 10.0% (9.0 to 15.0) | 1/8: met |\n| Stored | 3 kB | Peer | 2 kB | 150% | 1.5 kB: missed |',
  );
  expect(page).toContain('| $& 7 |');
  expect(page).toContain(`prose\n${marked('second')}`);
  expect(page).not.toMatch(/old first|Stale/);
  expect(read('README.md')).toMatch(/^before\n.*\*\*10 µs, or 10%\*\*.*performance\.svg.*after\n$/s);
  expect(read('docs/performance.svg')).toMatch(/CPU &#60;added&#62;.*Stored/s);
});

test('a suite with no place gets one, and with no headline rows changes only the page', () => {
  const { read, run } = docs();
  expect(run('third')).toEqual(['docs/performance.md']);
  expect(read('docs/performance.md')).toMatch(/old headline.*## Title\n\n<!-- bench:third -->.*Cost/s);
});

test('figures stored in an unknown version are refused, and nothing is written', () => {
  const { at, read, run } = docs();
  writeFileSync(at('docs/performance.json'), '{ "version": 2 }');
  expect(() => run('first', [row])).toThrow('version 2');
  expect(read('docs/performance.md')).toContain('old first');
});

test('every suite, and the headline, has its place in the real pages', () => {
  const read = (file: string) => readFileSync(new URL(`../../../../${file}`, import.meta.url), 'utf8');
  const suites = readdirSync(new URL('../suites', import.meta.url)).map((file) => file.split('.')[0]);
  for (const name of ['headline', ...suites])
    expect(read('docs/performance.md')).toContain(`<!-- /bench:${name} -->`);
  expect(read('README.md')).toContain('<!-- /bench:headline -->');
});

test('only more rounds leave a run fit for the docs', () => {
  const specs = { rounds: { help: '', default: 5 }, spans: { help: '', default: 100 } };
  expect(new Flags(specs, { rounds: '9', spans: '100', other: '1' }).departures()).toEqual([]);
  expect(new Flags(specs, { rounds: '4', spans: '200' }).departures()).toEqual(['--rounds', '--spans']);
});

test('a peer that seems to cost nothing voids the run', () => {
  expect(lostInNoise([row])).toEqual([]);
  expect(lostInNoise([{ ...row, peer: [-22, -3, 5] }])).toEqual([expect.stringContaining('-3 µs')]);
});

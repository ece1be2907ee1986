import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { describeRoute } from '../http/proxy.ts';
import { captureLog, scratchFolder, setEnv } from '../test-support.ts';
import { openSpool } from './index.ts';
import { batchOf, pathsIn, recordsOf } from './test-support.ts';

function open(folder, { cap = undefined, ...fields } = {}) {
  const lost = {};
  const context = {
    name: 'test',
    formatId: 'test/1',
    target: 'http://127.0.0.1/traces',
    maxBytes: 2 ** 20,
    lost: (count, reason) => Object.assign(lost, { [reason]: (lost[reason] ?? 0) + count }),
    ...fields,
  };
  const store = openSpool(folder, context, cap);
  onTestFinished(() => store.close());
  return { store, lost, take: async (bytes = 2 ** 20) => recordsOf(...(await store.recover(bytes))) };
}

function leaveBehind(folder, batches, options = {}) {
  const { store } = open(folder, options);
  for (const batch of batches) store.put(batch);
  store.close();
}

const single = (...texts) => texts.map((text) => batchOf([text]));
const failed = (text) => batchOf([text], { failed: true });

test('a version 1 folder is taken over', async () => {
  const folder = scratchFolder();
  fs.cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  const { take, lost } = open(folder);
  expect([await take(), lost]).toEqual([['one', 'twö', 'three'], {}]);
});

test('everything is for its owner only, holds no address, and goes when it is delivered', () => {
  const folder = join(scratchFolder(), 'new');
  const { store } = open(folder, { target: 'http://user:hunter2@127.0.0.1/?key=hunter2' });
  const batch = batchOf(['one']);
  expect(store.put(batch)).toBe(true);
  for (const path of [folder, ...pathsIn(folder)]) {
    const stats = fs.statSync(path);
    expect(stats.mode & 0o777).toBe(stats.isDirectory() ? 0o700 : 0o600);
    expect(path + (stats.isFile() ? fs.readFileSync(path) : '')).not.toMatch(/hunter2|127\.0/);
  }
  store.release(batch);
  expect(pathsIn(folder)).toEqual([]);
});

test.each(['short', 'long'.repeat(40)])(
  'a living owner keeps its records, in the folder %s',
  async (name) => {
    const folder = join(scratchFolder(), name);
    const [owner, next] = [open(folder), open(folder)];
    owner.store.put(batchOf(['one']));
    expect(pathsIn(folder, '.sock')).toHaveLength(1);
    expect(await next.take()).toEqual([]);
    owner.store.close();
    expect(await next.take()).toEqual(['one']);
  },
);

test('an owner on another machine is alive until its lease runs out', async () => {
  const folder = scratchFolder();
  fs.cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  const lease = join(pathsIn(folder)[0], '0123456789abcdef0123.lease');
  fs.writeFileSync(lease, '');
  const { take } = open(folder);
  expect(await take()).toEqual([]);
  fs.utimesSync(lease, new Date(), new Date(Date.now() - 31_000));
  expect(await take()).toHaveLength(3);
  expect(fs.existsSync(lease)).toBe(false);
});

test('another format, destination or version is left alone', async () => {
  const folder = scratchFolder();
  leaveBehind(folder, single('newer'));
  const [ours] = pathsIn(folder);
  fs.renameSync(ours, ours.replace(/v1-(\w+)$/, 'v2-$1'));
  leaveBehind(folder, single('format'), { formatId: 'test/2' });
  leaveBehind(folder, single('target'), { target: 'http://127.0.0.1/other' });
  const before = pathsIn(folder);
  const { take, lost } = open(folder);
  expect([await take(), lost, pathsIn(folder)]).toEqual([[], {}, before]);
});

test('a change of proxy is not a change of destination', async () => {
  const folder = scratchFolder();
  const url = new URL('https://127.0.0.1/traces');
  const route = describeRoute({ url, proxy: 'http://127.0.0.1:3128' });
  expect(route).toContain('3128');
  leaveBehind(folder, single('one'), { target: url.href + route });
  expect(await open(folder, { target: url.href }).take()).toEqual(['one']);
});

test('a large spool comes back in portions, failed traces first', async () => {
  const folder = scratchFolder();
  const texts = [...'abcd'].map((letter) => letter.repeat(10_000));
  leaveBehind(folder, [...single(...texts), failed('bad')]);
  const { take } = open(folder);
  expect(await take(25_000)).toEqual(['bad', texts[0], texts[1]]);
  expect(await take(1)).toEqual([texts[2]]);
  expect(await take(25_000)).toEqual([texts[3]]);
  expect(await take(25_000)).toEqual([]);
});

test('damage costs the records concerned, and is counted once', async () => {
  const folder = scratchFolder();
  captureLog();
  leaveBehind(folder, [batchOf(['a', 'torn']), batchOf(['b', 'c']), batchOf(['d'])]);
  const [torn, ruined] = pathsIn(folder, '.batch');
  fs.truncateSync(torn, fs.statSync(torn).size - 1);
  fs.writeFileSync(ruined, 'garbage');
  const first = open(folder);
  expect([await first.take(), first.lost]).toEqual([['a', 'd'], { spool_corrupt: 3 }]);
  first.store.close();
  const second = open(folder);
  expect([await second.take(), second.lost]).toEqual([['a', 'd'], {}]);
});

test('a full disk costs what was not written, and the next batch is kept', async () => {
  const folder = scratchFolder();
  const lines = captureLog();
  const { store } = open(folder);
  store.put(batchOf(['a']));
  const write = fs.writeFileSync;
  const spy = vi.spyOn(fs, 'writeFileSync').mockImplementationOnce((path, data, options) => {
    write(path, data.subarray(0, -1), options);
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  });
  onTestFinished(() => spy.mockRestore());
  expect([store.put(batchOf(['b', 'cut'])), store.put(batchOf(['c']))]).toEqual([false, true]);
  expect(lines).toEqual([expect.stringContaining('ENOSPC')]);
  store.close();
  const { take, lost } = open(folder);
  expect([await take(), lost]).toEqual([['a', 'b', 'c'], { spool_corrupt: 1 }]);
});

test('a full spool gives up failed traces last, and what it gave up is counted', async () => {
  const folder = scratchFolder();
  captureLog();
  setEnv({ SPANLOOM_SPOOL_MAX_BYTES: '8192' });
  const { store } = open(folder);
  const batches = [...single('a', 'b', 'c'), failed('x'), failed('y'), failed('z')];
  expect(batches.map((batch) => store.put(batch))).toEqual([true, true, false, true, true, false]);
  store.close();
  const { take, lost } = open(folder);
  expect([await take(), lost]).toEqual([['x', 'y'], { spool_full: 4 }]);
});

test("the cap covers the files of other processes, and only a dead one's are pushed out", async () => {
  const folder = scratchFolder();
  captureLog();
  leaveBehind(folder, [failed('old'), ...single('dead')]);
  open(folder).store.put(batchOf(['alive']));
  const { store, take, lost } = open(folder, { cap: 3 * 4096 });
  expect(await take(1)).toEqual(['old']);
  expect([batchOf(['a']), failed('x'), failed('y')].map((batch) => store.put(batch))).toEqual([
    false,
    true,
    false,
  ]);
  expect(lost).toEqual({ spool_full: 1 });
});

test('a folder that cannot be written warns once', async () => {
  const file = join(scratchFolder(), 'file');
  fs.writeFileSync(file, '');
  const lines = captureLog();
  const { store, take } = open(join(file, 'spool'));
  expect([await take(), ...single('a', 'b').map((batch) => store.put(batch))]).toEqual([[], false, false]);
  expect(lines).toEqual([expect.stringMatching(/can't be used \(ENOTDIR\).*sent from memory/)]);
});

test('a link in the place of its folder is not followed', () => {
  const [folder, elsewhere] = [scratchFolder(), scratchFolder()];
  captureLog();
  leaveBehind(folder, single('a'));
  const [ours] = pathsIn(folder);
  fs.rmSync(ours, { recursive: true });
  fs.symlinkSync(elsewhere, ours);
  expect([open(folder).store.put(batchOf(['b'])), pathsIn(elsewhere)]).toEqual([false, []]);
});

test('spooling goes on after the folder is deleted', async () => {
  const folder = scratchFolder();
  captureLog();
  const { store } = open(folder);
  store.put(batchOf(['a']));
  fs.rmSync(dirname(pathsIn(folder, '.batch')[0]), { recursive: true });
  for (const batch of single('b', 'c')) store.put(batch);
  store.close();
  expect(await open(folder).take()).toEqual(['c']);
});

// Real processes and threads that share a folder, and really die.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { receive, scratchFolder } from '../test-support.ts';
import { openSpool } from './index.ts';
import { pathsIn, recordsOf } from './test-support.ts';

vi.setConfig({ testTimeout: 60_000 });

const CONTEXT = { name: 'test', formatId: 'test/1', target: 'test', maxBytes: 2 ** 20, lost() {} };
const until = (check) => vi.waitFor(check, { timeout: 40_000 });

async function bundle(contents) {
  const outfile = join(scratchFolder(), 'script.mjs');
  const stdin = { contents, resolveDir: import.meta.dirname };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm' });
  return outfile;
}

const withStore = (folder, script) =>
  bundle(`
    import { parentPort } from 'node:worker_threads';
    import { openSpool } from './index.ts';
    import { batchOf, recordsOf } from './test-support.ts';
    const store = openSpool(${JSON.stringify(folder)}, { ...${JSON.stringify(CONTEXT)}, lost() {} });
    ${script}`);

/** Resolves at the child's first message. */
async function launch(script, env = {}) {
  const child = spawn(process.execPath, [script], {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    env: { ...process.env, ...env },
  });
  const exited = once(child, 'exit');
  const kill = async () => void (child.kill('SIGKILL') && (await exited));
  onTestFinished(kill);
  await once(child, 'message');
  return { child, kill, exited };
}

function taker(folder) {
  const store = openSpool(folder, CONTEXT);
  onTestFinished(() => store.close());
  return async () => recordsOf(...(await store.recover(2 ** 20)));
}

const STAY = `process.on('message', () => {}); process.send('ready');`;

test('a process keeps its records while it runs or is stopped, and not after kill -9', async () => {
  const folder = scratchFolder();
  const { child, kill } = await launch(await withStore(folder, `store.put(batchOf(['one'])); ${STAY}`));
  const take = taker(folder);
  expect(await take()).toEqual([]);
  child.kill('SIGSTOP');
  expect(await take()).toEqual([]);
  await kill();
  expect(await take()).toEqual(['one']);
});

test('a worker thread keeps its records until it is terminated', async () => {
  const folder = scratchFolder();
  const script = `store.put(batchOf(['one'])); parentPort.on('message', () => {}).postMessage('ready');`;
  const worker = new Worker(await withStore(folder, script));
  await once(worker, 'message');
  const take = taker(folder);
  expect(await take()).toEqual([]);
  await worker.terminate();
  expect(await take()).toEqual(['one']);
});

test('a spool keeps no process alive', async () => {
  const folder = scratchFolder();
  const { exited } = await launch(
    await withStore(folder, `store.put(batchOf(['one'])); process.send('done');`),
  );
  expect([await exited, await taker(folder)()]).toEqual([[0, null], ['one']]);
});

test('of processes that race for a spool, exactly one gets each record', async () => {
  const folder = scratchFolder();
  const texts = Array.from({ length: 300 }, (_, number) => `record ${number}`);
  const fill = `for (const text of ${JSON.stringify(texts)}) store.put(batchOf([text])); ${STAY}`;
  await (await launch(await withStore(folder, fill))).kill();
  const race = await withStore(
    folder,
    `process.on('message', async () => {
      const taken = [];
      for (let some; (some = await store.recover(5000)).length > 0; ) taken.push(...some);
      process.send(recordsOf(...taken));
    });
    process.send('ready');`,
  );
  const rivals = await Promise.all([1, 2, 3].map(() => launch(race)));
  const replies = rivals.map(({ child }) => once(child, 'message'));
  for (const { child } of rivals) child.send('go');
  expect((await Promise.all(replies)).flatMap(([taken]) => taken).sort()).toEqual(texts.sort());
});

test('spans queued in an outage arrive after kill -9, under the service that made them', async () => {
  const folder = scratchFolder();
  const script = await bundle(`
    import { init, span } from '../../index.ts';
    import { otlp } from '../../otlp.ts';
    const { SERVICE, BACKEND, SPANS } = process.env;
    init({ service: SERVICE, emitters: [otlp({ url: BACKEND, headers: { authorization: 'hunter2' } })] });
    for (let number = 0; number < Number(SPANS); number++) span('span ' + number, () => {});
    ${STAY}`);
  let isDown = true;
  const receiver = await receive({ reply: () => (isDown ? { status: 503 } : undefined) });
  const env = { SPANLOOM_SPOOL_DIR: folder, BACKEND: receiver.url.replace('//', '//user:hunter2@') };

  const { kill } = await launch(script, { ...env, SERVICE: 'before', SPANS: '3' });
  // A batch is on disk before it is first sent.
  await until(() => expect(receiver.requests).not.toHaveLength(0));
  await kill();
  expect(readFileSync(pathsIn(folder, '.batch')[0], 'latin1')).not.toMatch(/hunter2|127\.0\.0\.1/);

  isDown = false;
  await launch(script, { ...env, SERVICE: 'after', SPANS: '0' });
  await until(() => expect(pathsIn(folder)).toEqual([]));
  expect(receiver.spans.map(({ name, resource }) => [name, resource['service.name']])).toEqual(
    [0, 1, 2].map((number) => [`span ${number}`, 'before']),
  );
});

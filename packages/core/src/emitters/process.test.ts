// Real processes: what they send as they end, and that nothing keeps them alive.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { decodeJson } from '@spanloom/testkit/otlp-decode';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { receive, scratchFolder } from './test-support.ts';

const IMPORTS = `
  import { flush, init, span } from '../index.ts';
  import { consoleTree } from '../console.ts';
  import { file, stream } from '../file.ts';
  import { otlp } from '../otlp.ts';`;

/** Resolves only if the script exits by itself, with code 0. */
async function run(script) {
  const outfile = join(scratchFolder(), 'script.mjs');
  const stdin = { contents: IMPORTS + script, resolveDir: import.meta.dirname };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm' });
  return promisify(execFile)(process.execPath, [outfile], { timeout: 20_000 });
}

const namesIn = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .flatMap((line) => decodeJson(line).map((span) => span.name));

test('neither the batch timer nor a pooled connection keeps a process alive', async () => {
  const receiver = await receive();
  const { stdout, stderr } = await run(`
    init({ emitters: [otlp({ url: '${receiver.url}', batchDelayMs: 600_000, compression: 'gzip' })] });
    span('flushed', () => {});
    await flush();
    console.log(process.getActiveResourcesInfo().filter((name) => /TCP|Timeout/.test(name)).length);
    span('at exit', () => {});`);
  expect([receiver.spans.map((span) => span.name), stdout, stderr]).toEqual([
    ['flushed', 'at exit'],
    '0\n',
    '',
  ]);
});

test.each(['hang', { status: 503, headers: { 'retry-after': '600' } }])(
  'a backend that answers %o does not keep a process alive',
  async (reply) => {
    const receiver = await receive({ reply: () => reply });
    const { stderr } = await run(`
      init({ emitters: [otlp({ url: '${receiver.url}', timeoutMs: 0 })] });
      span('lost', () => {});`);
    expect(stderr).toContain('1 record not delivered');
  },
);

test('nor does a backend that stops reading in mid-request', async () => {
  const sockets = [];
  const server = createServer({ pauseOnConnect: true }, (socket) => sockets.push(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const { stderr } = await run(`
    const limits = { timeoutMs: 0, maxBatchBytes: Infinity, maxBatchSize: Infinity, batchDelayMs: 600_000 };
    init({ emitters: [otlp({ url: 'http://127.0.0.1:${server.address().port}', ...limits })] });
    for (let i = 0; i < 12_000; i++) span('lost', { attributes: { text: '. '.repeat(500) } }, () => {});`);
  expect(stderr).toContain('12000 records not delivered');
});

test('process.exit() loses nothing bound for a file, a stream or the console', async () => {
  const path = join(scratchFolder(), 'traces.ndjson');
  const { stdout, stderr } = await run(`
    const files = [file({ path: ${JSON.stringify(path)} }), file({ path: '/dev/stdout' })];
    init({ emitters: [...files, stream({ stream: process.stdout }), consoleTree()] });
    span('open', () => {
      span('last', () => {});
      process.exit();
    });`);
  const count = (text) => namesIn(text).filter((name) => name === 'last').length;
  expect([count(readFileSync(path, 'utf8')), count(stdout)]).toEqual([1, 2]);
  expect(stderr).toMatch(/^trace .*last/s);
  expect(stderr).not.toContain('[spanloom]');
});

test('several processes append whole lines to one file', async () => {
  const path = join(scratchFolder(), 'traces.ndjson');
  const script = `
    init({ emitters: [file({ path: ${JSON.stringify(path)} })] });
    for (let i = 0; i < 1000; i++) {
      span(process.pid + ' ' + i, { attributes: { text: '. '.repeat(500) } }, () => {});
      if (i % 20 === 0) await flush();
    }`;
  await Promise.all([run(script), run(script), run(script)]);
  const names = namesIn(readFileSync(path, 'utf8'));
  expect([names.length, new Set(names).size]).toEqual([3000, 3000]);
});

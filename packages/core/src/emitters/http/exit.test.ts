// Real processes that finish while an export is under way. With no timeout, a held one would never exit.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listen, selfSigned, startBlackHole, startProxy } from '@spanloom/testkit/loopback';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { receive, scratchFolder } from '../test-support.ts';

/** Resolves only if the script exits by itself, with code 0. */
async function run(options, script, env = {}) {
  const outfile = join(scratchFolder(), 'script.mjs');
  const contents = `
    import { flush, init, shutdown, span } from '../../index.ts';
    import { otlp } from '../../otlp.ts';
    init({ emitters: [otlp(${JSON.stringify({ timeoutMs: 0, batchDelayMs: 0, ...options })})] });
    ${script}`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm' });
  return promisify(execFile)(process.execPath, [outfile], {
    timeout: 20_000,
    env: { ...process.env, ...env },
  });
}

const LINGER = 'setTimeout(() => {}, 200);';

test('a background export that is stuck does not hold the process', async () => {
  const hole = `127.0.0.1:${await startBlackHole()}`;
  const deaf = await listen(createServer({ pauseOnConnect: true }));
  const silentProxy = await startProxy({ hang: true });
  const one = `span('lost', () => {}); ${LINGER}`;
  const many = `for (let i = 0; i < 12_000; i++) span('lost', { attributes: { text: '. '.repeat(500) } }, () => {}); ${LINGER}`;
  const results = await Promise.all([
    run({ url: `http://${hole}` }, one),
    run({ url: `https://${hole}`, proxy: hole }, one),
    run({ url: `https://${hole}`, proxy: silentProxy.url }, one),
    run({ url: `http://127.0.0.1:${deaf}`, maxBatchBytes: 2 ** 24, maxBatchSize: 12_000 }, many),
  ]);
  expect(results.map(({ stderr }) => /(\d+) records? not delivered/.exec(stderr)?.[1])).toEqual([
    '1',
    '1',
    '1',
    '12000',
  ]);
});

test('a span ended in the same tick as shutdown() is at the collector when that resolves', async () => {
  const receiver = await receive();
  await run({ url: receiver.url }, `span('last', () => {}); await shutdown(); process.exit();`);
  expect(receiver.spans).toMatchObject([{ name: 'last' }]);
});

test('with a collector that never answers, flush() and shutdown() settle, report, and let the process go', async () => {
  const receiver = await receive({ reply: () => 'hang' });
  const { stdout } = await run(
    { url: receiver.url },
    `span('lost', () => {});
    console.log(JSON.stringify([await flush({ timeoutMs: 500 }), await shutdown({ timeoutMs: 500 })]));`,
  );
  expect(JSON.parse(stdout)).toEqual([
    { delivered: 0, dropped: 0, pending: 1 },
    { delivered: 0, dropped: 1, pending: 0 },
  ]);
});

test('the flush at exit goes through a proxy that itself speaks TLS', async () => {
  const pem = selfSigned();
  const [receiver, proxy] = [await receive({ tls: pem }), await startProxy({ tls: pem })];
  const NODE_EXTRA_CA_CERTS = join(scratchFolder(), 'ca.pem');
  writeFileSync(NODE_EXTRA_CA_CERTS, pem.ca);
  await run({ url: receiver.url }, `span('last', () => {});`, {
    NODE_EXTRA_CA_CERTS,
    https_proxy: proxy.url,
  });
  expect([receiver.spans.length, proxy.requests.length]).toEqual([1, 1]);
});

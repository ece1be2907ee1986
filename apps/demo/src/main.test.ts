import { execFile, spawn } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startReceiver } from '@spanloom/testkit/receiver';
import { expect, onTestFinished, test, vi } from 'vitest';

const main = fileURLToPath(new URL('./main.ts', import.meta.url));
const run = (args, env = {}) => promisify(execFile)(process.execPath, [main, ...args], { env });

const SECRETS = ['demo-query-secret', 'demo-header-secret', 'demo-body-secret', '4242 4242 4242 4242'];

test('one trace spans both services and the agent, and no secret leaves', async () => {
  const receiver = await startReceiver();
  const folder = await mkdtemp(join(tmpdir(), 'spanloom-demo-'));
  onTestFinished(() => Promise.all([receiver.close(), rm(folder, { recursive: true })]));
  const path = join(folder, 'spans.ndjson');

  const { stdout, stderr } = await run([], {
    OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
    SPANLOOM_FILE: path,
  });
  expect(stderr).toBe('');

  const { spans } = receiver;
  const ancestry = (span) =>
    span ? [...ancestry(spans.find(({ spanId }) => spanId === span.parentSpanId)), span] : [];
  const chain = ancestry(spans.find((span) => span.name === 'count shelf' && span.status.code !== 'error'));
  expect(chain.map((span) => `${span.resource['service.name']}: ${span.name}`)).toEqual([
    'shop: POST /ask',
    'shop: invoke_agent assistant',
    'shop: execute_tool check_stock',
    'shop: GET',
    'inventory: GET /stock/:item',
    'inventory: count shelf',
  ]);
  expect(spans.filter((span) => span.traceId === chain[0].traceId)).toHaveLength(10);

  const trees = stdout.match(/^trace \w+\n(.+\n)+/gm);
  expect(trees).toHaveLength(3);
  for (const { name } of chain) expect(trees[0]).toContain(name);
  expect(trees[0]).toMatch(/chat scripted-model.*\d+ in, \d+ out/);
  expect(trees[1]).toContain('No shelf holds "unicorn"');

  const outputs = [
    stdout.replace(/^ +sent .*$/gm, ''),
    Buffer.concat(receiver.requests.map((request) => request.body)).toString(),
    await readFile(path, 'utf8'),
  ];
  for (const secret of SECRETS) expect(stdout).toContain(secret);
  for (const output of outputs) {
    expect(output).toContain('Charge [REDACTED]');
    for (const secret of SECRETS) expect(output).not.toContain(secret);
  }
});

test('--serve keeps serving, and prints the trace of each request', async () => {
  const demo = spawn(process.execPath, [main, '--serve'], { env: {} });
  onTestFinished(() => void demo.kill());
  let output = '';
  demo.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
  });
  const printed = (pattern) => vi.waitUntil(() => pattern.exec(output), { timeout: 20_000 });

  const [, shopUrl] = await printed(/curl '(\S+)\/ask'/);
  expect(await (await fetch(`${shopUrl}/products/teapot`)).json()).toEqual({ inStock: 3 });
  await printed(/GET \/products\/:item.*200/);
  expect(await (await fetch(`${shopUrl}/metrics`)).text()).toMatch(
    /^http_server_request_duration_seconds_count\{.*"\/ask".*\} 1$/m,
  );
});

test('an unknown option is refused', async () => {
  await expect(run(['--server'])).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--serve'),
  });
});

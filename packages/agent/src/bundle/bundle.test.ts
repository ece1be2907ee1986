import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createTracer, sensitive, type TracerOptions } from '@spanloom/core';
import { nodeHttpTracing } from '@spanloom/core/adapter';
import { build } from 'esbuild';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { bundledRun } from '../../test/bundled-run.ts';
import { annotateBundle, readBundle, validateBundle } from '../bundle.ts';
import { traceAgent } from '../index.ts';

const PACKAGE = join(import.meta.dirname, '../..');
const PNG = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff]);
let dir: string;
let folder: string;

beforeEach(() => {
  dir = fs.mkdtempSync(join(tmpdir(), 'bundles-'));
  folder = join(dir, 'run');
  return () => fs.rmSync(dir, { recursive: true, force: true });
});

function unsampled(options: TracerOptions = {}) {
  const tracer = createTracer({ emitters: [], sampling: { ratio: 0 }, ...options });
  onTestFinished(async () => void (await tracer.shutdown()));
  return tracer;
}

const entries = () => fs.readdirSync(dir, { recursive: true }).map((name) => join(dir, String(name)));
const everything = () =>
  entries()
    .map((path) => path + (fs.statSync(path).isFile() ? fs.readFileSync(path, 'latin1') : ''))
    .join('\n');
const copyFixture = () => fs.cpSync(join(PACKAGE, 'test/fixtures/bundle-v1'), folder, { recursive: true });

test('an unsampled run has a private bundle, with a long prompt whole and stored once', async () => {
  const tracer = unsampled();
  const prompt = 'a long prompt '.repeat(20_000);
  const run = bundledRun(dir, tracer.startSpan('run'));
  run.step({ input: prompt });
  run.step({ input: prompt }, { parentStepId: 's0' });
  run.finish();
  await tracer.flush();
  const bundle = await readBundle(folder);
  expect(bundle).toMatchObject({ sampled: false, dropped: 0, run: { outcome: 'success' } });
  expect(bundle.steps.map((step) => step.input === prompt)).toEqual([true, true]);
  expect(bundle.steps.map((step) => step.parentSpanId)).toEqual([bundle.run.spanId, bundle.steps[0]?.spanId]);
  expect(fs.readdirSync(join(folder, 'content'))).toHaveLength(1);
  for (const path of entries()) expect(fs.statSync(path).mode & 0o077).toBe(0);
});

test('traceAgent writes a bundle', async () => {
  const tracer = unsampled();
  traceAgent('support', { tracer, bundleDir: dir, capture: 'content' }, (run) =>
    run.tool('weather', { city: 'Oslo' }, () => 'rain'),
  );
  await tracer.flush();
  const bundle = await readBundle(join(dir, String(fs.readdirSync(dir)[0])));
  expect(bundle.steps).toMatchObject([
    { kind: 'TOOL', status: 'ok', input: { city: 'Oslo' }, output: 'rain' },
  ]);
});

test('the variables may be in quotes', async () => {
  vi.stubEnv('SPANLOOM_BUNDLE_DIR', `"${dir}"`);
  vi.stubEnv('SPANLOOM_CAPTURE', "'CONTENT'");
  onTestFinished(() => void vi.unstubAllEnvs());
  const tracer = unsampled();
  traceAgent('support', { tracer }, () => 'the answer');
  await tracer.flush();
  expect(everything()).toContain('the answer');
});

test('bundleDir: false overrides the variable', async () => {
  vi.stubEnv('SPANLOOM_BUNDLE_DIR', dir);
  onTestFinished(() => void vi.unstubAllEnvs());
  const tracer = unsampled();
  traceAgent('unsaved', { tracer, bundleDir: false }, () => {});
  traceAgent('saved', { tracer }, () => {});
  await tracer.flush();
  expect(fs.readdirSync(dir)).toHaveLength(1);
  expect(everything()).not.toContain('unsaved');
  expect(() => traceAgent('a', { bundleDir: true }, () => {})).toThrow('options.bundleDir');
});

test("an unsampled request's secrets and the tracer's rules apply to every file", async () => {
  const tracer = unsampled({ redaction: { patterns: [/ACME-\d+/], paths: ['input.value.address'] } });
  const tracing = nodeHttpTracing('test', { tracer });
  const server = createServer((request, response) =>
    tracing.begin(request, response, request, response).run(() => {
      const run = bundledRun(dir, tracer.startSpan('run'), 'ACME-1');
      const input = { text: 'saw plum7orchard', address: 'Elm Street', answer: sensitive('first pet') };
      run.step({ input }, { name: 'ACME-2', error: { type: 'Error', message: 'bad plum7orchard' } });
      run.observer.attachment({
        kind: 'attachment',
        name: 'ACME-3',
        mediaType: 'application/octet-stream',
        data: Buffer.from('ACME-4'),
      });
      run.observer.annotation({ kind: 'annotation', stepId: 's0', note: 'ACME-5' });
      run.finish();
      response.end();
    }),
  ).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, {
    headers: { 'x-api-key': 'plum7orchard' },
  });
  await tracer.flush();
  expect(everything()).toContain('saw [REDACTED]');
  expect(everything()).not.toMatch(/ACME|plum7orchard|Elm Street|first pet/);
});

test('a sensitive span hides what is beneath it in an unsampled trace, and nothing else', async () => {
  const tracer = unsampled();
  tracer.span('run', (span) => {
    const run = bundledRun(dir, span);
    tracer.span('private', { sensitive: true }, () => run.step({ input: 'diagnosis' }, { model: 'gpt-4o' }));
    run.observer.attachment({
      kind: 'attachment',
      stepId: 's0',
      name: 'x',
      mediaType: 'image/png',
      data: PNG,
    });
    run.step({ input: 'weather' });
  });
  await tracer.flush();
  expect(await readBundle(folder)).toMatchObject({
    steps: [{ input: '[REDACTED]', model: 'gpt-4o' }, { input: 'weather' }],
    attachments: [],
  });
});

test('ids and names are not paths, and runs with one id keep their own folders', async () => {
  const tracer = unsampled();
  for (const id of ['../up', '../up', '', 'NUL']) {
    const { observer } = bundledRun(dir, tracer.startSpan('run'), id);
    observer.attachment({ kind: 'attachment', name: '../../shot.png', mediaType: 'image/png', data: PNG });
  }
  await tracer.flush();
  expect(fs.readdirSync(dir).sort()).toEqual(['_', '_NUL', '_up', '_up.2']);
  const [attachment] = (await readBundle(join(dir, '_up.2'))).attachments;
  expect(attachment).toMatchObject({ file: '0000-_shot.png', redacted: false });
  expect([...fs.readFileSync(String(attachment?.path))]).toEqual([...PNG]);
});

test('what finds no room is counted and warned of, and a bad folder does not throw', async () => {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const tracer = unsampled();
  const { observer } = bundledRun(dir, tracer.startSpan('run'));
  const data = Buffer.alloc(15 * 2 ** 20, 0x89);
  for (let n = 0; n < 5; n++)
    observer.attachment({ kind: 'attachment', name: 'x', mediaType: 'image/png', data });
  await tracer.flush();
  expect(await readBundle(folder)).toMatchObject({ dropped: 1, attachments: { length: 4 } });
  expect(bundledRun(join(folder, 'manifest.json'), tracer.startSpan('run')).observer).toBeUndefined();
  expect(warn.mock.calls.join()).toMatch(/waiting for the disk.*could not be written/);
});

async function startProcess(body: string) {
  const contents = `import { startSpan } from '@spanloom/core'; import { bundledRun } from './test/bundled-run.ts';
    const run = bundledRun(${JSON.stringify(dir)}, startSpan('run')); ${body}`;
  const core = join(PACKAGE, '../core/src');
  const alias = {
    '@spanloom/core': join(core, 'index.ts'),
    '@spanloom/core/adapter': join(core, 'adapter.ts'),
  };
  const outfile = join(dir, 'app.mjs');
  await build({
    stdin: { contents, resolveDir: PACKAGE },
    bundle: true,
    platform: 'node',
    format: 'esm',
    alias,
    outfile,
  });
  const child = spawn(process.execPath, [outfile], { stdio: 'ignore' });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

test.each(['', 'process.exit()'])(
  'a process that ends finishes its bundle %s',
  async (ending) => {
    await once(await startProcess(`run.step({ input: 'hi' }); run.finish(); ${ending}`), 'exit');
    expect(await readBundle(folder)).toMatchObject({ run: { outcome: 'success' }, steps: [{ input: 'hi' }] });
  },
  30_000,
);

test('after kill -9, what was written opens and can be annotated', async () => {
  const child = await startProcess(
    `let n = 0; setInterval(() => run.step({ input: 'word '.repeat(9999) + n++ }), 2);`,
  );
  await vi.waitUntil(() => fs.existsSync(join(folder, 'steps/0005.json')), { timeout: 25_000 });
  child.kill('SIGKILL');
  await once(child, 'exit');
  await annotateBundle(folder, { step: 's4', verdict: 'failed', score: 0.1 });
  await annotateBundle(folder, { step: 4, score: 0.5, cost: 2 });
  const { run, steps } = await readBundle(folder);
  expect(run.endTime).toBeUndefined();
  expect(steps[4]).toMatchObject({ status: 'ok', judgement: { verdict: 'failed', score: 0.5, cost: 2 } });
  await expect(annotateBundle(folder, { step: 'absent', score: 1 })).rejects.toThrow('has no step "absent"');
}, 30_000);

test('version 1 is read', async () => {
  copyFixture();
  expect(await readBundle(folder)).toMatchObject({
    version: 1,
    run: { runId: 'run', outcome: 'success' },
    steps: [
      { model: 'gpt-4o', input: 'Weather in Tromsø?', usage: { inputTokens: 100 }, judgement: { score: 1 } },
    ],
    attachments: [{ name: 'page', step: 0 }],
  });
});

test.each([
  [
    'steps/0000.json',
    '"inputTokens": 100',
    '"inputTokens": "100"',
    'steps/0000.json: usage.inputTokens must be number',
  ],
  ['steps/0000.json', '"stepId"', '"id"', 'steps/0000.json: stepId is missing'],
  ['steps/0000.json', '"LLM"', '"llm"', 'steps/0000.json: kind must be LLM or TOOL'],
  ['steps/0000.json', '"inputHash": "', '"inputHash": "../', 'steps/0000.json: inputHash must match'],
  ['attachments/0000.json', '"file": "', '"file": "../', 'attachments/0000.json: file must match'],
  ['manifest.json', '"version": 1', '"version": 2', 'manifest.json: version is 2, and this release reads 1'],
  ['manifest.json', '}', '', 'manifest.json is not valid JSON'],
])('names the fault in %s when %s becomes %s', async (file, from, to, message) => {
  copyFixture();
  fs.writeFileSync(join(folder, file), fs.readFileSync(join(folder, file), 'utf8').replace(from, to));
  await expect(readBundle(folder)).rejects.toThrow(message);
});

test.each(['manifest.json', 'content', 'attachments/0000-page.txt'])(
  'does not follow a link at %s',
  async (file) => {
    copyFixture();
    fs.renameSync(join(folder, file), join(dir, 'outside'));
    fs.symlinkSync(join(dir, 'outside'), join(folder, file));
    expect(await validateBundle(folder)).toContainEqual({
      file,
      message: expect.stringContaining('not a link'),
    });
  },
);

import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import zlib from 'node:zlib';
import { traceAgent } from '@spanloom/agent';
import { annotateBundle } from '@spanloom/agent/bundle';
import { createTracer, flush } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { otlp } from '@spanloom/core/otlp';
import { sendLog } from '@spanloom/core/signals';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { spanMessage, traceRequest } from '../ingest/test-support.ts';
import { readPath } from './read.ts';

const fixture = (path) => fileURLToPath(new URL(`../../../../packages/${path}`, import.meta.url));
const request = (name) => traceRequest(spanMessage({ name }));
const line = (name) => JSON.stringify(request(name));
const pretty = (value) => JSON.stringify(value, null, 2);
const namesOf = (spans) => spans.map(({ name }) => name);
const LINES = `${line('zoë')}\n${line('}{"')}\n`;

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'studio-import-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function read(path) {
  const result = { spans: [], logs: [], sizes: [], progress: [], error: undefined };
  try {
    for await (const { spans, logs } of readPath(path, (step) => result.progress.push(step))) {
      result.spans.push(...spans);
      result.logs.push(...logs);
      result.sizes.push(spans.length + logs.length);
    }
  } catch (error) {
    result.error = error.message;
  }
  return result;
}

function readContent(content, folder = scratch()) {
  writeFileSync(join(folder, 'traces'), content);
  return read(join(folder, 'traces'));
}

function framed(...bodies) {
  return Buffer.concat(
    bodies.flatMap((body) => [Buffer.from(body.length.toString(16).padStart(8, '0'), 'hex'), body]),
  );
}

test('version 1 of the trace file opens', async () => {
  expect(namesOf((await read(fixture('core/src/emitters/file/fixtures/v1.ndjson'))).spans)).toEqual([
    'charge',
    'work',
  ]);
  expect((await read(fixture('core/src/emitters/file/fixtures/v1-logs.ndjson'))).logs).not.toEqual([]);
});

test.each([
  ['JSON lines', LINES],
  ['Windows line ends and marks', `\ufeff${LINES.replaceAll('\n', '\r\n\r\n\ufeff')}`],
  ['old Mac line ends', LINES.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${LINES}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(LINES, 'utf16le').swap16()],
  ['joined gzip files', Buffer.concat([zlib.gzipSync(`${line('zoë')}\n`), zlib.gzipSync(line('}{"'))])],
  ['printed requests', `\n${pretty(request('zoë'))}\n${pretty(request('}{"'))}`],
  ['a printed list', pretty([request('zoë'), request('}{"')])],
  ['a list with one to a line', `[\n${line('zoë')},\n${line('}{"')}\n]`],
  ['metrics among them', `{"resourceMetrics":[]}\n${LINES}`],
  ['JSON with lengths', framed(Buffer.from(line('zoë')), Buffer.from(line('}{"')))],
])('a file of %s is read', async (_form, content) => {
  const { spans, error } = await readContent(content);
  expect([namesOf(spans), error]).toEqual([['zoë', '}{"'], undefined]);
});

test('protobuf is read with lengths, compressed or alone, whichever signal each message holds', async () => {
  const bodies = {};
  const server = createServer(async (request, response) => {
    bodies[request.url.slice(4)] = await buffer(request);
    response.end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  const tracer = createTracer({ emitters: [otlp({ url, protocol: 'http/protobuf' })] });
  tracer.span('work', () => sendLog(tracer, { body: 'hello', scope: { name: 'app' } }));
  await tracer.shutdown();
  // A sum named "up".
  const all = [bodies.traces, Buffer.from('0a0a120812060a0275703a00', 'hex'), bodies.logs];
  const zstd = zlib.zstdCompressSync ? [framed(...all.map((body) => zlib.zstdCompressSync(body)))] : [];
  for (const content of [framed(...all), zlib.gzipSync(framed(...all)), ...zstd]) {
    expect(await readContent(content)).toMatchObject({
      spans: [{ name: 'work' }],
      logs: [{ body: 'hello' }],
      error: undefined,
    });
  }
  expect(await readContent(bodies.logs)).toMatchObject({ logs: [{ body: 'hello' }], error: undefined });
  expect(await readContent(framed(...all).subarray(0, -1))).toMatchObject({
    spans: [{ name: 'work' }],
    error: expect.stringContaining(`message 3 at byte ${bodies.traces.length + 20}: the file ends before`),
  });
});

test('a line torn at any byte is named, and costs no other', async () => {
  const folder = scratch();
  const whole = Buffer.from(line('zoë 🧵'));
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: whole.length - 1 }), async (length) => {
      const content = Buffer.concat([
        Buffer.from(LINES),
        whole.subarray(0, length),
        Buffer.from(`\n${LINES}`),
      ]);
      const { spans, error } = await readContent(content, folder);
      expect(spans).toHaveLength(4);
      expect(error).toMatch(/^.*traces, line 3: .*\nThe records that could be read were kept\.$/);
    }),
    { seed: 8, numRuns: 100 },
  );
});

test.each([
  ['', 'traces: it holds no spans, logs or run bundles'],
  ['name,duration\na,1\n', /traces, line 1: expected an OTLP\/JSON object at column 1$/],
  ['\n\n{"data":[]}', 'line 3: this is not OTLP/JSON'],
  [`\n${pretty(request('a')).replace('"a"', 'oops')}`, 'line 11: the JSON is not valid at column 23'],
  [`[${line('a')},`, 'its list is not closed'],
  [Buffer.from(LINES, 'latin1'), 'line 1: the text is not valid UTF-8'],
  [zlib.gzipSync(LINES).subarray(0, -12), 'traces: the gzip data ends too early'],
  [
    JSON.stringify(traceRequest(spanMessage({ spanId: '' }))),
    /line 1: .*spans\[0\]: spanId must be .*\(1 left out\)/,
  ],
  [
    readFileSync(fixture('core/src/emitters/file/fixtures/v1.ndjson'), 'utf8').replace(
      /(version","value":\{"intValue":")1/,
      '$12',
    ),
    'version 2',
  ],
  ['{"a":1}\n'.repeat(15), 'and 5 more problems'],
])('bad file %# is explained', async (content, cause) => {
  expect((await readContent(content)).error).toMatch(cause);
});

test('a fault in a printed list costs only its own request', async () => {
  const content = Buffer.from(pretty(['a', 'zoë', 'b'].map(request)), 'latin1');
  const { spans, error } = await readContent(content);
  expect([namesOf(spans), error.split('\n')]).toEqual([
    ['a', 'b'],
    [expect.stringContaining('line 30: the text is not'), expect.any(String)],
  ]);
});

test('a path that is missing is explained', async () => {
  expect((await read(join(scratch(), 'gone'))).error).toMatch(/gone: there is no such file or folder$/);
});

test('a large file comes in bounded batches, with progress', async () => {
  const content = `${line('a')}\n`.repeat(2500);
  const { sizes, progress } = await readContent(content);
  expect(sizes).toEqual([1000, 1000, 500]);
  expect(progress[0].bytes).toBeLessThan(content.length);
  expect(progress.at(-1)).toEqual({ bytes: content.length, totalBytes: content.length });
});

test('a bundle gives the spans of its live run, whatever the environment says', async () => {
  const bundleDir = scratch();
  const kept = memory();
  const tracer = createTracer({ emitters: [kept] });
  const messages = [{ role: 'user', content: 'Where is my order?' }];
  const reply = {
    choices: [{ message: { role: 'assistant', content: 'On its way.' }, finish_reason: 'stop' }],
    usage: { prompt_tokens: 100, completion_tokens: 10 },
  };
  await traceAgent('support', { tracer, bundleDir, capture: 'content', sessionId: 's1' }, async (run) => {
    await run.llm({ model: 'gpt-4o', messages }, async () => reply);
    for (let round = 0; round < 4; round++)
      await run.tool('search', { order: 7 }, () => Promise.reject(new TypeError('down'))).catch(() => {});
    return 'Sorry.';
  });
  await Promise.all([tracer.flush(), flush()]);
  const [name] = readdirSync(bundleDir);
  await annotateBundle(join(bundleDir, name), { step: 0, verdict: 'passed' });
  vi.stubEnv('SPANLOOM_BUNDLE_DIR', bundleDir);
  vi.stubEnv('OTEL_TRACES_SAMPLER', 'always_off');
  onTestFinished(() => vi.unstubAllEnvs());

  const { spans, error } = await read(bundleDir);
  expect([error, readdirSync(bundleDir)]).toEqual([undefined, [name]]);
  const findings = ({ events }) =>
    events.filter(({ name }) => name.endsWith('finding')).map((event) => event.attributes);
  const shown = (span) => {
    const { traceId, spanId, parentSpanId, name, kind, status } = span;
    // A bundle has neither the source nor the parts of a cost.
    const attributes = Object.entries(span.attributes)
      .filter(([key]) => !/source$|cost\.(prompt|completion)/.test(key))
      .sort();
    return { traceId, spanId, parentSpanId, name, kind, status, attributes, findings: findings(span) };
  };
  expect(spans.map(shown)).toEqual(kept.spans.map(shown));
  expect(spans[0].attributes['llm.output_messages.0.message.content']).toBe('On its way.');
  expect(spans[0].events).toMatchObject([{ attributes: { verdict: 'passed' } }]);
  expect(findings(spans.at(-1))).not.toEqual([]);
});

test('a folder gives its files and bundles, finished or not, and names the one that is invalid', async () => {
  const folder = scratch();
  for (const name of ['a', 'b', 'c'])
    cpSync(fixture('agent/test/fixtures/bundle-v1'), join(folder, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, 'a/manifest.json'), 'utf8'));
  const run = { ...manifest.run, name: 'password=hunter2222', endTime: undefined, outcome: undefined };
  writeFileSync(join(folder, 'b/steps/0000.json'), '{');
  writeFileSync(join(folder, 'c/manifest.json'), JSON.stringify({ ...manifest, run }));
  writeFileSync(join(folder, 'd.jsonl'), line('from a file'));
  writeFileSync(join(folder, 'notes.txt'), 'not traces');
  const { spans, error } = await read(folder);
  expect(spans).toMatchObject([
    { name: 'chat gpt-4o', spanId: '0000000000000001', startTime: 1001, endTime: 1002 },
    { name: 'invoke_agent support', endTime: 1003, resource: { 'service.name': 'support' } },
    { name: 'chat gpt-4o' },
    { endTime: 1002, attributes: { 'spanloom.agent.aborted': true } },
    { name: 'from a file' },
  ]);
  expect(JSON.stringify(spans)).not.toContain('hunter2222');
  expect(error).toMatch(/b: it is not a valid run bundle:\n {2}steps\/0000\.json/);
});

import fs, { appendFileSync, existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { decodeJson } from '@spanloom/testkit/otlp-decode';
import { expect, onTestFinished, test, vi } from 'vitest';
import { captureLog, START, scratchFolder, spanId, start } from '../test-support.ts';
import { file } from './file.ts';
import { stream } from './stream.ts';

const linesOf = (path) => readFileSync(path, 'utf8').trimEnd().split('\n');
const namesIn = (line) => decodeJson(line).map((span) => span.name);

function toFile(name = 'traces.ndjson') {
  const path = join(scratchFolder(), name);
  return { path, ...start(file({ path })) };
}

test('version 1 of the format is written as its fixture, which is OTLP JSON', async () => {
  const fixture = readFileSync(new URL('fixtures/v1.ndjson', import.meta.url), 'utf8');
  const { add, flush, path } = toFile();
  add({
    spanId: spanId(2),
    parentSpanId: spanId(1),
    name: 'charge',
    kind: 'client',
    attributes: { cart: { prices: [3, 1.5] } },
    events: [{ name: 'retry', time: START + 0.5, attributes: {}, droppedAttributesCount: 0 }],
    status: { code: 'error', message: 'declined' },
  });
  add();
  await flush();
  expect(readFileSync(path, 'utf8')).toBe(fixture);
  expect(decodeJson(fixture)).toMatchObject([
    { name: 'charge', resource: { 'spanloom.file.version': 1 } },
    { name: 'work' },
  ]);
});

test('the file and its folder are made on first use, for their owner only, and again after rotation', () => {
  const { add, sink, path, counts } = toFile('new/traces.ndjson');
  add({ name: 'two\nlines' });
  expect(existsSync(path)).toBe(false);
  sink.flushSync();
  expect([statSync(path).mode & 0o777, statSync(join(path, '..')).mode & 0o777]).toEqual([0o600, 0o700]);
  renameSync(path, `${path}.1`);
  add({ name: 'b' });
  sink.flushSync();
  expect([...linesOf(`${path}.1`), ...linesOf(path)].map(namesIn)).toEqual([['two\nlines'], ['b']]);
  expect(counts).toEqual({ delivered: 2 });
});

test('a torn last line does not spoil the next', async () => {
  const { add, flush, path } = toFile();
  appendFileSync(path, '{"resourceSp');
  add();
  await flush();
  const [torn, line] = linesOf(path);
  expect([torn, namesIn(line)]).toEqual(['{"resourceSp', ['work']]);
});

test('a line cut short by a full disk is written again', async () => {
  const log = captureLog();
  const { add, flush, path, counts } = toFile();
  const { writeSync } = fs;
  const spy = vi
    .spyOn(fs, 'writeSync')
    .mockImplementationOnce((descriptor, bytes) => writeSync(descriptor, bytes, 0, 9));
  onTestFinished(() => spy.mockRestore());
  add();
  await flush();
  expect([namesIn(linesOf(path)[1]), counts]).toEqual([['work'], { delivered: 1 }]);
  expect(log[0]).toContain('Free some disk space');
});

test('a path that cannot be written is counted and explained', async () => {
  const log = captureLog();
  const { add, flush, counts } = toFile('');
  add();
  await flush();
  expect([counts, log]).toEqual([{ write_failed: 1 }, [expect.stringContaining('is a folder')]]);
});

test('the path and the stream are required', () => {
  expect(() => file()).toThrow('options.path must be');
  expect(() => stream({})).toThrow('options.stream must be a writable stream');
});

test('a slow stream gets one line at a time, and the rest waits in the bounded queue', async () => {
  captureLog();
  const writes = [];
  const slow = new Writable({ write: (line, _encoding, done) => writes.push({ line, done }) });
  const { add, flush, counts } = start(stream({ stream: slow, maxBatchSize: 1, maxQueueSize: 2 }));
  for (const name of 'abc') add({ name });
  const flushed = flush();
  expect([slow.writableLength, counts]).toEqual([writes[0].line.length, { queue_full: 1 }]);
  writes[0].done();
  await expect.poll(() => writes.length).toBe(2);
  writes[1].done();
  await flushed;
  expect(writes.map(({ line }) => namesIn(line.toString()))).toEqual([['b'], ['c']]);
  expect(counts).toEqual({ delivered: 2, queue_full: 1 });
});

test('a broken stream is counted, and raises nothing in the app', async () => {
  const log = captureLog();
  const error = Object.assign(new Error(), { code: 'EPIPE' });
  const { add, flush, counts } = start(
    stream({ stream: new Writable({ write: (_line, _encoding, done) => done(error) }) }),
  );
  for (let round = 0; round < 2; round++) {
    add();
    await flush();
  }
  expect(counts).toEqual({ write_failed: 2 });
  expect(log[0]).toContain('EPIPE');
});

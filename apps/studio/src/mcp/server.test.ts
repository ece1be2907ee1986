import { Client, InMemoryTransport } from '@modelcontextprotocol/client';
import { expect, onTestFinished, test } from 'vitest';
import { ACTIVE_CHARACTER, HOSTILE, studioWith } from '../../test/cli.ts';
import type { Source } from '../cli/source.ts';
import { StudioClient } from '../client.ts';
import { toOtlpJson } from '../ingest/encode.ts';
import { spanIdOf, spanOf, T0, traceIdOf, VERSION_1 } from '../store/fixtures/records.ts';
import { MAX_ANSWER_LENGTH } from './answer.ts';
import { mcpServer } from './server.ts';

async function connect(source: Source) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: 'test', version: '1' });
  await Promise.all([mcpServer(source).connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
  const called = new Set<string>();
  const call = async (name: string, input: Record<string, unknown> = {}) => {
    called.add(name);
    const { content, isError } = await client.callTool({ name, arguments: input });
    return (isError ? 'FAILED ' : '') + (content[0] as { text: string }).text;
  };
  /** Follows the answers' own directions to the end. */
  const pages = async (name: string, input: Record<string, unknown>) => {
    const texts = [];
    for (let offset: string | undefined = '0'; offset; ) {
      const text = await call(name, { ...input, offset: Number(offset) });
      expect(text.length).toBeLessThanOrEqual(MAX_ANSWER_LENGTH);
      offset = /call again with offset (\d+)\]$/.exec(text)?.[1];
      texts.push(text.replace(/\n\[\d+ more .*\]$/, ''));
    }
    return texts;
  };
  return { client, call, called, pages };
}

test('the official client calls every tool', async () => {
  const queries = [2, 3, 4].map((span) => spanOf(2, span, { name: 'SELECT' }));
  const { url, store } = await studioWith({ ...VERSION_1, spans: [...VERSION_1.spans, ...queries] });
  const studio = new StudioClient(url);
  const { client, call, called } = await connect(studio);
  const firstRow = async (name: string) => (await call(name, { limit: 1 })).split('\n')[1];

  expect(await call('find_traces', { status: 'error' })).toMatch(
    /^TRACE \| .*\n\w{31}2 \| .* \| shop \| work$/,
  );
  const cursor = /cursor (\S+)\]/.exec(await call('find_traces', { limit: 1 }))?.[1];
  expect(await call('find_traces', { cursor })).toContain(traceIdOf(1));
  expect(await call('get_trace', { traceId: traceIdOf(1) })).toContain(
    `\n  ${spanIdOf(2)} +1 ms, 10 ms: chat  [agent]  (small, 30 in, 5 out)`,
  );
  expect(await call('get_span', { traceId: traceIdOf(2), spanId: spanIdOf(1) })).toContain(
    'exception.message: 100%',
  );
  expect(await firstRow('slow_operations')).toMatch(/^GET \/users\/:id \| shop \| 1 \|/);
  expect(await firstRow('busy_operations')).toMatch(/^SELECT \| shop \| 3 \|/);
  expect(await firstRow('failing_operations')).toMatch(/^work \| shop \| 1 \| 1 \(100%\)/);
  expect(await call('failing_operations', { service: 'agent' })).toBe('No failed spans match.');

  const send = () => studio.send('traces', JSON.stringify(toOtlpJson({ spans: [spanOf(3)], logs: [] })[0]));
  expect(await call('pause_recording')).toContain('Recording is paused');
  await send();
  expect(store.totals().traces).toBe(2);
  expect(await call('find_traces')).toContain('Recording is paused');
  expect(await call('resume_recording')).toBe(
    'Recording is on. 2 traces stored; 1 record discarded while paused.',
  );
  await send();
  expect(store.totals().traces).toBe(3);

  expect(new Set((await client.listTools()).tools.map(({ name }) => name))).toEqual(called);
});

test('lastMinutes leaves out older spans', async () => {
  const ago = (minutes: number) => ({ name: `${minutes} ago`, startTime: Date.now() - minutes * 60_000 });
  const { call } = await connect(
    (await studioWith({ spans: [spanOf(1, 1, ago(2)), spanOf(2, 1, ago(90))] })).store,
  );
  for (const tool of ['find_traces', 'slow_operations']) {
    expect((await call(tool, { lastMinutes: 10 })).match(/\d+ ago/g)).toEqual(['2 ago']);
  }
});

test('a large trace and a large span come in bounded pages that leave nothing out', async () => {
  const spans = Array.from({ length: 600 }, (_, index) => spanOf(1, index + 1, { name: HOSTILE }));
  const prompt = 'word 😀 '.repeat(5000);
  const last = spanOf(1, 601, { attributes: { prompt }, status: { code: 'error', message: 'the cause' } });
  const { pages } = await connect((await studioWith({ spans: [...spans, last] })).store);

  const tree = await pages('get_trace', { traceId: last.traceId });
  expect(tree[0]).toMatch(/^Failed: .*the cause$/m);
  expect(tree.join('\n').match(/[\da-f]{16}(?= \+)/g)).toEqual([...spans, last].map(({ spanId }) => spanId));
  expect(tree.join('\n')).not.toMatch(ACTIVE_CHARACTER);
  expect((await pages('get_span', { traceId: last.traceId, spanId: last.spanId })).join('')).toContain(
    prompt,
  );
});

test('the longest list still fits in one answer', async () => {
  const long = 'x'.repeat(500);
  const attributes = { 'llm.model_name': long, 'llm.token_count.prompt': 1e9, 'llm.cost.total': 1000 };
  const rest = { name: long, attributes, resource: { 'service.name': long }, startTime: T0 };
  const spans = Array.from({ length: 51 }, (_, trace) => spanOf(trace + 0x100, 1, rest));
  const { call } = await connect((await studioWith({ spans })).store);
  expect(await call('find_traces', { limit: 50 })).toMatch(/call again with cursor \S+\]$/);
});

test('a failure is a result that names its cause', async () => {
  const { url, store, close } = await studioWith(VERSION_1);
  const { call } = await connect(new StudioClient(url));
  expect(await call('get_trace', { traceId: 'ff' })).toBe(
    'FAILED No trace id starts with ff, or several do.',
  );
  expect(await call('get_span', { traceId: traceIdOf(1), spanId: 'ff' })).toMatch(/^FAILED .*has no span ff/);
  expect(await call('find_traces', { servce: 'shop' })).toMatch(/^FAILED .*servce/);
  expect(await (await connect(store)).call('pause_recording')).toMatch(/^FAILED .*--db/);
  await close();
  expect(await call('find_traces')).toMatch(/^FAILED No Studio is running/);
});

import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { recording } from '../../test/recording.ts';
import { readMessageLog, traceMessageLog } from '../import.ts';

const user = { role: 'user', content: 'Zürich? 🌦' };
const answer = { role: 'assistant', content: 'Rain at noon.' };
const call = (id: string, name: string) => ({
  id,
  type: 'function',
  function: { name, arguments: '{"a":1}' },
});
const asks = { role: 'assistant', content: null, tool_calls: [call('1', 'weather'), call('2', 'time')] };
const results = [
  { role: 'tool', tool_call_id: '2', content: 'noon' },
  { role: 'tool', tool_call_id: '1', content: 'rain' },
];
const chat = [user, asks, ...results, answer];
const responses = [
  user,
  { type: 'reasoning', summary: [] },
  ...asks.tool_calls.map((each) => ({ type: 'function_call', call_id: each.id, ...each.function })),
  ...results.map((each) => ({
    type: 'function_call_output',
    call_id: each.tool_call_id,
    output: each.content,
  })),
  answer,
];
const anthropic = [
  user,
  {
    role: 'assistant',
    content: asks.tool_calls.map((each) => ({
      type: 'tool_use',
      id: each.id,
      name: each.function.name,
      input: { a: 1 },
    })),
  },
  {
    role: 'user',
    content: results.map((each) => ({
      type: 'tool_result',
      tool_use_id: each.tool_call_id,
      content: each.content,
    })),
  },
  answer,
];
const pair = (messages: unknown[], message: unknown, tokens: number) => ({
  request: { model: 'gpt-4o', messages },
  response: { created: 1_700_000_000 + tokens, choices: [{ message }], usage: { prompt_tokens: tokens } },
});
const pairs = [pair([user], asks, 100), pair([user, asks, ...results], answer, 150)];
const lines = (values: unknown[], end = '\n') => values.map((value) => JSON.stringify(value)).join(end);

function stepsOf(log: string | Uint8Array) {
  const events = readMessageLog(log);
  return events.flatMap((event, index) =>
    event.kind === 'step_started' ? { ...event, ...events[index + 1] } : [],
  );
}

const STEPS = [
  { stepKind: 'LLM', inputMessages: [user] },
  { stepKind: 'TOOL', name: 'weather', toolCallId: '1', input: { a: 1 }, output: 'rain' },
  { stepKind: 'TOOL', name: 'time', toolCallId: '2', output: 'noon' },
  { stepKind: 'LLM', outputMessages: [answer] },
];

test.each(
  Object.entries({
    chat: JSON.stringify(chat, null, 2),
    'an object with messages': JSON.stringify({ messages: anthropic }),
    'an object with input': JSON.stringify({ input: responses }),
    'a message a line': lines(anthropic),
    'pairs that carry on': lines(pairs),
    'requests and responses in turn': lines(pairs.flatMap(Object.values)),
    'a byte-order mark, CRLF and blank lines': Buffer.from(`\ufeff\r\n${lines(chat, '\r\n \r\n')}\r\n`),
    'UTF-16LE': Buffer.from(`\ufeff${lines(chat)}`, 'utf16le'),
    'UTF-16BE without a mark': Buffer.from(lines(chat), 'utf16le').swap16(),
  }),
)('reads %s', (_, log) => expect(stepsOf(log)).toMatchObject(STEPS));

test('each fine-tuning line is a run', () => {
  const steps = stepsOf(lines([{ messages: chat }, { messages: chat }]));
  expect(steps).toMatchObject([...STEPS, ...STEPS]);
  expect(new Set(steps.map((step) => step.runId)).size).toBe(2);
});

test('invents no usage, model or duration', () => {
  const events = readMessageLog(JSON.stringify(chat));
  expect(JSON.stringify(events)).not.toMatch(/usage|model|provider|finishReason/);
  expect(new Set(events.map((event) => event.time)).size).toBe(1);
});

test('keeps a call without a result, a failed result and a result without a call', () => {
  const failed = { role: 'user', content: [{ type: 'tool_result', tool_use_id: '1', is_error: true }] };
  expect(
    stepsOf(lines([asks, failed, { role: 'tool', tool_call_id: '9', content: 'x' }])).slice(1),
  ).toMatchObject([
    { error: 'The tool reported an error' },
    { aborted: true },
    { toolCallId: '9', output: 'x' },
  ]);
});

test.each([
  [' \n', 'it is empty'],
  ['[]', 'it holds no messages'],
  [`${lines([user])}\n\n{"role":`, 'line 3: the JSON ends too early'],
  [`{"role":"user"\n${lines([user])}`, 'line 1: the JSON ends too early'],
  ['[\n{"role":"user"},\n{"role": secret}\n]', 'line 3: the JSON is not valid, at column 10.'],
  [JSON.stringify({ messages: [user, { role: 'bot' }] }, null, 2), 'line 8: messages[1].role must be one of'],
  [lines([user, { messages: 3 }]), 'line 2: messages must be an array'],
  [Buffer.from('\n{"role":"user","content":"é"}', 'latin1'), 'line 2: the text is not valid UTF-8'],
  ['['.repeat(5000) + ']'.repeat(5000), 'limit of 100 levels'],
])('names the line and the cause: %#', (log, message) => expect(() => readMessageLog(log)).toThrow(message));

test('refuses a log over the size limit', () => {
  expect(() => readMessageLog(new Uint8Array(64 * 2 ** 20 + 1))).toThrow('64 MiB');
});

test('any damage gives events or an error of our own', async () => {
  const logs = fc.constantFrom(
    ...[chat, responses, anthropic, pairs].map((log) => JSON.stringify(log, null, 1)),
  );
  const cut = fc
    .tuple(logs, fc.nat(900), fc.nat(5), fc.string())
    .map(([log, at, size, put]) => log.slice(0, at) + put + log.slice(at + size));
  const swapped = fc.tuple(logs, fc.nat(30), fc.json()).map(([log, which, put]) => {
    let seen = 0;
    return JSON.stringify(JSON.parse(log), (_, value) => (seen++ === which ? JSON.parse(put) : value));
  });
  await fc.assert(
    fc.property(fc.oneof(cut, swapped, fc.uint8Array()), (log) => {
      let outcome: string | undefined;
      try {
        outcome = readMessageLog(log).at(-1)?.kind;
      } catch (error) {
        outcome = (error as Error).message;
      }
      expect(outcome).toMatch(/^(run_finished$|spanloom: cannot import)/);
    }),
    { numRuns: 500 },
  );
});

test('results find their calls in any order, also when turns share ids', async () => {
  const turn = fc.shuffledSubarray(['a', 'b', '__proto__', 'd'], { minLength: 1 });
  await fc.assert(
    fc.property(fc.array(turn, { minLength: 1 }), (turns) => {
      const log = turns.flatMap((ids, index) => [
        { role: 'assistant', tool_calls: [...ids].sort().map((id) => call(id, `${id}${index}`)) },
        ...ids.map((id) => ({ role: 'tool', tool_call_id: id, content: `${id}${index}` })),
      ]);
      const names = turns.flatMap((ids, index) => [...ids].sort().map((id) => `${id}${index}`));
      const tools = stepsOf(lines(log)).filter((step) => step.stepKind === 'TOOL');
      expect(tools).toMatchObject(names.map((name) => ({ name, output: name })));
    }),
  );
});

test('traces a file, with the usage and the times of the log', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'spanloom-import-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'log.jsonl'), lines(pairs));
  const { tracer, ofKind, only } = recording();
  expect(await traceMessageLog(join(folder, 'log.jsonl'), { tracer })).toHaveLength(1);
  expect(ofKind('LLM').map((span) => span.attributes['gen_ai.usage.input_tokens'])).toEqual([100, 150]);
  expect(ofKind('TOOL').map((span) => span.endTime - span.startTime)).toEqual([0, 0]);
  expect(only('CHAIN')).toMatchObject({ startTime: 1_700_000_100_000, endTime: 1_700_000_150_000 });
});

import { SemanticConventions } from '@arizeai/openinference-semantic-conventions';
import * as otel from '@opentelemetry/semantic-conventions/incubating';
import { traceAgent } from '@spanloom/agent';
import { sensitive, span } from '@spanloom/core';
import { afterEach, expect, test, vi } from 'vitest';
import { recording } from '../../test/recording.ts';
import { RunMapper } from './mapper.ts';

afterEach(() => vi.unstubAllEnvs());

const usage = { inputTokens: 1000, outputTokens: 100 };
const ask = (run, request = {}, details = {}) =>
  run.llm({ model: 'gpt-4o', ...request }, ({ report }) => report({ usage, ...details }));
const sum = (spans, key = 'gen_ai.usage.input_tokens') =>
  spans.reduce((total, { attributes }) => total + (attributes[key] ?? 0), 0);

function everything(options) {
  const { tracer, spans } = recording();
  const messages = [
    {
      role: 'user',
      content: [
        { type: 'text', text: 'teapot' },
        { type: 'text', text: 'b' },
      ],
    },
    { role: 'assistant', content: [{ type: 'tool_use', id: 'c', name: 't', input: {} }] },
    { role: 'user', content: [{ type: 'tool_result', tool_use_id: 'c', content: 'ok' }] },
  ];
  traceAgent('a', { tracer, capture: 'content', sessionId: 's', userId: 'u', ...options }, (run) => {
    ask(
      run,
      { provider: 'openai', messages, temperature: 0, maxOutputTokens: 5, tools: [{ name: 't' }] },
      { output: 'hi', timeToFirstTokenMs: 5 },
    );
    run.tool({ name: 't', id: 'c' }, { q: 'teapot' }, () => 1);
    for (const kind of ['RETRIEVER', 'RERANKER'])
      run.step(kind, { input: 'teapot' }, ({ report }) =>
        report({ documents: [{ id: 1, content: 'd', score: 1, metadata: {} }] }),
      );
  });
  return spans
    .flatMap(({ attributes }) => Object.entries(attributes))
    .filter(([key]) => !key.startsWith('spanloom.'));
}

test.each([
  ['openinference', SemanticConventions, 'llm.input_messages.2.message.tool_call_id'],
  ['gen_ai', otel, 'gen_ai.request.max_tokens'],
])('every key of %s is a published one', (conventions, published, example) => {
  const keys = everything({ conventions }).map(([key]) => key);
  const known = new Set(Object.values(published));
  expect(keys).toContain(example);
  expect(keys.flatMap((key) => key.split(/\.\d+\./)).filter((part) => !known.has(part))).toEqual([]);
});

test('hidden inputs are hidden in both conventions', () => {
  expect(JSON.stringify(everything({}))).toContain('teapot');
  vi.stubEnv('OPENINFERENCE_HIDE_INPUTS', 'true');
  expect(JSON.stringify(everything({}))).not.toContain('teapot');
});

test('cost comes from the name or from an override, and the total has its own keys', () => {
  const { tracer, ofKind, only, spans } = recording();
  traceAgent('a', { tracer, prices: { mine: { input: 1, output: 10 } } }, (run) => {
    for (const model of ['gpt-4o', 'mine', 'unheard-of']) ask(run, { model });
  });
  expect(ofKind('LLM').map(({ attributes }) => attributes['llm.cost.total'])).toEqual([
    expect.closeTo(0.0035, 8),
    0.002,
    undefined,
  ]);
  expect(only('CHAIN').attributes['spanloom.agent.cost_usd']).toBeCloseTo(0.0055, 8);
  expect([sum(spans), sum(spans, 'spanloom.agent.input_tokens')]).toEqual([3000, 3000]);
});

test.each([
  { choices: [], usage: { prompt_tokens: 1000, prompt_tokens_details: { cached_tokens: 900 } } },
  {
    type: 'message',
    role: 'assistant',
    content: [],
    usage: { input_tokens: 100, cache_read_input_tokens: 900 },
  },
])('cached tokens are part of the input %#', (reply) => {
  const { tracer, spans } = recording();
  traceAgent('a', { tracer }, (run) => run.llm({ model: 'm' }, () => reply));
  expect([sum(spans), sum(spans, 'gen_ai.usage.cache_read.input_tokens')]).toEqual([1000, 900]);
});

test('a run that needed a retry is a warning, and no error', () => {
  const { tracer, only } = recording();
  traceAgent('a', { tracer, slowMs: 0 }, (run) => ask(run, {}, { retry: true }));
  expect(only('CHAIN')).toMatchObject({
    status: { code: 'unset' },
    attributes: {
      'spanloom.agent.outcome': 'warning',
      'spanloom.agent.retries': 1,
      'spanloom.agent.slow': true,
    },
  });
});

test('a long conversation keeps its counts, its first message and its last', () => {
  const { tracer, only } = recording();
  const messages = Array.from({ length: 500 }, (_, index) => ({ role: 'user', content: `m${index}` }));
  traceAgent('a', { tracer, capture: 'content' }, (run) => ask(run, { messages }));
  expect(only('LLM')).toMatchObject({
    droppedAttributesCount: 0,
    attributes: {
      'llm.token_count.total': 1100,
      'llm.input_messages.0.message.content': 'm0',
      'llm.input_messages.19.message.content': 'm499',
    },
  });
});

test('capture starts from the environment, and changes during the run', () => {
  vi.stubEnv('SPANLOOM_CAPTURE', 'off');
  const { tracer, ofKind } = recording();
  traceAgent('a', { tracer }, (run) => {
    run.tool('t', 'unseen', () => run.setCapture('content'));
    run.tool('t', 'kept', () => {});
    run.tool('t', 'dropped', () => run.setCapture('metadata'));
  });
  expect(ofKind('TOOL').map(({ attributes }) => attributes['input.value'])).toEqual(['kept', undefined]);
});

test("a secret in a tool's input is removed from the spans beneath it", () => {
  const { tracer, spans } = recording();
  traceAgent('a', { tracer, capture: 'content' }, (run) =>
    run.tool('t', { word: sensitive('plum-orchard-77') }, () =>
      span('s', { attributes: { note: 'is plum-orchard-77' } }, () => {}),
    ),
  );
  expect(spans).toHaveLength(3);
  expect(JSON.stringify(spans)).not.toContain('plum-orchard');
});

function seeOnTheWire() {
  const wire = new RunMapper('', {}, 'fetch');
  wire.handle({ kind: 'step_started', stepId: '1', stepKind: 'LLM', model: 'gpt-4o', standalone: true });
  wire.handle({ kind: 'step_finished', stepId: '1', usage });
}

test('a call that two sources see is one span, and one that only the wire sees joins the run', () => {
  const { tracer, ofKind, spans } = recording();
  traceAgent('a', { tracer }, (run) => {
    run.llm({ model: 'gpt-4o' }, () => span('own', seeOnTheWire));
    run.tool('t', {}, seeOnTheWire);
  });
  expect([ofKind('LLM').length, sum(spans), sum(spans, 'spanloom.agent.input_tokens')]).toEqual([
    2, 2000, 2000,
  ]);
});

test('a call that its framework cannot wrap is counted once', () => {
  const { tracer, only } = recording();
  const framework = new RunMapper('a', { tracer }, 'events');
  framework.handle({ kind: 'step_started', stepId: '1', stepKind: 'LLM', model: 'gpt-4o' });
  seeOnTheWire();
  framework.close({});
  expect(only('LLM').attributes['llm.token_count.prompt']).toBe(1000);
});

test('tools that finish in reverse order keep their own ids, arguments and results', async () => {
  const { tracer, ofKind, only } = recording();
  await traceAgent('a', { tracer, capture: 'content' }, async (run) => {
    const slow = Promise.withResolvers();
    const first = run.tool({ name: 'a', id: '1' }, { n: 1 }, () => slow.promise);
    await run.tool({ name: 'b', id: '2' }, { n: 2 }, async () => 'two');
    slow.resolve('one');
    await first;
  });
  const { spanId } = only('CHAIN');
  expect(
    ofKind('TOOL').map(({ parentSpanId, attributes: a }) => [
      parentSpanId,
      a['tool.id'],
      a['input.value'],
      a['output.value'],
    ]),
  ).toEqual([
    [spanId, '2', '{"n":2}', 'two'],
    [spanId, '1', '{"n":1}', 'one'],
  ]);
});

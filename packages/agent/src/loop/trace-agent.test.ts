import { traceAgent } from '@spanloom/agent';
import { span } from '@spanloom/core';
import { expect, test, vi } from 'vitest';
import { recording } from '../../test/recording.ts';

test('work nests in its step, and results and errors pass through', async () => {
  const { tracer, parentOf, only, ofKind } = recording();
  const error = new RangeError('no');
  const result = await tracer.span('request', () =>
    traceAgent('boss', async (run) => {
      await expect(run.tool('broken', {}, () => Promise.reject(error))).rejects.toBe(error);
      return run.tool({ name: 'outer', id: 'call_1' }, {}, async () => {
        await Promise.resolve();
        return span('own', () => run.llm({ model: 'm' }, () => traceAgent('worker', () => 42)));
      });
    }),
  );
  expect(result).toBe(42);
  expect(
    ['invoke_agent worker', 'chat m', 'own', 'execute_tool outer', 'invoke_agent boss'].map(parentOf),
  ).toEqual(['chat m', 'own', 'execute_tool outer', 'invoke_agent boss', 'request']);
  expect(ofKind('TOOL').map(({ attributes }) => attributes['error.type'] ?? attributes['tool.id'])).toEqual([
    'RangeError',
    'call_1',
  ]);
  expect(only('LLM').attributes['llm.token_count.total']).toBeUndefined();
});

test('a call reports what its reply does not tell', () => {
  const { tracer, only } = recording();
  traceAgent('a', { tracer }, (run) =>
    run.llm({ model: 'llama', provider: 'ollama' }, ({ report }) => {
      report({ usage: { inputTokens: 7 } });
      report({ usage: { outputTokens: 2 }, finishReason: 'length' });
      return { choices: [{ finish_reason: 'stop' }] };
    }),
  );
  expect(only('LLM').attributes).toMatchObject({
    'llm.provider': 'ollama',
    'llm.token_count.total': 9,
    'llm.finish_reason': 'length',
  });
});

test('an abort while a tool runs ends the run and the tool, as aborted', async () => {
  const { tracer, spans } = recording();
  const result = traceAgent('a', { tracer }, async (run) => {
    run.tool('slow', {}, () => new Promise(() => {}));
    AbortSignal.abort().throwIfAborted();
  });
  await expect(result).rejects.toMatchObject({ name: 'AbortError' });
  expect(spans.map(({ attributes }) => attributes['spanloom.agent.aborted'])).toEqual([true, true]);
});

test('a lazy query runs once, in its step', async () => {
  const { tracer, parentOf } = recording();
  // biome-ignore lint/suspicious/noThenProperty: a query builder is a thenable
  const query = { then: (resolve) => resolve(span('select', execute)) };
  const execute = vi.fn(() => 'rows');
  expect(await traceAgent('a', { tracer }, async (run) => await run.tool('db', {}, () => query))).toBe(
    'rows',
  );
  expect(execute).toHaveBeenCalledOnce();
  expect(parentOf('select')).toBe('execute_tool db');
});

test("a generator's run lasts as long as the generator", async () => {
  const { tracer, parentOf, spans } = recording();
  const answers = traceAgent('a', { tracer }, async function* (run) {
    yield span('own', () => 1);
    yield run.tool('t', {}, () => 2);
  });
  expect(await Array.fromAsync(answers)).toEqual([1, 2]);
  expect(['own', 'execute_tool t'].map(parentOf)).toEqual(['invoke_agent a', 'invoke_agent a']);
  expect(spans).toHaveLength(3);
});

test('a step after the end is still recorded', () => {
  const { tracer, only } = recording();
  traceAgent('a', { tracer }, (run) => run).tool('late', {}, () => {});
  expect(only('TOOL').name).toBe('execute_tool late');
});

const converse = (run) => {
  const image = Buffer.alloc(3_000_000);
  const content = ['What is this?', image, `data:image/png;base64,${image.toString('base64')}`];
  const call = { function: { arguments: '{"password":"hunter2"}' } };
  run.llm({ model: 'm', messages: [{ role: 'user', content }, call] }, () => 'A teapot');
  return run.tool('login', { user: 'teapot fan', password: 'hunter2' }, () => 'Welcome');
};

test.each([
  ['off', 0],
  [undefined, 3],
])('capture %s records %i spans and no content', (capture, count) => {
  const { tracer, spans } = recording();
  expect(traceAgent('a', { tracer, capture }, converse)).toBe('Welcome');
  expect(spans).toHaveLength(count);
  expect(JSON.stringify(spans)).not.toMatch(/teapot|Welcome|What is/);
});

test.each(['content', 'full'])('capture %s keeps the text, without media or secrets', (capture) => {
  const { tracer, spans, only } = recording();
  traceAgent('a', { tracer, capture }, converse);
  const { attributes } = only('LLM');
  expect(JSON.parse(attributes['input.value'])[0].content).toEqual([
    'What is this?',
    '[binary, 3000000 bytes]',
    '[image/png, 3000000 bytes]',
  ]);
  expect(attributes['output.value']).toBe('A teapot');
  expect(JSON.parse(only('TOOL').attributes['input.value'])).toEqual({
    user: 'teapot fan',
    password: '[REDACTED]',
  });
  expect(JSON.stringify(spans)).not.toContain('hunter2');
});

test('set-up names what is wrong', () => {
  expect(() => traceAgent('a', { captur: 'off' }, () => {})).toThrow('Did you mean "capture"?');
  expect(() => traceAgent('a', {})).toThrow('work must be a function');
});

import { createRequire } from 'node:module';
import { createTracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { expect, test } from 'vitest';
import { traceAgent } from '../index.ts';

const require = createRequire(import.meta.url);
const areLoaded = () => require.resolve('@pydantic/genai-prices') in require.cache;

test('the list prices load for the first call that needs them, which has its cost', async () => {
  const emitter = memory();
  const tracer = createTracer({ emitters: [emitter] });
  const reply = { choices: [], usage: { prompt_tokens: 1_000_000, completion_tokens: 0 } };
  const call = (model: string, prices?: Record<string, { input: number; output: number }>) =>
    traceAgent('support', { tracer, prices }, (run) => run.llm({ model }, async () => reply));

  await call('own', { own: { input: 7, output: 7 } });
  expect(areLoaded()).toBe(false);
  await call('gpt-4o');
  expect(areLoaded()).toBe(true);
  expect(emitter.spans.flatMap(({ attributes }) => attributes['llm.cost.total'] ?? [])).toEqual([7, 2.5]);
});

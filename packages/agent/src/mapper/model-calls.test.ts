import { traceAgent } from '@spanloom/agent';
import { shared } from '@spanloom/core/adapter';
import type { ModelCallReport } from '@spanloom/core/signals';
import { ALL_AND_NONE, watched } from '@spanloom/testkit/watched';
import { describe, expect, onTestFinished, test } from 'vitest';
import { RunMapper } from './mapper.ts';

const usage = { inputTokens: 1000, outputTokens: 100 };
const prices = { small: { input: 2, output: 10 } };
const ask = (run, details = {}) =>
  run.llm({ model: 'small', provider: 'acme' }, ({ report }) => report({ usage, ...details }));

function listen(listener: (call: ModelCallReport) => void) {
  const listeners = shared('model calls', () => new Set<typeof listener>());
  listeners.add(listener);
  onTestFinished(() => void listeners.delete(listener));
}

function heardCalls(): ModelCallReport[] {
  const calls: ModelCallReport[] = [];
  listen((call) => calls.push(call));
  return calls;
}

describe.each(ALL_AND_NONE)('at a sampling ratio of %d', (ratio) => {
  test('a model call is reported with its tokens and cost, and every step is watched', async () => {
    const { ended } = watched(ratio);
    const calls = heardCalls();
    const failure = new RangeError('overloaded');
    const run = traceAgent('support', { prices }, async (run) => {
      ask(run, { responseModel: 'small-2', timeToFirstTokenMs: 5 });
      await run.tool('search', {}, () => Promise.reject(failure)).catch(() => {});
      await run.llm({ model: 'small' }, () => Promise.reject(failure));
    });
    await expect(run).rejects.toBe(failure);
    expect(calls).toMatchObject([
      {
        ...usage,
        operation: 'chat',
        provider: 'acme',
        model: 'small',
        responseModel: 'small-2',
        cost: expect.closeTo(0.003, 9),
        timeToFirstTokenMs: 5,
        errorType: undefined,
      },
      { model: 'small', inputTokens: undefined, cost: undefined, errorType: 'RangeError' },
    ]);
    expect(ended).toEqual([
      'client chat small',
      'internal execute_tool search failed',
      'client chat small failed',
      'internal invoke_agent support failed',
    ]);
  });

  test('a response that is seen twice is reported once', () => {
    watched(ratio);
    const calls = heardCalls();
    traceAgent('support', (run) => {
      for (const responseId of ['first', 'first', 'second']) ask(run, { responseId });
    });
    expect(calls).toHaveLength(2);
  });

  test("a call lasts as long as its events say, and a listener's failure stays its own", () => {
    watched(ratio);
    listen(() => {
      throw new Error('broken listener');
    });
    const calls = heardCalls();
    const mapper = new RunMapper('indexer', {});
    const step = { runId: 'r', stepId: 's' };
    mapper.handle({ kind: 'run_started', runId: 'r', time: 1000 });
    mapper.handle({ kind: 'step_started', ...step, stepKind: 'EMBEDDING', model: 'tiny', time: 1000 });
    mapper.handle({ kind: 'step_finished', ...step, usage: { inputTokens: 7 }, time: 1250 });
    mapper.handle({ kind: 'run_finished', runId: 'r', time: 1300 });
    expect(calls).toMatchObject([{ operation: 'embeddings', inputTokens: 7, durationMs: 250 }]);
  });
});

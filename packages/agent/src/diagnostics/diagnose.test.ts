import { describe, expect, test } from 'vitest';
import { recording } from '../../test/recording.ts';
import { type DiagnosticRule, type DiagnosticsOptions, diagnose, traceAgent } from '../index.ts';
import type { RunRecord, StepRecord } from '../record.ts';

type Draft = Partial<StepRecord> & { ms?: number };

const tool = (inputHash: string, rest?: Draft): Draft => ({
  kind: 'TOOL',
  name: 'search',
  inputHash,
  ...rest,
});
const llm = (rest?: Draft): Draft => ({ kind: 'LLM', model: 'gpt-4o', ...rest });
const times = (length: number, draft: (index: number) => Draft | Draft[]) =>
  Array.from({ length }, (_, index) => draft(index)).flat();
const reading = (inputTokens: number) => llm({ usage: { inputTokens } });
const writing = (outputTokens: number, ms: number) => llm({ usage: { outputTokens }, ms });

function findings(drafts: Draft[], options?: DiagnosticsOptions, retries = 0) {
  let time = 0;
  const steps = drafts.map(({ ms = 100, ...draft }, index) => {
    time += ms;
    return {
      index,
      stepId: `s${index}`,
      startTime: time - ms,
      endTime: time,
      status: 'ok',
      usage: {},
      ...draft,
    };
  });
  return diagnose({ retries, stepCount: steps.length } as RunRecord, steps as StepRecord[], options);
}

describe('built-in rules', () => {
  test.each<[string, Draft[], string, DiagnosticsOptions]>([
    [
      'repeated_tool_call',
      times(4, () => [llm(), tool('a')]),
      'called 4 times',
      { repeatedToolCall: { count: 5 } },
    ],
    [
      'repeated_tool_call',
      [tool('b'), ...times(3, () => [tool('a'), tool('b')])],
      '3 times',
      { repeatedToolCall: false },
    ],
    ['retry_storm', times(7, () => llm({ status: 'error' })), '6 retries', { retryStorm: { count: 7 } }],
    [
      'retry_storm',
      times(5, () => [llm(), llm({ retry: true })]),
      '5 retries',
      { retryStorm: { withinSteps: 8 } },
    ],
    ['truncated_answer', [llm({ finishReason: 'length' })], 'cut off', { truncatedAnswer: false }],
    ['truncated_answer', [llm({ finishReason: 'MAX_TOKENS' })], 'cut off', { truncatedAnswer: false }],
    [
      'context_growth',
      times(10, (i) => reading((i + 1) * 10_000)),
      'from 10000 to 100000',
      { contextGrowth: { calls: 11 } },
    ],
    [
      'slow_step',
      [tool('a', { ms: 40_000 }), tool('b'), tool('c')],
      '40000 ms',
      { slowStep: { minMs: 50_000 } },
    ],
  ])('%s is found, and follows its option', (rule, steps, message, option) => {
    expect(findings(steps)[0]).toMatchObject({ rule, message: expect.stringContaining(message) });
    expect(findings(steps, option)).toEqual([]);
  });

  test.each<[string, Draft[]]>([
    ['tests run again after each edit', times(9, (i) => [llm(), tool(`edit ${i}`), tool('test')])],
    ['tools with unknown input', times(9, () => ({ kind: 'TOOL', name: 'search' }))],
    ['a retry now and then', times(300, (i) => llm({ retry: i % 30 === 0 }))],
    ['parallel failures', times(9, () => llm({ status: 'error', startTime: 0, endTime: 50 }))],
    ['ordinary growth', times(40, (i) => reading(1000 + i * 800))],
    ['a large document and short turns', times(20, (i) => reading(150_000 + i * 100))],
    ['compaction', times(40, (i) => reading(20_000 + (i % 8) * 15_000))],
    ['a long final answer', [writing(20, 900), writing(25, 1000), writing(3000, 45_000)]],
    ['a tool that is always slow', times(4, (i) => tool(`${i}`, { ms: 60_000 }))],
  ])('no alarm for %s', (_, steps) => expect(findings(steps)).toEqual([]));

  test('retries without steps count', () => {
    expect(findings([llm()], {}, 6)).toMatchObject([{ rule: 'retry_storm' }]);
  });

  test('findings and their step ids are limited', () => {
    const found = findings(times(500, () => [llm({ finishReason: 'length' }), tool('a')]));
    expect(found.map(({ stepIds }) => stepIds.length)).toEqual([20, ...Array(10).fill(1)]);
  });
});

test('a rule that throws, rejects or changes a step harms no other', () => {
  const fail = () => {
    throw new Error('broken');
  };
  const rules: DiagnosticRule[] = [
    { name: 'at start', watch: fail },
    { name: 'later', watch: () => ({ step: fail, finish: fail }) },
    { name: 'async', watch: () => ({ step: async () => fail() }) },
    {
      name: 'meddles',
      watch: () => ({ step: (step) => void Object.assign(step.usage, { inputTokens: 0 }) }),
    },
    {
      name: 'mine',
      watch: (report) => ({ step: (step) => report(`${step.usage.inputTokens}`, [step.stepId]) }),
    },
  ];
  expect(findings([reading(7)], { rules })).toEqual([
    { rule: 'mine', severity: 'warning', message: '7', stepIds: ['s0'] },
  ]);
});

test('a bad threshold is named', () => {
  expect(() => findings([], { retryStorm: { count: 0 } })).toThrow('options.retryStorm.count must be');
});

test.each([
  [undefined, 1],
  [false, 0],
])('a live run with diagnostics %s has %i findings, without argument text', async (diagnostics, count) => {
  const { tracer, only } = recording();
  await traceAgent('support', { tracer, diagnostics, capture: 'content' }, async (run) => {
    for (let i = 0; i < 3; i++) await run.tool('search', { query: 'private words' }, () => 1);
  });
  await tracer.flush();
  const events = only('CHAIN').events.filter(({ name }) => name === 'spanloom.agent.finding');
  expect(events).toHaveLength(count);
  expect(JSON.stringify(events)).not.toContain('private');
});

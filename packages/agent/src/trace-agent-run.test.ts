import { traceAgentRun } from '@spanloom/agent';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { recording } from '../test/recording.ts';

function listen(options) {
  let handler: (event) => void;
  const unsubscribe = vi.fn();
  const dispose = traceAgentRun((given) => {
    handler = given;
    return unsubscribe;
  }, options);
  return { dispose, unsubscribe, emit: (...events) => events.map((event) => handler(event)) };
}

const state = (phase, inputTokens = 0, outputTokens = 0, runId = 'r1') => ({
  runId,
  sessionId: 's1',
  model: 'opus',
  phase,
  usageTotal: { inputTokens, outputTokens },
});
const snapshot = (...args) => ({ kind: 'snapshot', snapshot: state(...args) });
const tokens = ({ attributes }) => [
  attributes['gen_ai.usage.input_tokens'],
  attributes['gen_ai.usage.output_tokens'],
];

test('phases become model calls with their own usage, and parallel tools become siblings', () => {
  const { tracer, spans, ofKind, only } = recording();
  const { emit } = listen({ tracer, name: 'support', capture: 'content' });
  emit(
    snapshot('idle'),
    snapshot('invoking'),
    snapshot('invoking'),
    { kind: 'thinking_delta', delta: 'hm' },
    snapshot('streaming', 100),
    { kind: 'text_delta', delta: 'a' },
    { kind: 'text_delta', delta: 'b' },
    snapshot('dispatching', 100, 10),
    { kind: 'tool_started', id: 'a', name: 'read' },
    { kind: 'tool_started', id: 'b', name: 'write' },
    { kind: 'tool_finished', id: 'b', outcome: { output: 'denied', isError: true } },
    { kind: 'tool_finished', id: 'a', outcome: { output: 'text', isError: false } },
    snapshot('invoking', 100, 10),
    { kind: 'settled', snapshot: state('settled', 250, 30) },
    { kind: 'settled', snapshot: state('settled', 250, 30) },
    { kind: 'tool_started', id: 'late', name: 'late' },
  );
  const run = only('CHAIN');
  expect(spans.filter((span) => span.parentSpanId === run.spanId)).toHaveLength(4);
  expect(ofKind('LLM').map(tokens)).toEqual([
    [100, 10],
    [150, 20],
  ]);
  expect(ofKind('LLM')[0].attributes).toMatchObject({ 'stream.text_deltas': 2, 'stream.thinking_deltas': 1 });
  expect(tokens(run)).toEqual([undefined, undefined]);
  expect(run.attributes).toMatchObject({ 'session.id': 's1', 'spanloom.agent.input_tokens': 250 });
  expect(
    ofKind('TOOL').map(({ name, status, attributes }) => [
      name,
      status.code,
      attributes['tool.id'],
      attributes['output.value'],
    ]),
  ).toEqual([
    ['execute_tool write', 'error', 'b', 'denied'],
    ['execute_tool read', 'unset', 'a', 'text'],
  ]);
});

test("an agent's next prompt counts only its own tokens, whether or not the total resets", () => {
  const { tracer, ofKind } = recording();
  const { emit } = listen({ tracer });
  emit(snapshot('invoking'), { kind: 'settled', snapshot: state('settled', 100, 10) });
  emit(snapshot('invoking', 100, 10), { kind: 'settled', snapshot: state('settled', 130, 15) });
  emit(snapshot('invoking', 130, 15), { kind: 'settled', snapshot: state('settled', 7, 2) });
  expect(ofKind('LLM').flatMap(tokens)).toEqual([100, 10, 30, 5, 7, 2]);
});

test('a fault fails the run and its model call; an abort only marks them', () => {
  const { tracer, spans } = recording();
  const { emit } = listen({ tracer });
  emit(snapshot('invoking'), { kind: 'faulted', error: { kind: 'model_failed', message: 'overloaded' } });
  emit(snapshot('invoking', 0, 0, 'r2'), { kind: 'faulted', error: { kind: 'aborted', message: 'stop' } });
  const failed = ['overloaded', 'model_failed', undefined];
  const aborted = [undefined, undefined, true];
  expect(
    spans.map(({ status, attributes }) => [
      status.message,
      attributes['error.type'],
      attributes['spanloom.agent.aborted'],
    ]),
  ).toEqual([failed, failed, aborted, aborted]);
});

test('ids nest steps and runs, and only model calls carry usage', () => {
  const { tracer, parentOf, only } = recording();
  const { emit, dispose, unsubscribe } = listen({ tracer });
  emit(
    { kind: 'run_started', runId: 'a', name: 'boss' },
    { kind: 'step_started', stepId: '1', stepKind: 'TOOL', name: 'delegate' },
    { kind: 'run_started', runId: 'b', name: 'worker', parentRunId: 'a', parentStepId: '1' },
    { kind: 'step_started', runId: 'b', stepId: '2', stepKind: 'RETRIEVER', name: 'docs' },
    { kind: 'step_started', stepId: '3', parentStepId: '2', stepKind: 'RERANKER', usage: { inputTokens: 5 } },
    { kind: 'step_finished', stepId: '1' },
  );
  expect(only('TOOL').attributes['spanloom.agent.aborted']).toBeUndefined();
  dispose();
  dispose();
  emit({ kind: 'run_started', runId: 'too late' });
  expect(unsubscribe).toHaveBeenCalledOnce();
  expect(['invoke_agent worker', 'retrieval docs', 'reranker'].map(parentOf)).toEqual([
    'execute_tool delegate',
    'invoke_agent worker',
    'retrieval docs',
  ]);
  expect(only('RERANKER').attributes).toEqual({
    'openinference.span.kind': 'RERANKER',
    'spanloom.agent.aborted': true,
  });
});

test('a run joins the request that subscribed, though its events come from elsewhere', async () => {
  const { tracer, parentOf } = recording();
  const done = Promise.withResolvers();
  let source: ReturnType<typeof listen>;
  const request = tracer.span('request', () => {
    source = listen();
    return done.promise;
  });
  source.emit(snapshot('invoking'), { kind: 'settled' });
  done.resolve();
  await request;
  expect(parentOf('invoke_agent agent')).toBe('request');
});

test.each([
  ['ends', undefined],
  ['throws', 'connection lost'],
])('an async iterable that %s leaves nothing open', async (_, message) => {
  const { tracer, only } = recording();
  async function* events() {
    yield snapshot('invoking');
    if (message) throw new Error(message);
  }
  traceAgentRun(events(), { tracer });
  await vi.waitFor(() => expect(only('CHAIN').status.message).toBe(message));
});

test('the oldest step gives way when too many are open', () => {
  const { tracer, spans } = recording();
  const { emit, dispose } = listen({ tracer });
  for (let id = 0; id <= 1000; id++) emit({ kind: 'tool_started', id: `${id}`, name: `t${id}` });
  expect(spans.map((span) => span.name)).toEqual(['execute_tool t0']);
  dispose();
});

test('whatever the events, each span that opens closes exactly once', async () => {
  const { tracer } = recording();
  const opened = [];
  const closed = [];
  tracer.addSpanListener({
    open: (span) => opened.push(span.spanId),
    close: (span) => closed.push(span.spanId),
  });
  const hostile = () => new Proxy({}, { get: () => expect.unreachable() });
  const junk = fc.oneof(
    fc.anything({ maxDepth: 1 }),
    fc.constant(0).map(() => ({ usageTotal: hostile() })),
  );
  const mostly = (...values) =>
    fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...values) }, { weight: 1, arbitrary: junk });
  const id = mostly('a', 'b', undefined);
  const event = fc.record({
    kind: mostly(
      ...'run_started run_finished step_started step_updated step_finished text_delta'.split(' '),
      ...'retry handoff compaction capture_changed attachment annotation'.split(' '),
      ...'snapshot tool_started tool_finished settled faulted'.split(' '),
    ),
    ...{ id, runId: id, stepId: id, parentStepId: id, parentRunId: id },
    ...{ usage: junk, input: junk, output: junk, error: junk, outcome: junk },
    ...{ time: junk, documents: junk, parameters: junk, inputMessages: junk, responseId: id },
    standalone: fc.boolean(),
    capture: mostly('off', 'content'),
    stepKind: mostly('LLM', 'TOOL'),
    snapshot: mostly(state('invoking'), state('streaming', 5), state('dispatching', 9, 1, 'a')),
  });
  vi.spyOn(console, 'error').mockImplementation(() => {});
  await fc.assert(
    fc.property(fc.array(fc.oneof(event, event, junk), { maxLength: 30, size: 'max' }), (events) => {
      const { emit, dispose } = listen({ tracer, capture: 'content' });
      emit(...events);
      dispose();
      expect(closed.toSorted()).toEqual(opened.toSorted());
    }),
  );
  expect(opened.length).toBeGreaterThan(100);
});

test('set-up names what is wrong', () => {
  expect(() => traceAgentRun({})).toThrow('source must be a subscribe function or an async iterable');
  expect(() => traceAgentRun(() => {}, { capture: 'all' })).toThrow("options.capture must be one of 'off'");
});

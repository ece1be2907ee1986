import { EventSchema } from '@ag-ui/core/schemas';
import { from, Subject, tap } from 'rxjs';
import { expect, test } from 'vitest';
import { ANSWER, expectConversation, MODEL, SCRIPT, TOOL_CALLS } from '../../../test/conversation.ts';
import { recording } from '../../../test/recording.ts';
import { agUiObserver, traceAgUi } from '../../ag-ui.ts';

const valid = (...events) => events.map((event) => EventSchema.parse(event));
const started = { type: 'RUN_STARTED', threadId: 'thread', runId: 'run' };
const finished = { ...started, type: 'RUN_FINISHED' };
const toolStart = { type: 'TOOL_CALL_START', toolCallId: 'call', toolCallName: 'search' };
const args = (cut) =>
  TOOL_CALLS.map(({ id, input }) => ({
    type: 'TOOL_CALL_ARGS',
    toolCallId: id,
    delta: cut(JSON.stringify(input)),
  }));

const conversation = valid(
  started,
  ...TOOL_CALLS.map(({ id, name }) => ({ ...toolStart, toolCallId: id, toolCallName: name })),
  ...args((json) => json.slice(0, 5)),
  ...args((json) => json.slice(5)),
  ...TOOL_CALLS.map(({ id }) => ({ type: 'TOOL_CALL_END', toolCallId: id })),
  ...TOOL_CALLS.toReversed().map(({ id, output }) => ({
    type: 'TOOL_CALL_RESULT',
    messageId: id,
    toolCallId: id,
    content: output,
  })),
  { type: 'TEXT_MESSAGE_CHUNK', messageId: 'answer', delta: ANSWER.slice(0, 5) },
  { type: 'TEXT_MESSAGE_CHUNK', delta: ANSWER.slice(5) },
  {
    ...finished,
    usage: SCRIPT.map(({ usage: { cacheReadTokens, ...usage } }) => ({
      provider: 'openai',
      model: MODEL,
      cachedInputTokens: cacheReadTokens,
      ...usage,
    })),
  },
);

function push(events, options = {}) {
  const recorded = recording();
  const observer = agUiObserver({ tracer: recorded.tracer, ...options });
  for (const event of events) observer.next(event);
  return recorded;
}

async function* iterate(events, error?) {
  yield* events;
  if (error) throw error;
}

test.each(
  Object.entries({
    observable: (options) => from(conversation).subscribe(agUiObserver(options)),
    iterable: async (options) =>
      expect(await Array.fromAsync(traceAgUi(iterate(conversation), options))).toEqual(conversation),
  }),
)('records the conversation from an %s, and no content', async (_, play) => {
  const { tracer, spans, only } = recording();
  await play({ tracer });
  expectConversation(spans, { run: true, tools: true, modelCalls: 1 });
  expect(only('CHAIN').attributes['session.id']).toBe('thread');
  expect(JSON.stringify(spans)).not.toContain('Paris');
});

test('joins the fragments of arguments and of the answer', () => {
  const { ofKind, only } = push(conversation, { capture: 'content' });
  expect(
    ofKind('TOOL').map(({ attributes }) => [attributes['input.value'], attributes['output.value']]),
  ).toEqual(TOOL_CALLS.toReversed().map(({ input, output }) => [JSON.stringify(input), output]));
  expect(only('CHAIN').attributes['output.value']).toBe(ANSWER);
});

test('ends a chunked tool call that is left to the client', () => {
  const chunks = [
    { ...toolStart, type: 'TOOL_CALL_CHUNK', delta: '{"a"' },
    { type: 'TOOL_CALL_CHUNK', delta: ':1}' },
  ];
  const { attributes } = push(valid(started, ...chunks, finished), { capture: 'content' }).only('TOOL');
  expect(attributes['input.value']).toBe('{"a":1}');
  expect(attributes).not.toHaveProperty(['spanloom.agent.aborted']);
});

test('nests steps, tools and sub-agents', () => {
  const { parentOf, only } = push(
    valid(
      started,
      { type: 'STEP_STARTED', stepName: 'plan' },
      toolStart,
      { type: 'SUBAGENT_STARTED', subagentRunId: 'sub', name: 'researcher', parentToolCallId: 'call' },
      { ...toolStart, toolCallId: 'inner', toolCallName: 'read', subagentRunId: 'sub' },
      { type: 'SUBAGENT_ERROR', subagentRunId: 'sub', message: 'Lost' },
      finished,
    ),
  );
  expect(parentOf('execute_tool read')).toBe('invoke_agent researcher');
  expect(parentOf('invoke_agent researcher')).toBe('execute_tool search');
  expect(parentOf('execute_tool search')).toContain('plan');
  expect(only('AGENT').status).toMatchObject({ code: 'error', message: 'Lost' });
});

test("keeps a failed run's usage, on one span for each model", () => {
  const usage = [
    { model: 'a', inputTokens: 1 },
    { model: 'b', inputTokens: 2 },
  ];
  const { ofKind, only } = push(valid(started, { type: 'RUN_ERROR', message: 'Down', usage }));
  expect(ofKind('LLM').map((span) => span.attributes['llm.token_count.prompt'])).toEqual([1, 2]);
  expect(only('CHAIN').status).toMatchObject({ code: 'error', message: 'Down' });
});

test('leaves usage to another source on request', () => {
  expect(push(conversation, { usage: false }).ofKind('LLM')).toEqual([]);
});

test.each(
  Object.entries({
    'is cancelled': (options) =>
      from(valid(started, toolStart, { ...finished, outcome: { type: 'cancelled' } })).subscribe(
        agUiObserver(options),
      ),
    'loses its subscriber': (options) => {
      const events = new Subject();
      const subscription = events.pipe(tap(agUiObserver(options))).subscribe();
      for (const event of [started, toolStart]) events.next(event);
      subscription.unsubscribe();
    },
    'loses its reader': async (options) => {
      for await (const { type } of traceAgUi(iterate(conversation), options))
        if (type === toolStart.type) break;
    },
  }),
)('marks a run that %s as aborted', async (_, play) => {
  const { tracer, spans } = recording();
  await play({ tracer });
  expect(spans.map((span) => span.attributes['spanloom.agent.aborted'])).toEqual([true, true]);
});

test("passes on a stream's error, and fails the run", async () => {
  const { tracer, only } = recording();
  const error = new Error('Reset');
  await expect(Array.fromAsync(traceAgUi(iterate([started], error), { tracer }))).rejects.toBe(error);
  expect(only('CHAIN').status.code).toBe('error');
});

test('ignores malformed, repeated and late events', () => {
  const noise = [null, 1, { type: 'TOOL_CALL_START' }, { ...finished, runId: 'other' }, started];
  const { spans } = push([toolStart, started, ...noise, ...conversation, conversation.at(-1), toolStart]);
  expectConversation(spans, { run: true, tools: true, modelCalls: 1 });
});

test('points an observable to the observer', () => {
  expect(() => traceAgUi(from([]))).toThrow(/agUiObserver/);
});

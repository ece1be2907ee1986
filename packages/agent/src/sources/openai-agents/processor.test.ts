import {
  Agent,
  handoff,
  OpenAIProvider,
  Runner,
  setTraceProcessors,
  setTracingDisabled,
  tool,
  withTrace,
} from '@openai/agents';
import OpenAI from 'openai';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expectRunPerRequest } from '../../../test/concurrent-requests.ts';
import { ANSWER, expectConversation, MODEL, QUESTION, startModel } from '../../../test/conversation.ts';
import { recording } from '../../../test/recording.ts';
import { tracedFetch } from '../../fetch.ts';
import { openAiAgentsProcessor } from '../../openai-agents.ts';

// Importing the SDK installs an exporter that posts to OpenAI.
setTraceProcessors([]);

const WHOLE = { run: true, tools: true, modelCalls: 2 } as const;

const weather = tool({
  name: 'weather',
  description: '',
  parameters: z.object({ city: z.string() }),
  execute: () => 'sunny',
});
const time = tool({
  name: 'time',
  description: '',
  parameters: z.object({ zone: z.string() }),
  execute: () => 'noon',
});
const agentWith = (settings = {}) =>
  new Agent({ name: 'guide', model: MODEL, tools: [weather, time], ...settings });

async function setUp({
  useResponses = true,
  withFetch = false,
  capture = 'metadata' as 'metadata' | 'content',
} = {}) {
  const recorded = recording();
  const options = { tracer: recorded.tracer, capture };
  setTraceProcessors([openAiAgentsProcessor(options)]);
  setTracingDisabled(false);
  const { baseURL } = await startModel();
  const fetch = withFetch ? tracedFetch(options) : undefined;
  const openAIClient = new OpenAI({ baseURL, apiKey: 'test', maxRetries: 0, fetch });
  const modelProvider = new OpenAIProvider({ openAIClient: openAIClient as never, useResponses });
  const runner = new Runner({ modelProvider, tracingDisabled: false });
  async function converse(stream: boolean, agent = agentWith(), settings = {}) {
    if (!stream) return (await runner.run(agent, QUESTION, settings)).finalOutput;
    const result = await runner.run(agent, QUESTION, { ...settings, stream });
    for await (const _ of result);
    await result.completed;
    await expect.poll(() => recorded.ofKind('CHAIN').length).toBeGreaterThan(0);
    return result.finalOutput;
  }
  return { ...recorded, converse };
}

describe.each([{ stream: false }, { stream: true }])('stream: $stream', ({ stream }) => {
  describe.each([{ useResponses: true }, { useResponses: false }])('responses API: $useResponses', (api) => {
    test.each([false, true])('records the conversation (with the fetch source: %s)', async (withFetch) => {
      const { spans, converse } = await setUp({ ...api, withFetch });
      expect(await converse(stream)).toBe(ANSWER);
      expectConversation(spans, WHOLE);
      expect(JSON.stringify(spans)).not.toMatch(/Paris|sunny/);
    });

    test.each([false, true])(
      'keeps concurrent requests apart (with the fetch source: %s)',
      async (withFetch) => {
        const { converse, ...recorded } = await setUp({ ...api, withFetch });
        await expectRunPerRequest(recorded, () => converse(stream));
      },
    );

    test('captures content when asked', async () => {
      const { ofKind, converse } = await setUp({ ...api, capture: 'content' });
      await converse(stream);
      expect(ofKind('LLM')[1]?.attributes).toMatchObject({
        'llm.input_messages.0.message.content': QUESTION,
        'llm.output_messages.0.message.content': ANSWER,
      });
      expect(
        ofKind('TOOL')
          .map((span) => span.attributes['output.value'])
          .sort(),
      ).toEqual(['noon', 'sunny']);
    });
  });

  test('a run that throws ends as a failure', async () => {
    const { only, converse } = await setUp();
    await expect(converse(stream, agentWith(), { maxTurns: 1 })).rejects.toThrow('Max turns');
    await expect.poll(() => only('CHAIN').status.code).toBe('error');
  });

  test('an aborted run is no failure', async () => {
    const { only, converse } = await setUp();
    const controller = new AbortController();
    const stop = tool({
      name: 'time',
      description: '',
      parameters: z.object({ zone: z.string() }),
      execute: () => controller.abort(),
    });
    await converse(stream, agentWith({ tools: [weather, stop] }), { signal: controller.signal }).catch(
      () => {},
    );
    await expect.poll(() => only('CHAIN').status.code).not.toBe('error');
    if (!stream) expect(only('CHAIN').attributes['spanloom.agent.aborted']).toBe(true);
  });
});

test('a handoff is an event on the run, and each agent has a span', async () => {
  const { only, ofKind, converse } = await setUp();
  const handoffs = [handoff(agentWith({ name: 'expert' }), { toolNameOverride: 'time' })];
  await converse(false, agentWith({ tools: [weather], handoffs }));
  expect(ofKind('AGENT').map((span) => span.name)).toEqual(['invoke_agent guide', 'invoke_agent expert']);
  const event = only('CHAIN').events.find(({ name }) => name.endsWith('handoff'));
  expect(Object.values(event?.attributes ?? {})).toEqual(['guide', 'expert']);
});

test.each([false, true])('a guardrail has a span (tripped: %s)', async (tripwireTriggered) => {
  const { only, converse } = await setUp();
  const execute = async () => ({ tripwireTriggered, outputInfo: null });
  await converse(false, agentWith({ inputGuardrails: [{ name: 'polite', execute }] })).catch(() => {});
  expect(only('GUARDRAIL').name).toContain('polite');
  expect(only('CHAIN').status.code === 'error').toBe(tripwireTriggered);
});

test("a trace's group is the session", async () => {
  const { only, converse } = await setUp();
  await withTrace('support', () => converse(false), { groupId: 'thread-1' });
  expect(only('CHAIN').attributes['session.id']).toBe('thread-1');
});

import * as context from '@langchain/core/context';
import { BaseRetriever } from '@langchain/core/retrievers';
import { RunnableLambda } from '@langchain/core/runnables';
import { tool } from '@langchain/core/tools';
import { Command, interrupt, MemorySaver, MessagesAnnotation, StateGraph } from '@langchain/langgraph';
import { ToolNode, toolsCondition } from '@langchain/langgraph/prebuilt';
import { ChatOpenAI } from '@langchain/openai';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expectRunPerRequest } from '../../../test/concurrent-requests.ts';
import { ANSWER, expectConversation, MODEL, QUESTION, startModel } from '../../../test/conversation.ts';
import { recording } from '../../../test/recording.ts';
import { tracedFetch } from '../../fetch.ts';
import { langChainHandler, registerLangChain } from '../../langchain.ts';

// These would switch on LangSmith's hosted exporter.
for (const name of Object.keys(process.env)) if (/^LANG(SMITH|CHAIN)_/.test(name)) delete process.env[name];

const WHOLE = { run: true, tools: true, modelCalls: 2 } as const;
const messages = [{ role: 'user', content: QUESTION }];
const tools = [
  tool(() => 'sunny', { name: 'weather', schema: z.object({ city: z.string() }) }),
  tool(() => 'noon', { name: 'time', schema: z.object({ zone: z.string() }) }),
];

async function setUp({
  useResponsesApi = false,
  withFetch = false,
  capture = 'metadata' as 'metadata' | 'content',
} = {}) {
  const recorded = recording();
  const options = { tracer: recorded.tracer, capture };
  const { baseURL } = await startModel();
  const configuration = { baseURL, fetch: withFetch ? tracedFetch(options) : undefined };
  const model = new ChatOpenAI({
    model: MODEL,
    apiKey: 'test',
    maxRetries: 0,
    useResponsesApi,
    configuration,
  });
  const graph = new StateGraph(MessagesAnnotation)
    .addNode('think', async (state) => ({ messages: [await model.bindTools(tools).invoke(state.messages)] }))
    .addNode('tools', new ToolNode(tools))
    .addEdge('__start__', 'think')
    .addConditionalEdges('think', toolsCondition)
    .addEdge('tools', 'think')
    .compile();
  const config = { callbacks: [langChainHandler(options)] };
  async function converse(stream: boolean) {
    if (!stream) await graph.invoke({ messages }, config);
    else for await (const _ of await graph.stream({ messages }, { ...config, streamMode: 'messages' }));
  }
  return { ...recorded, model, graph, config, converse };
}

describe.each([
  { stream: false, useResponsesApi: false },
  { stream: true, useResponsesApi: false },
  { stream: false, useResponsesApi: true },
  { stream: true, useResponsesApi: true },
])('stream: $stream, responses API: $useResponsesApi', ({ stream, useResponsesApi }) => {
  test.each([false, true])('records the conversation (with the fetch source: %s)', async (withFetch) => {
    const { spans, converse } = await setUp({ useResponsesApi, withFetch });
    await converse(stream);
    expectConversation(spans, WHOLE);
    expect(JSON.stringify(spans)).not.toMatch(/Paris|sunny|__start__/);
  });

  test.each([false, true])(
    'keeps concurrent requests apart (with the fetch source: %s)',
    async (withFetch) => {
      const { converse, ...recorded } = await setUp({ useResponsesApi, withFetch });
      await expectRunPerRequest(recorded, () => converse(stream));
    },
  );
});

test('registered once, it records the requests of a server', async () => {
  const { graph, ...recorded } = await setUp();
  registerLangChain(context, { tracer: recorded.tracer });
  await expectRunPerRequest(recorded, () => graph.invoke({ messages }));
  context.setContextVariable('spanloom.handler', undefined);
  expect(() => registerLangChain({} as never)).toThrow('@langchain/core/context');
});

test('captures content when asked', async () => {
  const { ofKind, converse } = await setUp({ capture: 'content' });
  await converse(false);
  expect(ofKind('LLM')[1]?.attributes).toMatchObject({
    'llm.input_messages.0.message.role': 'user',
    'llm.input_messages.1.message.tool_calls.0.tool_call.id': 'call_1',
    'llm.input_messages.2.message.tool_call_id': 'call_1',
    'llm.output_messages.0.message.content': ANSWER,
  });
  expect(
    ofKind('TOOL')
      .map((span) => span.attributes['output.value'])
      .sort(),
  ).toEqual(['noon', 'sunny']);
});

test('a bare model call is one span under the current one', async () => {
  const { tracer, spans, only, parentOf, model, config } = await setUp();
  await tracer.span('request', () => model.invoke(QUESTION, config));
  expect(spans.map((span) => span.name)).toEqual(['POST', `chat ${MODEL}`, 'request']);
  expect(parentOf(only('LLM').name)).toBe('request');
  expect(only('LLM').attributes['llm.token_count.prompt']).toBe(100);
});

test("a hidden run's children take its place, and a retriever lists its documents", async () => {
  class Library extends BaseRetriever {
    lc_namespace = ['test'];
    override async _getRelevantDocuments() {
      return [{ id: 'a', pageContent: 'Paris is in France.', metadata: { score: 0.5 } }];
    }
  }
  const { spans, only, parentOf, config } = await setUp({ capture: 'content' });
  const hidden = RunnableLambda.from((query: string) => new Library().invoke(query));
  await RunnableLambda.from((query: string) => hidden.invoke(query, { tags: ['langsmith:hidden'] })).invoke(
    'Paris',
    config,
  );
  expect(spans).toHaveLength(2);
  expect(parentOf(only('RETRIEVER').name)).toBe(only('CHAIN').name);
  expect(only('RETRIEVER').attributes).toMatchObject({
    'retrieval.documents.0.document.id': 'a',
    'retrieval.documents.0.document.score': 0.5,
    'retrieval.documents.0.document.content': 'Paris is in France.',
  });
});

const graphOf = (node: () => object) =>
  new StateGraph(MessagesAnnotation)
    .addNode('ask', node)
    .addEdge('__start__', 'ask')
    .compile({ checkpointer: new MemorySaver() });

test('an interrupt is no error, and the thread is the session of both runs', async () => {
  const { spans, config } = await setUp();
  const graph = graphOf(() => ({ messages: [interrupt('Go on?')] }));
  const inThread = { ...config, configurable: { thread_id: 'thread-1' } };
  expect(await graph.invoke({ messages }, inThread)).toHaveProperty('__interrupt__');
  await graph.invoke(new Command({ resume: 'yes' }), inThread);
  expect(spans.filter((span) => span.status.code === 'error')).toEqual([]);
  const runs = spans.filter((span) => !span.parentSpanId);
  expect(runs.map((span) => span.attributes['session.id'])).toEqual(['thread-1', 'thread-1']);
});

test('a node that throws fails its step and the run', async () => {
  const { spans, config } = await setUp();
  const graph = graphOf(() => {
    throw new RangeError('No such city');
  });
  await expect(graph.invoke({ messages }, { ...config, configurable: { thread_id: '1' } })).rejects.toThrow(
    RangeError,
  );
  expect(spans.map((span) => span.status.code)).toEqual(['error', 'error']);
});

test('an aborted graph ends as aborted', async () => {
  const { spans, config } = await setUp();
  const controller = new AbortController();
  const graph = graphOf(() => {
    controller.abort();
    return new Promise(() => {});
  });
  const settings = { ...config, signal: controller.signal, configurable: { thread_id: '1' } };
  await expect(graph.invoke({ messages }, settings)).rejects.toThrow();
  await expect
    .poll(() => spans.map((span) => span.attributes['spanloom.agent.aborted']))
    .toEqual([true, true]);
});

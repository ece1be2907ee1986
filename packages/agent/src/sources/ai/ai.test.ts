import { createOpenAI } from '@ai-sdk/openai';
import { currentSpan } from '@spanloom/core';
import { otlp } from '@spanloom/core/otlp';
import { startReceiver } from '@spanloom/testkit/receiver';
import * as ai7 from 'ai';
import * as mocks7 from 'ai/test';
import * as ai6 from 'ai6';
import * as mocks6 from 'ai6/test';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  ANSWER,
  expectConversation,
  MODEL,
  QUESTION,
  SCRIPT,
  startModel,
  TOOL_CALLS,
} from '../../../test/conversation.ts';
import { recording } from '../../../test/recording.ts';
import { aiSdk6Telemetry, aiSdkIntegration, traceAiSdk } from '../../ai.ts';
import { tracedFetch } from '../../fetch.ts';

const ABORTED = 'spanloom.agent.aborted';

function reply(prompt) {
  const { text, toolCalls, usage } = SCRIPT[prompt.at(-1).role === 'tool' ? 1 : 0];
  const calls = toolCalls.map(({ id, name, input }) => ({
    type: 'tool-call',
    toolCallId: id,
    toolName: name,
    input: JSON.stringify(input),
  }));
  const end = {
    finishReason: { unified: text ? 'stop' : 'tool-calls' },
    usage: {
      inputTokens: { total: usage.inputTokens, cacheRead: usage.cacheReadTokens },
      outputTokens: { total: usage.outputTokens },
    },
  };
  const said = [
    { type: 'text-start', id: 't' },
    { type: 'text-delta', id: 't', delta: text },
    { type: 'text-end', id: 't' },
  ];
  return {
    ...end,
    warnings: [],
    content: text ? [{ type: 'text', text }] : calls,
    stream: ai7.simulateReadableStream({ chunks: [...(text ? said : calls), { type: 'finish', ...end }] }),
  };
}

const toolsOf = (sdk, execute = (output, _options) => output) =>
  Object.fromEntries(
    TOOL_CALLS.map(({ name, output }) => [
      name,
      {
        inputSchema: sdk.jsonSchema({ type: 'object' }),
        execute: async (_, options) => execute(output, options),
      },
    ]),
  );

const streamOf = (parts, then) => ({
  stream: new ReadableStream({
    pull: (controller) => (parts.length > 0 ? controller.enqueue(parts.shift()) : then(controller)),
  }),
});
const opening = () => [
  { type: 'text-start', id: 't' },
  { type: 'text-delta', id: 't', delta: 'It' },
];
const aborted = (signal) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

const versions = [
  {
    version: 7,
    sdk: ai7,
    Model: mocks7.MockLanguageModelV4,
    Embedder: mocks7.MockEmbeddingModelV4,
    turnOn(options, settings) {
      onTestFinished(traceAiSdk(options));
      return { telemetry: settings };
    },
  },
  {
    version: 6,
    sdk: ai6,
    Model: mocks6.MockLanguageModelV3,
    Embedder: mocks6.MockEmbeddingModelV3,
    turnOn: (options, settings) => ({
      experimental_telemetry: Object.assign(aiSdk6Telemetry(options), settings),
    }),
  },
];

describe.each(versions)('AI SDK $version', ({ version, sdk, Model, Embedder, turnOn }) => {
  function setUp({
    answer = ({ prompt }) => reply(prompt),
    capture = 'metadata',
    settings = {},
    tracerOptions = {},
  } = {}) {
    const recorded = recording(tracerOptions);
    const telemetry = turnOn({ tracer: recorded.tracer, capture }, settings);
    const respond = async (request) => answer(request);
    const model = new Model({
      provider: 'openai.chat',
      modelId: MODEL,
      doGenerate: respond,
      doStream: respond,
    });
    const call = {
      model,
      tools: toolsOf(sdk),
      stopWhen: sdk.stepCountIs(3),
      prompt: QUESTION,
      onError() {},
      ...telemetry,
    };
    return { ...recorded, call, telemetry };
  }
  const generate = (call) => sdk.generateText(call);
  const stream = (call) => sdk.streamText(call).consumeStream();
  const agent = ({ prompt, ...settings }) => new sdk.ToolLoopAgent(settings).generate({ prompt });
  const both = Object.entries({ generate, stream });

  test.each(Object.entries({ generate, stream, agent }))(
    '%s records the conversation, and no content',
    async (_, run) => {
      const { call, spans, ofKind } = setUp();
      await run({ ...call, temperature: 0.5 });
      expectConversation(spans, { run: true, tools: true, modelCalls: 2 });
      expect(ofKind('LLM')[0].attributes).toMatchObject({
        'llm.provider': 'openai',
        'gen_ai.request.temperature': 0.5,
      });
      expect(JSON.stringify(spans)).not.toContain('Paris');
    },
  );

  test.each(both)('%s records content on request', async (_, run) => {
    const { call, ofKind, only } = setUp({ capture: 'content' });
    await run(call);
    expect(ofKind('LLM')[0].attributes).toMatchObject({
      'llm.input_messages.0.message.content': QUESTION,
      'llm.output_messages.0.message.tool_calls.1.tool_call.id': 'call_2',
    });
    expect(
      ofKind('TOOL')
        .map((span) => span.attributes['output.value'])
        .sort(),
    ).toEqual(['noon', 'sunny']);
    expect(only('CHAIN').attributes['output.value']).toBe(ANSWER);
  });

  test('keeps out the content that a call keeps private', async () => {
    const { call, spans } = setUp({
      capture: 'content',
      settings: { recordInputs: false, recordOutputs: false },
    });
    await generate(call);
    expectConversation(spans, { run: true, tools: true, modelCalls: 2 });
    expect(JSON.stringify(spans)).not.toMatch(/Paris|sunny/);
  });

  test.each(both)(
    '%s runs models and tools inside their spans, and keeps concurrent calls apart',
    async (_, run) => {
      const inside = [];
      const note = (value) => inside.push(currentSpan().spanContext().spanId) && value;
      const { call, spans, tracer, ofKind } = setUp({ answer: ({ prompt }) => note(reply(prompt)) });
      const request = () => tracer.span('request', () => run({ ...call, tools: toolsOf(sdk, note) }));
      await Promise.all(Array.from({ length: 5 }, request));
      const traces = Map.groupBy(spans, (span) => span.traceId);
      expect(traces.size).toBe(5);
      for (const trace of traces.values())
        expectConversation(trace, { run: true, tools: true, modelCalls: 2 });
      expect(inside.sort()).toEqual([...ofKind('LLM'), ...ofKind('TOOL')].map((span) => span.spanId).sort());
    },
  );

  test.each(both)('%s records each attempt at a model call', async (_, run) => {
    const busy = new sdk.APICallError({
      message: 'Busy',
      statusCode: 429,
      responseHeaders: { 'retry-after-ms': '0' },
    });
    const answer = vi.fn(({ prompt }) => reply(prompt)).mockRejectedValueOnce(busy);
    const { call, ofKind, only } = setUp({ answer });
    await run(call);
    expect(ofKind('LLM').map((span) => span.status.code === 'error')).toEqual([true, false, false]);
    expect(only('CHAIN').status.code).not.toBe('error');
    expect(only('CHAIN').attributes['spanloom.agent.outcome']).toBe('warning');
  });

  test.each(both)('%s marks a tool that throws, and goes on', async (_, run) => {
    const { call, ofKind, only } = setUp();
    await run({ ...call, tools: toolsOf(sdk, () => Promise.reject(new Error('Down'))) });
    expect(ofKind('TOOL').map((span) => span.status.code)).toEqual(['error', 'error']);
    expect(only('CHAIN').status.code).not.toBe('error');
  });

  const down = () => Promise.reject(new Error('Down'));
  const downLater = ({ prompt }) => (prompt.length > 1 ? down() : reply(prompt));
  test.each([
    ['a first call', generate, down],
    ['a later call', generate, downLater],
    ['a first stream', stream, down],
    ['a later stream', stream, downLater],
    ['a stream that breaks', stream, () => streamOf(opening(), down)],
    [
      'an error in a stream',
      stream,
      () => streamOf([...opening(), { type: 'error', error: new Error('Down') }], (c) => c.close()),
    ],
  ])('fails the run for %s', async (name, run, answer) => {
    // Version 7 does not show an integration the error that a stream holds.
    const message = version === 7 && name === 'an error in a stream' ? 'The model call failed' : 'Down';
    const { call, ofKind, only } = setUp({ answer });
    await run(call).catch((error) => expect(error.message).toBe('Down'));
    expect(ofKind('LLM').at(-1).status).toMatchObject({ code: 'error', message });
    expect(only('CHAIN').status).toMatchObject({ code: 'error', message });
  });

  test('marks an abort between chunks', async () => {
    const controller = new AbortController();
    const { call, spans } = setUp({
      answer: ({ abortSignal }) => streamOf(opening(), () => aborted(abortSignal)),
    });
    for await (const _ of sdk.streamText({ ...call, abortSignal: controller.signal }).textStream)
      controller.abort();
    expect(spans.map((span) => span.attributes[ABORTED])).toEqual([true, true]);
  });

  test.each(both)('%s marks an abort during a tool', async (_, run) => {
    const controller = new AbortController();
    const { call, ofKind, only } = setUp();
    const tools = toolsOf(sdk, (output, { abortSignal }) => {
      if (output === 'noon') setImmediate(() => controller.abort());
      return aborted(abortSignal);
    });
    await run({ ...call, tools, abortSignal: controller.signal }).catch((error) =>
      expect(error.name).toBe('AbortError'),
    );
    expect([...ofKind('TOOL'), only('CHAIN')].map((span) => span.attributes[ABORTED])).toEqual([
      true,
      true,
      true,
    ]);
    expect(ofKind('LLM')).toHaveLength(1);
  });

  test.each(both)("%s is held to the app's own redaction rule, as a hand-made span is", async (_, run) => {
    const redaction = { patterns: [/Paris|sunny/] };
    const { call, tracer, spans, only } = setUp({ capture: 'content', tracerOptions: { redaction } });
    await tracer.span('own', { attributes: { city: 'Paris' } }, () => run(call));
    expect(spans).toHaveLength(6);
    expect(only('CHAIN').attributes['output.value']).toBe('It is [REDACTED] in [REDACTED], at noon.');
    expect(JSON.stringify(spans)).not.toMatch(/Paris|sunny/);
  });

  test('delivers a prompt with large images as small spans that keep its text', async () => {
    const receiver = await startReceiver();
    onTestFinished(() => receiver.close());
    const tracerOptions = { emitters: [otlp({ url: receiver.url })] };
    const { call, tracer } = setUp({ capture: 'content', tracerOptions });
    // Version 6 takes seconds to write out 3 MB of bytes for its own attributes.
    const size = version === 7 ? 3_000_000 : 150_000;
    const image = Buffer.alloc(size);
    const content = [
      { type: 'text', text: QUESTION },
      { type: 'file', mediaType: 'image/jpeg', data: new Uint8Array(image) },
      { type: 'file', mediaType: 'image/png', data: `data:image/png;base64,${image.toString('base64')}` },
    ];
    await generate({ ...call, prompt: [{ role: 'user', content }] });
    expect(await tracer.flush()).toEqual({ delivered: 5, dropped: 0, pending: 0 });
    expect(JSON.stringify(receiver.spans).length).toBeLessThan(30_000);
    const asked = receiver.spans.find(({ name }) => name === `chat ${MODEL}`).attributes['input.value'];
    expect(asked).toContain(QUESTION);
    expect(asked).toMatch(/image\/jpeg.*image\/png/);
    expect(asked.split(` ${size} bytes]`)).toHaveLength(3);
  });

  test('records an object', async () => {
    const answer = () => ({ ...reply([{ role: 'tool' }]), content: [{ type: 'text', text: '{}' }] });
    const { call, telemetry, only } = setUp({ answer });
    await sdk.generateObject({ model: call.model, prompt: QUESTION, output: 'no-schema', ...telemetry });
    expect(only('LLM').attributes['llm.token_count.prompt']).toBe(150);
    expect(only('LLM').parentSpanId).toBe(only('CHAIN').spanId);
  });

  test('records a streamed object', async () => {
    const parts = [
      { type: 'text-delta', id: 't', delta: '{}' },
      { ...reply([{ role: 'tool' }]), type: 'finish' },
    ];
    const { call, telemetry, only } = setUp({ answer: () => streamOf(parts, (c) => c.close()) });
    await Array.fromAsync(
      sdk.streamObject({ model: call.model, prompt: QUESTION, output: 'no-schema', ...telemetry }).fullStream,
    );
    expect(only('CHAIN').attributes['spanloom.agent.input_tokens']).toBe(150);
  });

  test('records a reranking', async () => {
    const { telemetry, only } = setUp();
    const doRerank = async () => ({ ranking: [{ index: 0, relevanceScore: 1 }] });
    const model = { specificationVersion: 'v3', provider: 'cohere', modelId: 'ranker', doRerank };
    await sdk.rerank({ model, query: 'a', documents: ['a'], ...telemetry });
    expect(only('RERANKER').name).toContain('ranker');
  });

  test('records embeddings as one span with no run', async () => {
    const { telemetry, spans } = setUp();
    const doEmbed = async () => ({ embeddings: [[1]], usage: { tokens: 3 }, warnings: [] });
    await sdk.embedMany({
      model: new Embedder({ modelId: 'small', doEmbed }),
      values: ['a', 'b'],
      ...telemetry,
    });
    expect(spans.map((span) => span.attributes['openinference.span.kind'])).toEqual(['EMBEDDING']);
  });
});

describe('traceAiSdk', () => {
  const callOf = (sdk, model) => ({
    model,
    tools: toolsOf(sdk),
    stopWhen: sdk.stepCountIs(3),
    prompt: QUESTION,
  });
  const runs = { generateText: ai7.generateText, streamText: ai7.streamText };
  const doGenerate = async ({ prompt }) => reply(prompt);
  const mocked = () => callOf(ai7, new mocks7.MockLanguageModelV4({ modelId: MODEL, doGenerate }));

  test('records once if called twice, and nothing once undone', async () => {
    const { tracer, spans } = recording();
    traceAiSdk({ tracer });
    const stop = traceAiSdk({ tracer });
    await ai7.generateText({ ...mocked(), tools: toolsOf(ai7, (output) => stop() ?? output) });
    await ai7.generateText(mocked());
    expectConversation(spans, { run: true, tools: true, modelCalls: 2 });
  });

  test("can be one of a call's own integrations", async () => {
    const { tracer, spans } = recording();
    await ai7.generateText({ ...mocked(), telemetry: { integrations: [aiSdkIntegration({ tracer })] } });
    expectConversation(spans, { run: true, tools: true, modelCalls: 2 });
  });

  test("leaves version 6's events alone", async () => {
    const { tracer, spans } = recording();
    onTestFinished(traceAiSdk({ tracer }));
    const call = callOf(ai6, new mocks6.MockLanguageModelV3({ modelId: MODEL, doGenerate }));
    expect((await ai6.generateText(call)).text).toBe(ANSWER);
    expect(spans).toEqual([]);
    await ai6.generateText({ ...call, experimental_telemetry: aiSdk6Telemetry({ tracer }) });
    expectConversation(spans, { run: true, tools: true, modelCalls: 2 });
  });

  test.each([
    ['chat', 'generateText'],
    ['chat', 'streamText'],
    ['responses', 'generateText'],
    ['responses', 'streamText'],
  ])('counts a call once beside the fetch source: %s, %s', async (api, run) => {
    const { tracer, spans } = recording();
    onTestFinished(traceAiSdk({ tracer }));
    const { baseURL } = await startModel();
    const openai = createOpenAI({ baseURL, apiKey: 'test', fetch: tracedFetch({ tracer }) });
    expect(await (await runs[run](callOf(ai7, openai[api](MODEL)))).text).toBe(ANSWER);
    expectConversation(spans, { run: true, tools: true, modelCalls: 2 });
  });
});

test('tools whose arguments stream in pieces, and that finish in reverse order, stay apart', async () => {
  const { tracer, ofKind, only } = recording();
  onTestFinished(traceAiSdk({ tracer, capture: 'content' }));
  const model = createOpenAI({ baseURL: (await startModel()).baseURL, apiKey: 'test' }).chat(MODEL);
  const tools = toolsOf(ai7, async (output) => {
    if (output === 'sunny') await vi.waitFor(() => only('TOOL'), { interval: 2, timeout: 10_000 });
    return output;
  });
  await ai7.streamText({ model, tools, prompt: QUESTION, stopWhen: ai7.stepCountIs(3) }).consumeStream();
  expect(
    ofKind('TOOL').map(({ parentSpanId, attributes }) => ({
      parentSpanId,
      id: attributes['tool.id'],
      name: attributes['tool.name'],
      input: JSON.parse(attributes['input.value']),
      output: attributes['output.value'],
    })),
  ).toEqual(TOOL_CALLS.toReversed().map((call) => ({ ...call, parentSpanId: only('CHAIN').spanId })));
});

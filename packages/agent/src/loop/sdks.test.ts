import { once } from 'node:events';
import { createServer } from 'node:http';
import Anthropic from '@anthropic-ai/sdk';
import { traceAgent } from '@spanloom/agent';
import { generateText, simulateReadableStream, streamText } from 'ai';
import { MockLanguageModelV4 } from 'ai/test';
import OpenAI from 'openai';
import { expect, onTestFinished, test, vi } from 'vitest';
import { recording } from '../../test/recording.ts';

async function clients(respond) {
  const server = createServer((_, response) => respond(response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const options = { baseURL: `http://127.0.0.1:${server.address().port}`, apiKey: 'unused', maxRetries: 0 };
  return { openai: new OpenAI(options), anthropic: new Anthropic({ ...options, openTelemetry: false }) };
}

const json =
  (body, status = 200) =>
  (response) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
const frames = (events) =>
  events
    .map((event) => `${event.type ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`)
    .join('');
const stalled = (events) => (response) =>
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write(frames(events));
const sse =
  (events, last = '') =>
  (response) => {
    stalled(events)(response);
    response.end(last);
  };

const request = { model: 'asked', messages: [{ role: 'user', content: 'Hi' }], max_tokens: 50 };
const streamed = { ...request, stream: true };
const head = { id: 'reply-1', model: 'answered' };

// Every reply has 1,000 input tokens, 900 of them cached, and 20 output tokens.
const usage = { prompt_tokens: 1000, completion_tokens: 20, prompt_tokens_details: { cached_tokens: 900 } };
const completion = {
  ...head,
  usage,
  choices: [{ index: 0, message: { role: 'assistant', content: 'Hello' }, finish_reason: 'stop' }],
};
const chunks = [
  { ...head, choices: [{ index: 0, delta: { role: 'assistant', content: 'Hel' } }] },
  { ...head, choices: [{ index: 0, delta: { content: 'lo' }, finish_reason: 'stop' }] },
  { ...head, choices: [], usage },
];
const chatStream = sse(chunks, 'data: [DONE]\n\n');
const response = {
  ...head,
  object: 'response',
  status: 'completed',
  output: [{ id: 'item-1', type: 'message', content: [{ type: 'output_text', text: 'Hello' }] }],
  usage: { input_tokens: 1000, output_tokens: 20, input_tokens_details: { cached_tokens: 900 } },
};
const responseStream = sse([
  { type: 'response.created', response: { ...response, status: 'in_progress', output: [], usage: null } },
  { type: 'response.completed', response },
]);
const message = {
  ...head,
  type: 'message',
  role: 'assistant',
  content: [{ type: 'text', text: 'Hello' }],
  stop_reason: 'end_turn',
  usage: { input_tokens: 100, cache_read_input_tokens: 900, output_tokens: 20 },
};
const messageStream = sse([
  {
    type: 'message_start',
    message: { ...message, content: [], stop_reason: null, usage: { ...message.usage, output_tokens: 1 } },
  },
  { type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } },
  { type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text: 'Hello' } },
  { type: 'content_block_stop', index: 0 },
  {
    type: 'message_delta',
    delta: { stop_reason: 'end_turn' },
    usage: { input_tokens: 100, output_tokens: 20 },
  },
  { type: 'message_stop' },
]);
const finish = {
  finishReason: { unified: 'stop' },
  usage: { inputTokens: { total: 1000, cacheRead: 900 }, outputTokens: { total: 20 } },
};
const model = new MockLanguageModelV4({
  doGenerate: async () => ({
    ...finish,
    content: [{ type: 'text', text: 'Hello' }],
    warnings: [],
    response: { modelId: 'answered' },
  }),
  doStream: async () => ({
    stream: simulateReadableStream({
      chunks: [
        { type: 'response-metadata', modelId: 'answered' },
        { type: 'text-start', id: '1' },
        { type: 'text-delta', id: '1', delta: 'Hello' },
        { type: 'text-end', id: '1' },
        { type: 'finish', ...finish },
      ],
    }),
  }),
});

const chat =
  (body) =>
  ({ openai }) =>
    openai.chat.completions.create(body);
const awaited = (result) => result;
const iterated = async (result) => Array.fromAsync(await result);

test.each([
  ['a chat completion', json(completion), chat(request), awaited, 'stop'],
  ['withResponse() outside', json(completion), chat(request), (result) => result.withResponse(), 'stop'],
  ['withResponse() inside', json(completion), (sdks) => chat(request)(sdks).withResponse(), awaited, 'stop'],
  ['a chat stream', chatStream, chat(streamed), iterated, 'stop'],
  [
    'a split stream',
    chatStream,
    chat(streamed),
    async (result) => Promise.all((await result).tee().map(iterated)),
    'stop',
  ],
  [
    'a forwarded stream',
    chatStream,
    chat(streamed),
    async (result) => iterated((await result).toReadableStream()),
    'stop',
  ],
  [
    "OpenAI's stream()",
    chatStream,
    ({ openai }) => openai.chat.completions.stream(request),
    (result) => result.done(),
    'stop',
  ],
  ['a response', json(response), ({ openai }) => openai.responses.create(request), awaited, 'completed'],
  [
    'a response stream',
    responseStream,
    ({ openai }) => openai.responses.create(streamed),
    iterated,
    'completed',
  ],
  [
    "a response's stream()",
    responseStream,
    ({ openai }) => openai.responses.stream(request),
    iterated,
    'completed',
  ],
  ['a message', json(message), ({ anthropic }) => anthropic.messages.create(request), awaited, 'end_turn'],
  [
    'a message stream',
    messageStream,
    ({ anthropic }) => anthropic.messages.create(streamed),
    iterated,
    'end_turn',
  ],
  [
    "Anthropic's stream()",
    messageStream,
    ({ anthropic }) => anthropic.messages.stream(request),
    (result) => result.done(),
    'end_turn',
  ],
  ['generateText()', undefined, () => generateText({ model, prompt: 'Hi' }), awaited, 'stop'],
  [
    'streamText()',
    undefined,
    () => streamText({ model, prompt: 'Hi' }),
    (result) => iterated(result.textStream),
    'stop',
  ],
  [
    "streamText()'s text",
    undefined,
    () => streamText({ model, prompt: 'Hi' }),
    (result) => result.text,
    'stop',
  ],
])('reads %s', async (_, respond, call, consume, finishReason) => {
  const { tracer, only } = recording();
  const sdks = await clients(respond);
  await traceAgent('a', { tracer, capture: 'content' }, async (run) => {
    await consume(run.llm(request, () => call(sdks)));
  });
  await vi.waitFor(() => only('CHAIN'));
  const { attributes } = only('LLM');
  expect(attributes).toMatchObject({
    'llm.model_name': 'answered',
    'llm.token_count.prompt': 1000,
    'llm.token_count.prompt_details.cache_read': 900,
    'llm.token_count.total': 1020,
    'gen_ai.request.model': 'asked',
    'gen_ai.usage.input_tokens': 1000,
    'gen_ai.usage.output_tokens': 20,
    'gen_ai.response.finish_reasons': [finishReason],
  });
  expect(attributes['spanloom.agent.aborted']).toBeUndefined();
  expect(JSON.stringify(attributes['output.value'])).toContain('Hello');
});

test("hands back the SDK's own promise, and leaves the body to asResponse()", async () => {
  const { tracer, only, parentOf } = recording();
  const sdks = await clients(json(completion));
  let original: unknown;
  const result = traceAgent('a', { tracer }, (run) =>
    run.llm(request, () => {
      original = chat(request)(sdks);
      return original;
    }),
  );
  expect(result).toBe(original);
  expect(await (await result.asResponse()).json()).toEqual(completion);
  expect(only('LLM').attributes['spanloom.agent.aborted']).toBeUndefined();
  await vi.waitFor(() => expect(parentOf('POST')).toBe('chat asked'));
});

test.each([
  ['a refusal', json({ error: { message: 'overloaded' } }, 429), chat(request), awaited],
  ['an error in a stream', sse([chunks[0], { error: { message: 'overloaded' } }]), chat(streamed), iterated],
  [
    'an error in stream()',
    json({ error: { message: 'overloaded' } }, 429),
    ({ openai }) => openai.chat.completions.stream(request),
    (result) => result.done(),
  ],
])('%s fails the call and the run', async (_, respond, call, consume) => {
  const { tracer, only } = recording();
  const sdks = await clients(respond);
  const result = traceAgent(
    'a',
    { tracer },
    async (run) => await consume(run.llm(request, () => call(sdks))),
  );
  await expect(result).rejects.toBeInstanceOf(OpenAI.APIError);
  const failure = { code: 'error', message: expect.stringContaining('overloaded') };
  expect([only('LLM').status, only('CHAIN').status]).toEqual([failure, failure]);
});

test.each([
  ['left', (_, iterator) => iterator.return()],
  ['aborted between reads', (stream) => stream.controller.abort()],
  ['aborted during a read', (stream, iterator) => Promise.all([iterator.next(), stream.controller.abort()])],
])('a stream that outlives its run gives chunks at once, and ends when %s', async (_, stop) => {
  const { tracer, only, ofKind } = recording();
  const sdks = await clients(stalled([chunks[0]]));
  const stream = await traceAgent('a', { tracer }, (run) => run.llm(request, () => chat(streamed)(sdks)));
  const iterator = stream[Symbol.asyncIterator]();
  expect((await iterator.next()).value).toMatchObject(chunks[0]);
  expect([...ofKind('LLM'), ...ofKind('CHAIN')]).toEqual([]);
  await stop(stream, iterator);
  expect(only('LLM').attributes['spanloom.agent.aborted']).toBe(true);
  expect(only('CHAIN').status.code).toBe('unset');
  await vi.waitFor(() => expect(tracer.stats().spansOpen).toBe(0));
});

test('a stream that nobody reads ends with its run', async () => {
  const { tracer, only } = recording();
  const sdks = await clients(chatStream);
  await traceAgent('a', { tracer }, async (run) => {
    await run.llm(request, () => chat(streamed)(sdks));
  });
  expect(only('LLM').attributes['spanloom.agent.aborted']).toBe(true);
  await vi.waitFor(() => expect(tracer.stats().spansOpen).toBe(0));
});

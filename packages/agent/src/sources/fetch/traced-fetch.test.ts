import { once } from 'node:events';
import { createServer } from 'node:http';
import Anthropic from '@anthropic-ai/sdk';
import { traceAgent } from '@spanloom/agent';
import { tracedFetch } from '@spanloom/agent/fetch';
import { registerOpenTelemetry } from '@spanloom/otel';
import OpenAI from 'openai';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ANSWER, expectConversation, MODEL, QUESTION, startModel } from '../../../test/conversation.ts';
import { recording } from '../../../test/recording.ts';
import { frame } from '../../../test/wire-formats.ts';

function setUp(url, options = {}, clientOptions = {}) {
  const recorded = recording();
  const fetch = tracedFetch({ tracer: recorded.tracer, ...options });
  const shared = { baseURL: url, apiKey: 'unused', maxRetries: 0, fetch, ...clientOptions };
  const anthropic = new Anthropic({ ...shared, openTelemetry: false });
  return { ...recorded, fetch, openai: new OpenAI(shared), anthropic };
}

async function serve(respond) {
  const server = createServer((_, response) => respond(response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const model = MODEL;
const question = { role: 'user', content: QUESTION };
const apis = {
  chat: ({ openai }, stream, answered = false) =>
    openai.chat.completions.create({
      model,
      stream,
      messages: answered
        ? [question, { role: 'tool', tool_call_id: 'call_1', content: 'sunny' }]
        : [question],
    }),
  responses: ({ openai }, stream, answered = false) =>
    openai.responses.create({
      model,
      stream,
      input: answered
        ? [question, { type: 'function_call_output', call_id: 'call_1', output: 'sunny' }]
        : QUESTION,
    }),
  messages: ({ anthropic }, stream, answered = false) =>
    anthropic.messages.create({
      model,
      stream,
      max_tokens: 50,
      messages: answered
        ? [{ role: 'user', content: [{ type: 'tool_result', tool_use_id: 'call_1' }] }]
        : [question],
    }),
};
const drain = async (result) => {
  const reply = await result;
  return Symbol.asyncIterator in reply ? Array.fromAsync(reply) : reply;
};
const streaming = (response) => response.writeHead(200, { 'content-type': 'text/event-stream' });
const json = (response, status, body) =>
  response
    .writeHead(status, { 'content-type': 'application/json', 'retry-after-ms': '1' })
    .end(JSON.stringify(body));
const firstChunk = frame({ id: 'reply', choices: [{ index: 0, delta: { content: 'Hel' } }] });

describe.each(Object.keys(apis).flatMap((api) => [false, true].map((stream) => ({ api, stream }))))(
  '$api, stream: $stream',
  ({ api, stream }) => {
    test('records the conversation', async () => {
      const app = setUp((await startModel()).url, { capture: 'content' });
      for (const answered of [false, true]) await drain(apis[api](app, stream, answered));
      expectConversation(app.spans, { run: false, tools: false, modelCalls: 2 });
      const [first, second] = app.ofKind('LLM').map((span) => span.attributes);
      expect(first['llm.input_messages.0.message.content']).toBe(QUESTION);
      expect(JSON.stringify(first['gen_ai.output.messages'])).toMatch(/call_1.*Paris.*call_2.*Europe\/Paris/);
      expect(JSON.stringify(second['gen_ai.output.messages'])).toContain(ANSWER);
      expect('gen_ai.response.time_to_first_chunk' in first).toBe(stream);
    });

    test.each([true, false])('counts once inside a run, with run.llm(): %s', async (wrapped) => {
      const app = setUp((await startModel()).url);
      await traceAgent('trip', { tracer: app.tracer }, async (run) => {
        for (const answered of [false, true]) {
          const call = () => apis[api](app, stream, answered);
          await drain(wrapped ? run.llm({ model }, call) : call());
        }
      });
      expectConversation(app.spans, { run: true, tools: false, modelCalls: 2 });
      expect(JSON.stringify(app.spans)).not.toContain('Paris');
    });
  },
);

test("Anthropic's own tracing does not double the count", async () => {
  const { url } = await startModel();
  const { tracer, spans, fetch } = setUp(url);
  onTestFinished(registerOpenTelemetry({ tracer }));
  const anthropic = new Anthropic({ baseURL: url, apiKey: 'unused', fetch });
  for (const answered of [false, true]) await drain(apis.messages({ anthropic }, answered, answered));
  await vi.waitFor(() =>
    expect(spans.filter(({ scope }) => scope.name.includes('anthropic'))).toHaveLength(2),
  );
  expectConversation(spans, { run: false, tools: false, modelCalls: 2 });
});

test('a chunk arrives while the stream is open, and leaving closes the connection', async () => {
  let closed;
  const app = setUp(
    await serve((response) => {
      closed = once(response, 'close');
      streaming(response).write(firstChunk);
    }),
  );
  for await (const _ of await apis.chat(app, true)) {
    expect(app.ofKind('LLM')).toEqual([]);
    break;
  }
  await closed;
  expect(app.only('LLM').attributes['spanloom.agent.aborted']).toBe(true);
});

test('an abort ends a stream that nobody reads', async () => {
  const app = setUp(await serve((response) => streaming(response).write(firstChunk)));
  (await apis.chat(app, true)).controller.abort();
  await vi.waitFor(() => expect(app.only('LLM').attributes['spanloom.agent.aborted']).toBe(true));
});

test.each([
  ['chat', { error: { message: 'Overloaded' } }],
  ['responses', { type: 'error', message: 'Overloaded' }],
  ['messages', { type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }],
])('an error inside a stream of %s fails the span', async (api, event) => {
  const app = setUp(await serve((response) => streaming(response).end(frame(event))));
  await drain(apis[api](app, true)).catch(() => {});
  expect(app.only('LLM').status).toEqual({ code: 'error', message: expect.stringContaining('Overloaded') });
});

test.each([
  ['before the reply', (response) => response.destroy()],
  ['in a stream', (response) => streaming(response).write(firstChunk, () => response.destroy())],
])('a connection lost %s fails the call and the span', async (_, respond) => {
  const app = setUp(await serve(respond));
  await expect(drain(apis.chat(app, true))).rejects.toThrow();
  expect(app.only('LLM').status.code).toBe('error');
});

test.each(['chat', 'messages'])('each attempt at %s is a span, and the run counts the retry', async (api) => {
  let attempts = 0;
  const url = await serve((response) => json(response, attempts++ ? 200 : 429, {}));
  const app = setUp(url, {}, { maxRetries: 1 });
  await traceAgent('trip', { tracer: app.tracer }, () => drain(apis[api](app, false)));
  expect(app.ofKind('LLM').map(({ status }) => status.code === 'error')).toEqual([true, false]);
  expect(app.only('CHAIN').attributes['spanloom.agent.retries']).toBe(1);
});

test('records embeddings without their vectors, under the given provider', async () => {
  const reply = { object: 'list', data: [{ embedding: [0.123456] }], usage: { prompt_tokens: 3 } };
  const url = await serve((response) => json(response, 200, reply));
  const app = setUp(url, { capture: 'content', provider: 'ollama' });
  const request = { model: 'small', input: 'Hi', encoding_format: 'float' };
  const { data, response } = await app.openai.embeddings.create(request).withResponse();
  expect([data, response.url]).toEqual([reply, `${url}/embeddings`]);
  const { attributes } = app.only('EMBEDDING');
  expect(attributes).toMatchObject({ 'embedding.model_name': 'small', 'gen_ai.provider.name': 'ollama' });
  expect(JSON.stringify(attributes)).not.toContain('0.123456');
});

test.each([
  ['/v1/messages/count_tokens', '{"model":"m"}'],
  ['/v1/threads/1/messages', '{"role":"user"}'],
  ['/v1/files?next=/responses', '{"model":"m"}'],
  ['/v1/responses', 'no JSON'],
])('%s with %s passes straight through', async (path, body) => {
  const response = new Response('');
  const app = setUp('http://127.0.0.1', { fetch: async () => response });
  expect(await app.fetch(path, { method: 'POST', body })).toBe(response);
  expect(app.spans).toEqual([]);
});

test('a reply whose status text is not Latin-1 reaches the client', async () => {
  const body = JSON.stringify({ choices: [], usage: { prompt_tokens: 3 } });
  const url = await serve(({ socket }) =>
    socket.end(`HTTP/1.1 200 Успех\r\nContent-Length: ${body.length}\r\n\r\n${body}`),
  );
  const { fetch, only } = setUp(url);
  const response = await fetch(`${url}/chat/completions`, {
    method: 'POST',
    body: JSON.stringify({ model }),
  });
  expect([response.statusText, await response.text()]).toEqual(['Успех', body]);
  expect(only('LLM').attributes['gen_ai.usage.input_tokens']).toBe(3);
});

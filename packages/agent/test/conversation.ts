// One conversation that every source is held to: the model asks for two tools, then answers.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { SpanRecord } from '@spanloom/core';
import { expect, onTestFinished } from 'vitest';
import { type Turn, wireFormats } from './wire-formats.ts';

export const MODEL = 'gpt-4o';
export const QUESTION = 'What are the weather and the time in Paris?';
export const ANSWER = 'It is sunny in Paris, at noon.';

export const TOOL_CALLS = [
  { id: 'call_1', name: 'weather', input: { city: 'Paris' }, output: 'sunny' },
  { id: 'call_2', name: 'time', input: { zone: 'Europe/Paris' }, output: 'noon' },
] as const;

/** The two model calls, as data for mock models. Cached tokens are part of the input. */
export const SCRIPT: readonly [Turn, Turn] = [
  { text: '', toolCalls: TOOL_CALLS, usage: { inputTokens: 100, cacheReadTokens: 20, outputTokens: 10 } },
  { text: ANSWER, toolCalls: [], usage: { inputTokens: 150, cacheReadTokens: 0, outputTokens: 20 } },
];

const TOOL_RESULT = /"role":"tool"|"type":"(tool_result|function_call_output)"/;

let replies = 0;

/**
 * Plays the script on loopback until the test ends: a request with a tool's result gets the answer, and any
 * other the tool calls. OpenAI's clients take `baseURL`, and Anthropic's `url`.
 */
export async function startModel() {
  const requests: { path: string; body: Record<string, unknown> }[] = [];
  const server = createServer(async (request, response) => {
    const path = request.url?.split('?')[0] ?? '';
    const format = wireFormats.find(({ suffix }) => path.endsWith(suffix));
    if (!format) return void response.writeHead(404).end();
    const body = (await json(request)) as Record<string, unknown>;
    requests.push({ path, body });
    const turn = SCRIPT[TOOL_RESULT.test(JSON.stringify(body)) ? 1 : 0];
    const head = { id: `reply_${++replies}`, model: MODEL };
    response.writeHead(200, { 'content-type': body.stream ? 'text/event-stream' : 'application/json' });
    if (body.stream) for (const frame of format.stream(turn, head)) response.write(frame);
    else response.write(JSON.stringify(format.whole(turn, head)));
    response.end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, baseURL: `${url}/v1`, requests };
}

/** Checks the tree, the ids and the token sums, as far as a source can see them. */
export function expectConversation(
  spans: readonly SpanRecord[],
  sees: { run: boolean; tools: boolean; modelCalls: 1 | 2 },
): void {
  const kindOf = (span: SpanRecord) => span.attributes['openinference.span.kind'];
  const ofKind = (kind: string) => spans.filter((span) => kindOf(span) === kind);
  const sum = (key: string) => spans.reduce((total, span) => total + Number(span.attributes[key] ?? 0), 0);
  const ancestors = (span: SpanRecord): SpanRecord[] => {
    const parent = spans.find(({ spanId }) => spanId === span.parentSpanId);
    return parent ? [parent, ...ancestors(parent)] : [];
  };

  expect({
    input: [sum('llm.token_count.prompt'), sum('gen_ai.usage.input_tokens')],
    output: [sum('llm.token_count.completion'), sum('gen_ai.usage.output_tokens')],
    cached: sum('llm.token_count.prompt_details.cache_read'),
  }).toEqual({ input: [250, 250], output: [30, 30], cached: 20 });

  const calls = spans.filter((span) => 'llm.token_count.prompt' in span.attributes);
  expect(calls.map((span) => [kindOf(span), span.attributes['llm.model_name']])).toEqual(
    Array(sees.modelCalls).fill(['LLM', MODEL]),
  );

  const tools = ofKind('TOOL');
  expect(tools.map(({ attributes }) => [attributes['tool.id'], attributes['tool.name']]).sort()).toEqual(
    sees.tools ? TOOL_CALLS.map(({ id, name }) => [id, name]) : [],
  );
  expect(spans.filter((span) => span.status.code === 'error')).toEqual([]);

  const runs = spans.filter((span) => kindOf(span) === 'CHAIN' && 'spanloom.agent.run_id' in span.attributes);
  expect(runs).toHaveLength(sees.run ? 1 : 0);
  const [run] = runs;
  if (!run) return;
  expect(run.attributes).toMatchObject({
    'spanloom.agent.input_tokens': 250,
    'spanloom.agent.output_tokens': 30,
  });
  for (const step of [...calls, ...tools]) expect(ancestors(step)).toContain(run);
  for (const tool of tools) expect(ancestors(tool).map(kindOf)).not.toContain('LLM');
}

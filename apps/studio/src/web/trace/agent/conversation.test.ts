import type { Attributes } from '@spanloom/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { spanOf } from '../../../../test/spans.ts';
import { buildTree } from '../tree.ts';
import { conversationOf } from './conversation.ts';
import { messagesOf } from './messages.ts';
import { runsOf, totalsOf } from './runs.ts';

const says = (role: string, content: string) => ({ role, parts: [{ type: 'text', content }] });
const agent = { attributes: { 'gen_ai.operation.name': 'invoke_agent', 'gen_ai.usage.input_tokens': 500 } };
const chat = (attributes: Attributes) => ({ attributes: { 'gen_ai.operation.name': 'chat', ...attributes } });

test('shows history once, and twice what was said twice', () => {
  const [yes, sure] = [says('user', 'yes'), says('assistant', 'Sure?')];
  const system = { 'gen_ai.system_instructions': '[{"type":"text","content":"Be brief"}]' };
  const spans = [
    spanOf(
      1,
      undefined,
      chat({ ...system, 'gen_ai.input.messages': [yes], 'gen_ai.output.messages': [sure] }),
    ),
    spanOf(2, undefined, chat({ ...system, 'gen_ai.input.messages': JSON.stringify([yes, sure, yes]) })),
  ];
  const turns = runsOf(buildTree(spans)).flatMap(conversationOf);
  expect(turns.map(({ prompt, reply }) => [...prompt, ...reply].map(({ text }) => text))).toEqual([
    ['Be brief', 'yes', 'Sure?'],
    ['yes'],
  ]);
});

test('a sub-agent is a step of its caller, and a run with its own tokens', () => {
  const runs = runsOf(
    buildTree([
      spanOf(1, undefined, agent),
      spanOf(2, 1, chat({ 'gen_ai.usage.input_tokens': 10 })),
      spanOf(3, 1, agent),
      spanOf(4, 3),
      spanOf(5, 4, chat({ 'gen_ai.usage.input_tokens': 3 })),
    ]),
  );
  expect(runs.map((run) => [run.steps.map(({ span }) => span.name), totalsOf(run).inputTokens])).toEqual([
    [['span 2', 'span 3'], 10],
    [['span 5'], 3],
  ]);
});

test('reads text out of messages of any shape', async () => {
  const json = fc.jsonValue({ maxDepth: 2 });
  const type = fc.constantFrom('text', 'tool_call', 'tool_call_response');
  const part = fc.oneof(json, fc.record({ type, content: json, name: json, response: json }));
  const message = fc.oneof(json, fc.record({ role: json, parts: fc.oneof(json, fc.array(part)) }));
  await fc.assert(
    fc.asyncProperty(fc.array(message), async (messages) => {
      for (const { role, text } of messagesOf({ 'gen_ai.input.messages': JSON.stringify(messages) }, 'input'))
        expect([typeof role, typeof text]).toEqual(['string', 'string']);
    }),
  );
});

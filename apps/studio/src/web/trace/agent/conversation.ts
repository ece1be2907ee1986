// A run as one conversation. Each model call repeats what came before it, which is shown only once.
import type { StoredSpan } from '../../../model.ts';
import type { SpanNode } from '../tree.ts';
import { numberOf, textOf } from '../values.ts';
import { type Message, messagesOf, type Side } from './messages.ts';
import { kindOf, type Run } from './runs.ts';

export interface Turn {
  readonly node: SpanNode;
  readonly kind: string;
  /** For a model call: what it was told that is new, and what it answered. */
  readonly prompt: readonly Message[];
  readonly reply: readonly Message[];
  /** Messages of the prompt that the sender had no room for. */
  readonly omitted: number;
  /** For any other step. */
  readonly input?: string | undefined;
  readonly output?: string | undefined;
}

const CONTENT_KEYS = {
  input: ['input.value', 'gen_ai.tool.call.arguments', 'gen_ai.retrieval.query.text'],
  output: ['output.value', 'gen_ai.tool.call.result', 'gen_ai.retrieval.documents'],
};

export const contentOf = ({ attributes }: StoredSpan, side: Side) =>
  CONTENT_KEYS[side].map((key) => textOf(attributes[key])).find((text) => text !== undefined);

// Not the arguments: an SDK may write them differently when it sends a reply back.
const identityOf = ({ role, text, toolCalls, toolCallId }: Message) =>
  JSON.stringify([role, text, toolCallId, toolCalls.map(({ name }) => name)]);

function increment(counts: Map<string, number>, message: Message): number {
  const count = (counts.get(identityOf(message)) ?? 0) + 1;
  counts.set(identityOf(message), count);
  return count;
}

export function conversationOf({ steps }: Run): Turn[] {
  // Counted, because a user may well say the same thing twice.
  const shown = new Map<string, number>();
  /** The ids, results and errors of the tool calls that have a turn of their own. */
  const answered = new Set<string | undefined>();
  const isAnswered = ({ role, toolCallId, text }: Message) =>
    role === 'tool' && (answered.has(text) || (toolCallId !== undefined && answered.has(toolCallId)));

  return steps.map((node) => {
    const { attributes } = node.span;
    const kind = kindOf(node.span) ?? '';
    if (kind !== 'model') {
      const [input, output] = [contentOf(node.span, 'input'), contentOf(node.span, 'output')];
      if (kind === 'tool' && output !== undefined)
        answered.add(output).add(textOf(attributes['gen_ai.tool.call.id'] ?? attributes['tool.id']));
      if (kind === 'tool') answered.add(node.span.status.message);
      return { node, kind, prompt: [], reply: [], omitted: 0, input, output };
    }
    const met = new Map<string, number>();
    const prompt = messagesOf(attributes, 'input').filter(
      (message) => increment(met, message) > (shown.get(identityOf(message)) ?? 0) && !isAnswered(message),
    );
    const reply = messagesOf(attributes, 'output');
    const omitted =
      shown.size === 0 ? (numberOf(attributes['spanloom.agent.input_messages_omitted']) ?? 0) : 0;
    for (const message of [...prompt, ...reply]) increment(shown, message);
    return { node, kind, prompt, reply, omitted };
  });
}

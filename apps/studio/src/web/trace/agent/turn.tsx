import { modelOf, usageOf } from '../../../conventions.ts';
import type { StoredSpan } from '../../../model.ts';
import { formatCost, formatCount, formatDuration } from '../../format.ts';
import { failureOf } from '../failure.ts';
import { LongText, Some } from '../text.tsx';
import { durationOf, type SpanNode } from '../tree.ts';
import { display, listOf, textOf } from '../values.ts';
import type { Turn } from './conversation.ts';
import type { Message } from './messages.ts';
import { timeToFirstTokenOf } from './runs.ts';

export function Payload({ label, text }: { label: string; text: string | undefined }) {
  if (!text) return null;
  return (
    <div class="t-payload">
      <span>{label}</span>
      <code>
        <LongText text={display(text)} />
      </code>
    </div>
  );
}

function Said({ message: { text, toolCalls } }: { message: Message }) {
  return (
    <>
      {text && (
        <p class="t-said">
          <LongText text={text} />
        </p>
      )}
      <Some of={toolCalls}>
        {({ name, input }, index) => <Payload key={index} label="Calls" text={`${name}(${input})`} />}
      </Some>
    </>
  );
}

function figuresOf(span: StoredSpan): string[] {
  const { inputTokens, outputTokens, cost } = usageOf(span);
  const firstToken = timeToFirstTokenOf(span);
  const { 'llm.finish_reason': reason, 'gen_ai.response.finish_reasons': reasons } = span.attributes;
  return [
    textOf(reason ?? listOf(reasons)[0]),
    inputTokens + outputTokens > 0 && `${formatCount(inputTokens)} in, ${formatCount(outputTokens)} out`,
    cost !== undefined && formatCost(cost),
    firstToken !== undefined && `first token ${formatDuration(firstToken)}`,
    formatDuration(durationOf(span)),
  ].filter((figure) => typeof figure === 'string');
}

export function TurnView(props: {
  turn: Turn;
  selected: SpanNode | undefined;
  onSelect(node: SpanNode): void;
}) {
  const { node, kind, prompt, reply, omitted, input, output } = props.turn;
  const { span } = node;
  const toolName = textOf(span.attributes['tool.name'] ?? span.attributes['gen_ai.tool.name']);
  return (
    <>
      {omitted > 0 && <p class="muted">{formatCount(omitted)} messages of this prompt were not recorded.</p>}
      <Some of={prompt}>
        {(message, index) => (
          <div key={index} class="t-message" data-role={message.role}>
            <span class="t-role">{message.role}</span>
            <div>
              <Said message={message} />
            </div>
          </div>
        )}
      </Some>
      <div class="t-step" data-kind={kind}>
        <span class="t-role">{kind}</span>
        <div data-status={span.status.code}>
          <button type="button" aria-pressed={node === props.selected} onClick={() => props.onSelect(node)}>
            <strong>{(kind === 'model' ? modelOf(span) : toolName) ?? span.name}</strong>
            {span.attributes['spanloom.agent.aborted'] === true && (
              <span class="t-tag t-warning">aborted</span>
            )}
            <span class="t-figures">{figuresOf(span).join(' · ')}</span>
          </button>
          <Some of={reply}>{(message, index) => <Said key={index} message={message} />}</Some>
          <Payload label="Input" text={input} />
          <Payload label="Result" text={output} />
          <Payload label="Error" text={failureOf(span)} />
        </div>
      </div>
    </>
  );
}

import { useMemo } from 'preact/hooks';
import { sessionOf } from '../../../conventions.ts';
import { formatCost, formatCount, formatDuration } from '../../format.ts';
import { Link } from '../../router.ts';
import { failureOf } from '../failure.ts';
import { Facts, LongText, Some } from '../text.tsx';
import { durationOf, type SpanNode } from '../tree.ts';
import { textOf } from '../values.ts';
import { contentOf, conversationOf } from './conversation.ts';
import { findingsOf, type Run, totalsOf } from './runs.ts';
import { Payload, TurnView } from './turn.tsx';

interface Selection {
  selected: SpanNode | undefined;
  onSelect(node: SpanNode): void;
}

const TONES = new Map([
  ['success', 't-ok'],
  ['warning', 't-warning'],
  ['failed', 't-error'],
  ['error', 't-error'],
]);

export function AgentView({ runs, ...selection }: Selection & { runs: readonly Run[] }) {
  return (
    <div class="t-reading">
      <Some of={runs}>{(run) => <RunView key={run.node?.span.spanId ?? ''} run={run} {...selection} />}</Some>
    </div>
  );
}

function RunView({ run, ...selection }: Selection & { run: Run }) {
  const turns = useMemo(() => conversationOf(run), [run]);
  const span = run.node?.span;
  const [input, output] = span ? [contentOf(span, 'input'), contentOf(span, 'output')] : [];
  const messages = turns.flatMap(({ prompt, reply }) => [...prompt, ...reply]);
  const unlessSaid = (text?: string) =>
    messages.some((message) => message.text === text) ? undefined : text;
  const hasContent = messages.length > 0 || input || output || turns.some((turn) => turn.input);
  return (
    <article class="t-run">
      <RunSummary run={run} onSelect={selection.onSelect} />
      {!hasContent && turns.length > 0 && (
        <p class="t-notice">
          No prompts or answers were recorded. To see them, start your app with{' '}
          <code>SPANLOOM_CAPTURE=content</code>, or give <code>traceAgent()</code> the option{' '}
          <code>{"{ capture: 'content' }"}</code>. Secrets are still redacted.
        </p>
      )}
      <Payload label="Input" text={unlessSaid(input)} />
      <Some of={turns}>{(turn) => <TurnView key={turn.node.span.spanId} turn={turn} {...selection} />}</Some>
      <Payload label="Result" text={unlessSaid(output)} />
    </article>
  );
}

function RunSummary({ run, onSelect }: { run: Run; onSelect: Selection['onSelect'] }) {
  const { node } = run;
  const attributes = node?.span.attributes ?? {};
  const totals = useMemo(() => totalsOf(run), [run]);
  const name = textOf(attributes['agent.name'] ?? attributes['gen_ai.agent.name']) ?? node?.span.name;
  const outcome = textOf(attributes['spanloom.agent.outcome']);
  const failure = node && failureOf(node.span);
  const session = node && sessionOf(node.span);
  return (
    <div class="t-run-summary">
      <header>
        <h2>{name ?? 'Calls outside a finished run'}</h2>
        {outcome && <span class={`t-tag ${TONES.get(outcome) ?? ''}`}>{outcome}</span>}
        {node && (
          <button type="button" class="button" onClick={() => onSelect(node)}>
            Details
          </button>
        )}
      </header>
      <Facts
        facts={{
          Duration: node && formatDuration(durationOf(node.span)),
          'Model calls': formatCount(totals.modelCalls),
          'Tool calls': formatCount(totals.toolCalls),
          'Tokens in': totals.inputTokens && formatCount(totals.inputTokens),
          'Tokens out': totals.outputTokens && formatCount(totals.outputTokens),
          Cost: totals.cost !== undefined && formatCost(totals.cost),
          'First token': totals.timeToFirstTokenMs !== undefined && formatDuration(totals.timeToFirstTokenMs),
          Session: session && <Link href={`/?${new URLSearchParams({ session })}`}>{session}</Link>,
        }}
      />
      {failure && (
        <p class="t-notice t-error">
          <LongText text={failure} />
        </p>
      )}
      <Some of={findingsOf(run)}>
        {({ rule, severity, message }, index) => (
          <p key={index} class={`t-notice t-finding ${TONES.get(severity) ?? ''}`}>
            <strong>{rule}</strong> <LongText text={message} />
          </p>
        )}
      </Some>
    </div>
  );
}

import type { ComponentChildren } from 'preact';
import { serviceOf } from '../../conventions.ts';
import type { StoredLog } from '../../model.ts';
import { formatCount, formatDuration } from '../format.ts';
import { Link } from '../router.ts';
import { EventEntry, formatOffset, LogEntry } from './entries.tsx';
import { failureOf } from './failure.ts';
import { Service } from './service-colors.tsx';
import { AttributeList, Facts, LongText, Some } from './text.tsx';
import { durationOf, type SpanNode } from './tree.ts';
import { countRedactions } from './values.ts';

interface SpanPanelProps {
  node: SpanNode;
  logs: readonly StoredLog[];
  /** When the trace began. */
  origin: number;
  onClose(): void;
}

function Section(props: { title: string; count: number; closed?: boolean; children: ComponentChildren }) {
  if (props.count === 0) return null;
  return (
    <details class="t-section" open={!props.closed}>
      <summary>
        {props.title} <span class="muted">{formatCount(props.count)}</span>
      </summary>
      {props.children}
    </details>
  );
}

export function SpanPanel({ node: { span }, logs, origin, onClose }: SpanPanelProps) {
  const redactions = countRedactions([span, logs.map(({ body, attributes }) => [body, attributes])]);
  const dropped = Object.entries(span.dropped ?? {}).filter(([, count]) => count > 0);
  const hasException = span.events.some(({ name }) => name === 'exception');
  const failure = failureOf(span);
  const identity = {
    'Span id': span.spanId,
    ...(span.parentSpanId && { 'Parent id': span.parentSpanId }),
    'Trace id': span.traceId,
    ...(span.traceState && { 'Trace state': span.traceState }),
    ...(span.scope.name && { Scope: [span.scope.name, span.scope.version].join(' ').trim() }),
  };
  const events = (
    <Section title="Events" count={span.events.length}>
      <Some of={span.events}>{(event, index) => <EventEntry key={index} {...{ event, origin }} />}</Some>
    </Section>
  );
  return (
    <aside class="t-panel" aria-label="Span details">
      <header>
        <h2>
          <LongText text={span.name || '(no name)'} />
        </h2>
        {redactions > 0 && <span class="t-tag t-warning">{formatCount(redactions)} redacted</span>}
        <button type="button" class="t-close" aria-label="Close the details" onClick={onClose}>
          ×
        </button>
      </header>
      <Facts
        facts={{
          Service: <Service name={serviceOf(span)} />,
          Kind: span.kind,
          Start: formatOffset(span.startTime - origin),
          Duration: formatDuration(durationOf(span)),
          Status: span.status.code === 'ok' && 'ok',
        }}
      />
      {failure && (
        <p class="t-notice t-error">
          <LongText text={failure} />
        </p>
      )}
      {dropped.length > 0 && (
        <p class="t-notice t-warning">
          The sender left out {dropped.map(([what, count]) => `${count} of the ${what}`).join(', ')}.
        </p>
      )}
      {hasException && events}
      <Section title="Attributes" count={Object.keys(span.attributes).length}>
        <AttributeList attributes={span.attributes} />
      </Section>
      {!hasException && events}
      <Section title="Logs" count={logs.length}>
        <Some of={logs}>{(log, index) => <LogEntry key={index} {...{ log, origin }} />}</Some>
      </Section>
      <Section title="Links" count={span.links.length}>
        <Some of={span.links}>
          {({ traceId, spanId, attributes }, index) => (
            <div key={index} class="t-entry">
              <Link href={`/traces/${encodeURIComponent(traceId)}?span=${encodeURIComponent(spanId)}`}>
                Span {spanId} of {traceId === span.traceId ? 'this trace' : `trace ${traceId.slice(0, 8)}`}
              </Link>
              <AttributeList attributes={attributes} />
            </div>
          )}
        </Some>
      </Section>
      <Section title="Resource" count={Object.keys(span.resource).length} closed>
        <AttributeList attributes={span.resource} />
      </Section>
      <Section title="Identity" count={Object.keys(identity).length} closed>
        <AttributeList attributes={identity} />
      </Section>
    </aside>
  );
}

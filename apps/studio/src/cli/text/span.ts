import type { Attributes, AttributeValue } from '@spanloom/core';
import type { StoredLog, StoredSpan, Trace } from '../../model.ts';
import { formatDuration, localTime } from './units.ts';

export const valueText = (value: AttributeValue) =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

export const logLine = ({ severityText, eventName, body }: StoredLog) =>
  `${['log', severityText, eventName].filter(Boolean).join(' ')}: ${valueText(body ?? '')}`;

export const logsOfSpan = (trace: Trace, span: StoredSpan) =>
  trace.logs.filter(({ spanId }) => spanId === span.spanId);

/** Everything that is stored of one span, uncut. */
export function spanLines(trace: Trace, span: StoredSpan): string[] {
  const { status, scope, dropped } = span;
  const at = (time: number) => `at ${formatDuration(Math.max(0, time - span.startTime))}`;
  const section = (title: string, attributes: Attributes) => [title, ...attributeLines(attributes)];
  return [
    `Span ${span.spanId}: ${span.name}`,
    ...attributeLines({
      trace: span.traceId,
      ...(span.parentSpanId && { parent: span.parentSpanId }),
      kind: span.kind,
      started: localTime(span.startTime),
      duration: formatDuration(span.endTime - span.startTime),
      status: [status.code, status.message].filter(Boolean).join(': '),
      scope: [scope.name, scope.version].filter(Boolean).join(' '),
      ...(span.traceState && { tracestate: span.traceState }),
      ...(dropped && { 'dropped by the sender': dropped }),
    }),
    ...section('Attributes', span.attributes),
    ...span.events.flatMap((event) => section(`Event ${at(event.time)}: ${event.name}`, event.attributes)),
    ...logsOfSpan(trace, span).flatMap((log) => section(`${logLine(log)} (${at(log.time)})`, log.attributes)),
    ...span.links.flatMap((link) =>
      section(`Link to trace ${link.traceId}, span ${link.spanId}`, link.attributes),
    ),
    ...section('Resource', span.resource),
  ];
}

/** The later lines of a stack or a prompt get a margin, so that they can't pass for other attributes. */
function attributeLines(attributes: Attributes): string[] {
  return Object.entries(attributes).flatMap(([key, value]) =>
    valueText(value)
      .split(/\r?\n/)
      .map((line, index) => (index === 0 ? `  ${key}: ${line}` : `    | ${line}`)),
  );
}

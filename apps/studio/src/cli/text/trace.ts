import { isModelCall, modelOf, serviceOf, usageOf } from '../../conventions.ts';
import type { StoredLog, StoredSpan, Trace } from '../../model.ts';
import { clip } from './inert.ts';
import { logLine, valueText } from './span.ts';
import { outcomeOf, usageText } from './summaries.ts';
import { counted, formatDuration, localTime } from './units.ts';

const MAX_INDENT = 20;
const MAX_NAME_LENGTH = 120;
const MAX_MESSAGE_LENGTH = 300;
const MAX_NOTES_PER_SPAN = 5;

export const TREE_TITLES = `${'SPAN'.padEnd(16)}  ${'START'.padStart(9)}  ${'DURATION'.padStart(9)}  NAME`;

export function traceHeading({ summary, logs, truncated }: Trace): string[] {
  const facts = [
    outcomeOf(summary),
    formatDuration(summary.durationMs),
    counted(summary.spanCount, 'span') + (summary.errorCount > 0 ? ` (${summary.errorCount} failed)` : ''),
    logs.length > 0 && counted(logs.length, 'log'),
    usageText(summary),
  ];
  return [
    `Trace ${summary.traceId}: ${clip(summary.name, MAX_NAME_LENGTH)}`,
    `${localTime(summary.startTime)}, ${facts.filter(Boolean).join(', ')}`,
    ...(truncated ? ['This is only a part of the trace: it is too large for one answer.'] : []),
  ];
}

/** The lines of each span, parents before their children; then the logs that belong to none of them. */
export function treeEntries(
  { spans, logs, summary }: Trace,
  layout: 'columns' | 'compact' = 'columns',
): string[][] {
  const ids = new Set(spans.map(({ spanId }) => spanId));
  const logsOf = groupBy(logs, ({ spanId = '' }) => (ids.has(spanId) ? spanId : ''));
  const entries = inTreeOrder(spans, ids).map(({ span, depth, parent }) => {
    const indent = '  '.repeat(Math.min(depth, MAX_INDENT));
    const times = [span.startTime - summary.startTime, span.endTime - span.startTime].map((ms) =>
      formatDuration(ms),
    );
    const lead =
      layout === 'compact'
        ? `${indent}${span.spanId} +${times.join(', ')}: `
        : `${span.spanId}  ${times.map((time) => time.padStart(9)).join('  ')}  ${indent}`;
    const margin = `${layout === 'compact' ? indent : ' '.repeat(lead.length)}  | `;
    return [
      lead + spanLabel(span, parent),
      ...notesOf(span, logsOf.get(span.spanId) ?? []).map((note) => margin + note),
    ];
  });
  return [...entries, ...(logsOf.get('') ?? []).map((log) => [clip(logLine(log), MAX_MESSAGE_LENGTH)])];
}

/** A span's name, with its service where that differs from its parent's, its usage and its failure. */
export function spanLabel(span: StoredSpan, parent?: StoredSpan): string {
  const parts = [clip(span.name, MAX_NAME_LENGTH)];
  if (!parent || serviceOf(parent) !== serviceOf(span)) parts.push(`[${clip(serviceOf(span), 40)}]`);
  if (isModelCall(span)) {
    const { inputTokens, outputTokens } = usageOf(span);
    parts.push(`(${clip(modelOf(span) ?? 'model', 40)}, ${inputTokens} in, ${outputTokens} out)`);
  }
  if (span.status.code === 'error') {
    const thrown = span.events.find(({ name }) => name === 'exception')?.attributes['exception.message'];
    parts.push(`ERROR ${clip(span.status.message || valueText(thrown ?? ''), MAX_MESSAGE_LENGTH)}`.trimEnd());
  }
  return parts.join('  ');
}

function notesOf(span: StoredSpan, logs: readonly StoredLog[]): string[] {
  const findings = span.events
    .filter(({ name }) => name === 'spanloom.agent.finding')
    .map(
      ({ attributes: { rule = '', message = '' } }) => `finding ${valueText(rule)}: ${valueText(message)}`,
    );
  const notes = [...findings, ...logs.map(logLine)];
  const more = notes.length - MAX_NOTES_PER_SPAN;
  return [
    ...notes.slice(0, MAX_NOTES_PER_SPAN).map((note) => clip(note, MAX_MESSAGE_LENGTH)),
    ...(more > 0 ? [`and ${more} more`] : []),
  ];
}

interface Placed {
  readonly span: StoredSpan;
  readonly depth: number;
  readonly parent?: StoredSpan;
}

/** Every span once, even where parents are missing or form a loop. No recursion: a chain may be very deep. */
function inTreeOrder(spans: readonly StoredSpan[], ids: ReadonlySet<string>): Placed[] {
  const children = groupBy(spans, ({ parentSpanId = '' }) => (ids.has(parentSpanId) ? parentSpanId : ''));
  const placed = new Map<StoredSpan, Placed>();
  for (const root of [...(children.get('') ?? []), ...spans]) {
    const stack: Placed[] = [{ span: root, depth: 0 }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { span: parent, depth } = next;
      if (placed.has(parent)) continue;
      placed.set(parent, next);
      for (const span of children.get(parent.spanId)?.toReversed() ?? []) {
        stack.push({ span, depth: depth + 1, parent });
      }
    }
  }
  return [...placed.values()];
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

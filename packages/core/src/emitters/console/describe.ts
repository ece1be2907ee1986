// What the tree says about one span. All of the app's text passes through `shorten`, which makes it inert.
import type { Attributes, AttributeValue, SpanRecord } from '../../model/record.ts';
import { printable } from '../../runtime/printable.ts';

const MAX_SUMMARY_LENGTH = 120;
const MAX_VALUE_LENGTH = 500;
const MAX_ERROR_LINES = 12;

export function shorten(value: AttributeValue, maxLength: number): string {
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return printable(text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text);
}

export function formatDuration(ms: number): string {
  if (ms < 9.995) return `${ms.toFixed(2)} ms`;
  if (ms < 999.95) return `${ms.toFixed(1)} ms`;
  if (ms < 59_995) return `${(ms / 1000).toFixed(2)} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)}m ${String(seconds % 60).padStart(2, '0')}s`;
}

/** The few attributes that tell this span from its neighbours. */
export function summaryOf({ attributes, name }: SpanRecord): string {
  const text = (key: string) => (attributes[key] == null ? '' : shorten(attributes[key], MAX_SUMMARY_LENGTH));
  const unlessNamed = (part: string) => (name.includes(part) ? '' : part);
  const query = text('url.query');
  const input = text('gen_ai.usage.input_tokens');
  const output = text('gen_ai.usage.output_tokens');
  const tokens = [input && `${input} in`, output && `${output} out`].filter(Boolean).join(', ');
  return [
    text('url.full').replace(/^https?:\/\//, '') || unlessNamed(text('url.path')) + (query && `?${query}`),
    unlessNamed(text('gen_ai.response.model') || text('gen_ai.request.model')),
    tokens && `tokens: ${tokens}`,
    attributes['spanloom.unfinished'] ? 'unfinished' : '',
  ]
    .filter(Boolean)
    .join('  ');
}

/** Each recorded exception with its causes; without one, what the status says. */
export function errorLines({ events, status, attributes }: SpanRecord): string[] {
  const lines = events.flatMap((event) =>
    event.name === 'exception' ? exceptionLines(event.attributes) : [],
  );
  const type = attributes['error.type'];
  const repeatsStatusCode = String(type) === String(attributes['http.response.status_code']);
  const reason = status.message || (repeatsStatusCode ? undefined : type);
  if (status.code === 'error' && reason && lines.length === 0) lines.push(shorten(reason, MAX_VALUE_LENGTH));
  const hidden = lines.length - MAX_ERROR_LINES;
  return hidden > 0 ? [...lines.slice(0, MAX_ERROR_LINES), `and ${hidden} more`] : lines;
}

function exceptionLines(exception: Attributes): string[] {
  const title = [exception['exception.type'], exception['exception.message']]
    .flatMap((part) => (part ? [shorten(part, MAX_VALUE_LENGTH)] : []))
    .join(': ');
  const causes = exception['exception.causes'];
  const causeLines = Array.isArray(causes)
    ? causes.map((cause) => `  caused by ${shorten(cause, MAX_VALUE_LENGTH)}`)
    : [];
  return [title || 'exception', ...causeLines];
}

/** Every attribute, event and link, one to a line. */
export function allDetails({ attributes, events, links, startTime }: SpanRecord): string[] {
  const list = (values: Attributes, indent: string) =>
    Object.entries(values).map(
      ([key, value]) => `${indent}${shorten(key, MAX_SUMMARY_LENGTH)}: ${shorten(value, MAX_VALUE_LENGTH)}`,
    );
  return [
    ...list(attributes, ''),
    ...events.flatMap((event) => [
      `event ${shorten(event.name, MAX_SUMMARY_LENGTH)} at ${formatDuration(event.time - startTime)}`,
      ...list(event.attributes, '  '),
    ]),
    ...links.flatMap((link) => [
      `link to span ${link.context.spanId} of trace ${link.context.traceId}`,
      ...list(link.attributes, '  '),
    ]),
  ];
}

// Puts received records through core's redaction, so that they come out as they would have from core.
import {
  type Attributes,
  type AttributeValue,
  createTracer,
  currentSpan,
  type Scope,
  type SpanRecord,
  type Tracer,
} from '@spanloom/core';
import { type Redactor, redactorFor } from '@spanloom/core/adapter';
import type { StoredLog, StoredSpan } from '../model.ts';

/** What a run bundle keeps, and far above what senders keep by default. */
export const MAX_VALUE_BYTES = 4 * 2 ** 20;
const MAX_NAME_BYTES = 16_384;

/** Modules load outside any trace, so this is the span that does nothing and knows no secrets. */
const NO_SPAN = currentSpan();

let rules: { tracer: Tracer; names: Redactor } | undefined;

/** The tracer only lends its rules. It is made at first use, when it reads the environment's secrets. */
function loadRules() {
  if (!rules) {
    const tracer = createTracer({ emitters: [], enabled: true, outgoing: false });
    rules = { tracer, names: redactorFor(NO_SPAN, MAX_NAME_BYTES, tracer) };
  }
  return rules;
}

/** Each has its own memory of the secrets that it has met. */
const newRedactor = () => redactorFor(NO_SPAN, MAX_VALUE_BYTES, loadRules().tracer);

/** A name is redacted without its trace's secrets, so that a caller can't blank it with one of its choice. */
const nameOf = (raw: string) => loadRules().names.text(raw);

/** Cuts a redacted text to a name's size. A character takes at most three bytes. */
const fitted = (shown: string) => (shown.length * 3 <= MAX_NAME_BYTES ? shown : nameOf(shown));

export const redactResource = (raw: Attributes): Attributes => newRedactor().attributes(raw);

export const redactScope = (name: string, version: string): Scope =>
  version ? { name: nameOf(name), version: nameOf(version) } : { name: nameOf(name) };

interface TraceRedaction {
  readonly redactor: Redactor;
  hasRemoved: boolean;
}

function isSame(raw: AttributeValue | undefined, shown: AttributeValue | undefined): boolean {
  if (typeof raw !== 'object' || typeof shown !== 'object' || !raw || !shown) return Object.is(raw, shown);
  for (const key in raw) if (!isSame((raw as Attributes)[key], (shown as Attributes)[key])) return false;
  return true;
}

/**
 * A secret that one record gives away goes from the others of its trace. It may be met after they were read,
 * so a trace that lost anything is read again.
 */
function byTrace<Item extends { readonly traceId?: string | undefined }>(
  items: readonly Item[],
  redact: (item: Item, trace: TraceRedaction) => Item,
): Item[] {
  const traces = new Map<unknown, TraceRedaction>();
  function traceOf(item: Item) {
    const trace = traces.get(item.traceId ?? item) ?? { redactor: newRedactor(), hasRemoved: false };
    traces.set(item.traceId ?? item, trace);
    return trace;
  }
  const shown = items.map((item) => redact(item, traceOf(item)));
  items.forEach((item, index) => {
    const trace = traceOf(item);
    if (trace.hasRemoved) shown[index] = redact(item, trace);
  });
  return shown;
}

/** The span as core's gate takes it. The gate reads no count or flag. */
const recordOf = (span: StoredSpan): SpanRecord => ({
  traceId: span.traceId,
  spanId: span.spanId,
  parentSpanId: span.parentSpanId,
  parentIsRemote: false,
  isLocalRoot: false,
  traceFlags: 0,
  traceState: span.traceState,
  name: span.name,
  kind: span.kind,
  startTime: span.startTime,
  endTime: span.endTime,
  status: span.status,
  attributes: span.attributes,
  events: span.events,
  links: span.links.map(({ attributes, traceId, spanId }) => ({
    context: { traceId, spanId, traceFlags: 0 },
    attributes,
    droppedAttributesCount: 0,
  })),
  droppedAttributesCount: 0,
  droppedEventsCount: 0,
  droppedLinksCount: 0,
  scope: span.scope,
  resource: span.resource,
});

function redactSpan(span: StoredSpan, trace: TraceRedaction): StoredSpan {
  const record = recordOf(span);
  const shown = trace.redactor.span(record);
  trace.hasRemoved ||= shown !== record;
  const { attributes, status, traceState } = shown;
  return {
    ...span,
    attributes,
    status,
    name: fitted(shown.name),
    events: shown.events.map((event) => ({ ...event, name: fitted(event.name) })),
    links: shown.links.map(({ context: { traceId, spanId }, attributes }) => ({
      traceId,
      spanId,
      attributes,
    })),
    // Once cut, it would no longer parse.
    traceState: traceState && fitted(traceState) === traceState ? traceState : undefined,
  };
}

function redactLog(log: StoredLog, trace: TraceRedaction): StoredLog {
  const { redactor } = trace;
  function values(raw: Attributes) {
    const shown = redactor.attributes(raw);
    trace.hasRemoved ||= !isSame(raw, shown);
    return shown;
  }
  const attributes = values(log.attributes);
  const [body = null] =
    typeof log.body === 'string' ? [redactor.text(log.body)] : Object.values(values({ body: log.body }));
  return {
    ...log,
    attributes,
    body,
    severityText: nameOf(log.severityText),
    eventName: log.eventName && fitted(redactor.text(log.eventName)),
  };
}

/** Covers everything but the resource and the scope, which records share. */
export const redactSpans = (spans: readonly StoredSpan[]): StoredSpan[] => byTrace(spans, redactSpan);

/** Covers everything but the resource and the scope, which records share. */
export const redactLogs = (logs: readonly StoredLog[]): StoredLog[] => byTrace(logs, redactLog);

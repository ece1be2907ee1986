// Puts received records through core's redaction, so that they come out as they would have from core.
import {
  type Attributes,
  type AttributeValue,
  createTracer,
  currentSpan,
  type Scope,
  type Span,
  type Tracer,
} from '@spanloom/core';
import { type Redactor, redactorFor } from '@spanloom/core/adapter';
import type { StoredLog, StoredSpan } from '../model.ts';

/** What a run bundle keeps, and far above what senders keep by default. */
export const MAX_VALUE_BYTES = 4 * 2 ** 20;
const MAX_NAME_BYTES = 16_384;
const REDACTED = '[REDACTED]';
/** On a server span, the peer is the client. */
const PEER_ADDRESS = 'network.peer.address';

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
const newRedactor = (span: Span = NO_SPAN) => redactorFor(span, MAX_VALUE_BYTES, loadRules().tracer);

/** Without a trace's redactor, for a name that a caller must not be able to blank with a secret of its choice. */
function nameOf(raw: string, redactor?: Redactor): string {
  const shown = redactor?.text(raw);
  // A character takes at most three bytes.
  return shown !== undefined && shown.length * 3 <= MAX_NAME_BYTES
    ? shown
    : loadRules().names.text(shown ?? raw);
}

export const redactResource = (raw: Attributes): Attributes => newRedactor().attributes(raw);

export const redactScope = (name: string, version: string): Scope =>
  version ? { name: nameOf(name), version: nameOf(version) } : { name: nameOf(name) };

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
  redact: (item: Item, redactor: Redactor) => Item,
): Item[] {
  const traces = new Map<unknown, Redactor & { hasRemoved: boolean }>();
  function redactorOf(item: Item) {
    const known = traces.get(item.traceId ?? item);
    if (known) return known;
    const inner = newRedactor();
    const redactor = {
      isSensitive: false,
      hasRemoved: false,
      text: inner.text,
      attributes(raw: Attributes) {
        const shown = inner.attributes(raw);
        redactor.hasRemoved ||= !isSame(raw, shown);
        return shown;
      },
    };
    traces.set(item.traceId ?? item, redactor);
    return redactor;
  }
  const shown = items.map((item) => redact(item, redactorOf(item)));
  items.forEach((item, index) => {
    const redactor = redactorOf(item);
    if (redactor.hasRemoved) shown[index] = redact(item, redactor);
  });
  return shown;
}

/** A member with a secret is dropped whole, since what is left must still parse as the header. */
function traceStateOf(raw: string, redactor: Redactor): string | undefined {
  const isClean = (part: string) => nameOf(part, redactor) === part;
  const kept = isClean(raw) ? raw : raw.split(',').filter(isClean).join(',');
  return kept !== '' && isClean(kept) ? kept : undefined;
}

/** Core decides what a sensitive span keeps. The span that asks is never ended, and goes nowhere. */
let sensitive: Span | undefined;

function withoutValues(raw: Attributes): Attributes {
  sensitive ??= loadRules().tracer.startSpan('sensitive', { sensitive: true });
  return newRedactor(sensitive).attributes(raw);
}

function redactSpan(span: StoredSpan, redactor: Redactor): StoredSpan {
  const { status, traceState } = span;
  const isServer = span.kind === 'server';
  const isSensitive = span.attributes['spanloom.sensitive'] === true;
  const values = (raw: Attributes) =>
    isSensitive ? withoutValues(redactor.attributes(raw)) : redactor.attributes(raw);
  const attributes = values(span.attributes);
  return {
    ...span,
    attributes:
      isServer && attributes[PEER_ADDRESS] != null ? { ...attributes, [PEER_ADDRESS]: REDACTED } : attributes,
    events: span.events.map((event) => ({
      ...event,
      attributes: values(event.attributes),
      name: nameOf(event.name, event.name === 'exception' ? undefined : redactor),
    })),
    links: span.links.map((link) => ({ ...link, attributes: values(link.attributes) })),
    name: nameOf(span.name, isServer ? undefined : redactor),
    status: status.message
      ? { code: status.code, message: isSensitive ? REDACTED : redactor.text(status.message) }
      : status,
    traceState: traceState && traceStateOf(traceState, redactor),
  };
}

function redactLog(log: StoredLog, redactor: Redactor): StoredLog {
  const attributes = redactor.attributes(log.attributes);
  const [body = null] =
    typeof log.body === 'string'
      ? [redactor.text(log.body)]
      : Object.values(redactor.attributes({ body: log.body }));
  return {
    ...log,
    attributes,
    body,
    severityText: nameOf(log.severityText),
    eventName: log.eventName && nameOf(log.eventName, redactor),
  };
}

/** Covers everything but the resource and the scope, which records share. */
export const redactSpans = (spans: readonly StoredSpan[]): StoredSpan[] => byTrace(spans, redactSpan);

/** Covers everything but the resource and the scope, which records share. */
export const redactLogs = (logs: readonly StoredLog[]): StoredLog[] => byTrace(logs, redactLog);

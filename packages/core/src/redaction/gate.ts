import { REDACTED } from '../model/marker.ts';
import type {
  Attributes,
  AttributeValue,
  EventRecord,
  LinkRecord,
  Scope,
  SpanRecord,
} from '../model/record.ts';
import { hideValues, SENSITIVE_ATTRIBUTE } from './conventions.ts';
import { createLearner, type Learner } from './learner.ts';
import type { RedactionOptions } from './options.ts';
import { keepsClientAddresses, rulesFrom } from './rules.ts';
import type { TraceSecrets } from './trace-secrets.ts';
import { createWalker } from './walker.ts';

/**
 * What every record passes before it leaves. No method throws or changes its input, and each returns
 * the very objects that it was given where they hold nothing to remove.
 */
export interface Gate extends Learner {
  readonly keepsClientAddresses: boolean;
  /** Covers every string of the record but its `resource`, which is redacted once, at set-up. */
  span(raw: SpanRecord, secrets?: TraceSecrets): SpanRecord;
  resource(attributes: Attributes): Attributes;
  value(value: AttributeValue, secrets?: TraceSecrets): AttributeValue;
  text(text: string, secrets?: TraceSecrets): string;
  /** The same rules for a destination with another size limit, and none on length. */
  resized(maxValueBytes: number): Gate;
}

/** OpenTelemetry's limits on a string's length, in characters. They apply after redaction. */
export interface GateLimits {
  /** For the attributes of events and links, and for `value`. */
  readonly attributeValueLength: number;
  readonly spanAttributeValueLength: number;
}

export const NO_LIMITS: GateLimits = { attributeValueLength: Infinity, spanAttributeValueLength: Infinity };

type Known = readonly string[] | undefined;

/** On a server span, the peer is the client. */
const PEER_ADDRESS = 'network.peer.address';

export function createGate(options: RedactionOptions, limits: GateLimits): Gate {
  const rules = rulesFrom(options);
  const walk = createWalker(rules);
  const text = (raw: string, known?: Known) => rules.text.redact(raw, false, known);
  const hidesPeer = !keepsClientAddresses(options) && rules.kindOf(PEER_ADDRESS) !== 'allowed';

  function value(raw: AttributeValue, maxLength: number, known?: Known): AttributeValue {
    try {
      return walk(raw, maxLength, known);
    } catch {
      return REDACTED;
    }
  }

  function attributesOf(raw: Attributes, maxLength: number, known?: Known): Attributes {
    const result = value(raw, maxLength, known);
    return result === REDACTED ? { [REDACTED]: REDACTED } : (result as Attributes);
  }

  const optionalText = (raw: string | undefined, known?: Known) =>
    raw === undefined ? raw : text(raw, known);

  /** A member with a secret is dropped whole, since what is left must still parse as the header. */
  function traceStateOf(raw: string | undefined, known: Known): string | undefined {
    if (optionalText(raw, known) === raw) return raw;
    const kept = String(raw)
      .split(',')
      .filter((member) => text(member, known) === member)
      .join(',');
    return kept !== '' && text(kept, known) === kept ? kept : undefined;
  }

  function event(raw: EventRecord, known: Known): EventRecord {
    const name = text(raw.name, raw.name === 'exception' ? undefined : known);
    const attributes = attributesOf(raw.attributes, limits.attributeValueLength, known);
    return name === raw.name && attributes === raw.attributes ? raw : { ...raw, name, attributes };
  }

  function link(raw: LinkRecord, known: Known): LinkRecord {
    const traceState = traceStateOf(raw.context.traceState, known);
    const context = traceState === raw.context.traceState ? raw.context : { ...raw.context, traceState };
    const attributes = attributesOf(raw.attributes, limits.attributeValueLength, known);
    return context === raw.context && attributes === raw.attributes ? raw : { ...raw, context, attributes };
  }

  // Nearly every span has the same scope as the one before it.
  let cleanScope: Scope = { name: '', version: undefined };

  function scopeOf(raw: Scope): Scope {
    if (raw.name === cleanScope.name && raw.version === cleanScope.version) return raw;
    const scope = { name: text(raw.name), version: optionalText(raw.version) };
    if (scope.name !== raw.name || scope.version !== raw.version) return scope;
    cleanScope = scope;
    return raw;
  }

  /** Applies the rules that depend on what kind of span it is. */
  function prepare(raw: SpanRecord): SpanRecord {
    const { attributes } = raw;
    if (attributes[SENSITIVE_ATTRIBUTE] === true) return hideValues(raw);
    if (!hidesPeer || raw.kind !== 'server' || (attributes[PEER_ADDRESS] ?? REDACTED) === REDACTED)
      return raw;
    return { ...raw, attributes: { ...attributes, [PEER_ADDRESS]: REDACTED } };
  }

  function span(raw: SpanRecord, known: Known): SpanRecord {
    // A caller chooses a request's secrets, and must not be able to blank its route with them.
    const name = text(raw.name, raw.kind === 'server' ? undefined : known);
    const traceState = traceStateOf(raw.traceState, known);
    const attributes = attributesOf(raw.attributes, limits.spanAttributeValueLength, known);
    const events = mapChanged(raw.events, event, known);
    const links = mapChanged(raw.links, link, known);
    const message = optionalText(raw.status.message, known);
    const status = message === raw.status.message ? raw.status : { code: raw.status.code, message };
    const scope = scopeOf(raw.scope);
    const isSame =
      name === raw.name &&
      traceState === raw.traceState &&
      attributes === raw.attributes &&
      events === raw.events &&
      links === raw.links &&
      status === raw.status &&
      scope === raw.scope;
    return isSame ? raw : { ...raw, name, traceState, attributes, events, links, status, scope };
  }

  const bySize = new Map<number, Gate>();

  function resized(maxValueBytes: number): Gate {
    // The environment's secrets are those of set-up, whatever has become of it since.
    const gate =
      bySize.get(maxValueBytes) ??
      createGate({ ...options, secrets: rules.secrets, environment: false, maxValueBytes }, NO_LIMITS);
    bySize.set(maxValueBytes, gate);
    return gate;
  }

  return {
    resized,
    ...createLearner(rules),
    keepsClientAddresses: keepsClientAddresses(options),
    span: (raw, secrets) => span(prepare(raw), secrets?.known),
    resource: (raw) => attributesOf(raw, Infinity),
    value: (raw, secrets) => value(raw, limits.attributeValueLength, secrets?.known),
    text: (raw, secrets) => text(raw, secrets?.known),
  };
}

/** Like `map`, but gives back the same list when no member changes. */
function mapChanged<Item>(
  items: readonly Item[],
  change: (item: Item, known: Known) => Item,
  known: Known,
): readonly Item[] {
  let copy: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index] as Item, known);
    if (item === items[index]) continue;
    copy ??= [...items];
    copy[index] = item;
  }
  return copy ?? items;
}

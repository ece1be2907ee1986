import type { Attributes, AttributeValue, EventRecord, LinkRecord, SpanRecord } from '../model/record.ts';
import { createKeyClassifier } from './keys.ts';
import { REDACTED } from './marker.ts';
import type { RedactionOptions } from './options.ts';
import { createTextRedactor } from './text.ts';
import { createWalker } from './walker.ts';

/**
 * What every record passes before it leaves. No method throws or changes its input, and each returns
 * the very objects that it was given where they hold nothing to remove.
 */
export interface Gate {
  /** Covers every string of the record but its `resource`, which is redacted once, at set-up. */
  span(raw: SpanRecord): SpanRecord;
  resource(attributes: Attributes): Attributes;
  value(value: AttributeValue): AttributeValue;
  text(text: string): string;
}

/** OpenTelemetry's limits on a string's length, in characters. They apply after redaction. */
export interface GateLimits {
  /** For the attributes of events and links, and for `value`. */
  readonly attributeValueLength: number;
  readonly spanAttributeValueLength: number;
}

export function createGate(options: RedactionOptions, limits: GateLimits): Gate {
  const kindOf = createKeyClassifier(options.keys);
  const text = createTextRedactor(options, kindOf);
  const walk = createWalker({ kindOf, text, paths: options.paths?.map((path) => path.split('.')) ?? [] });

  function value(raw: AttributeValue, maxLength: number): AttributeValue {
    try {
      return walk(raw, maxLength);
    } catch {
      return REDACTED;
    }
  }

  function attributesOf(raw: Attributes, maxLength: number): Attributes {
    const result = value(raw, maxLength);
    return result === REDACTED ? { [REDACTED]: REDACTED } : (result as Attributes);
  }

  const optionalText = (raw: string | undefined) => (raw === undefined ? raw : text(raw));

  /** A member with a secret is dropped whole, since what is left must still parse as the header. */
  function traceStateOf(raw: string | undefined): string | undefined {
    if (optionalText(raw) === raw) return raw;
    const kept = String(raw)
      .split(',')
      .filter((member) => text(member) === member)
      .join(',');
    return kept !== '' && text(kept) === kept ? kept : undefined;
  }

  function event(raw: EventRecord): EventRecord {
    const name = text(raw.name);
    const attributes = attributesOf(raw.attributes, limits.attributeValueLength);
    return name === raw.name && attributes === raw.attributes ? raw : { ...raw, name, attributes };
  }

  function link(raw: LinkRecord): LinkRecord {
    const traceState = traceStateOf(raw.context.traceState);
    const context = traceState === raw.context.traceState ? raw.context : { ...raw.context, traceState };
    const attributes = attributesOf(raw.attributes, limits.attributeValueLength);
    return context === raw.context && attributes === raw.attributes ? raw : { ...raw, context, attributes };
  }

  function span(raw: SpanRecord): SpanRecord {
    const name = text(raw.name);
    const traceState = traceStateOf(raw.traceState);
    const attributes = attributesOf(raw.attributes, limits.spanAttributeValueLength);
    const events = mapChanged(raw.events, event);
    const links = mapChanged(raw.links, link);
    const message = optionalText(raw.status.message);
    const status = message === raw.status.message ? raw.status : { code: raw.status.code, message };
    const scopeName = text(raw.scope.name);
    const version = optionalText(raw.scope.version);
    const scope =
      scopeName === raw.scope.name && version === raw.scope.version
        ? raw.scope
        : { name: scopeName, version };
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

  return {
    span,
    resource: (raw) => attributesOf(raw, Infinity),
    value: (raw) => value(raw, limits.attributeValueLength),
    text: (raw) => text(raw),
  };
}

/** Like `map`, but gives back the same list when no member changes. */
function mapChanged<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  let copy: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index] as Item);
    if (item === items[index]) continue;
    copy ??= [...items];
    copy[index] = item;
  }
  return copy ?? items;
}

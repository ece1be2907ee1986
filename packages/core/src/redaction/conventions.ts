import { REDACTED } from '../model/marker.ts';
import type { Attributes, AttributeValue, SpanRecord } from '../model/record.ts';
import { setOwn } from '../model/snapshot.ts';

/** Set on a span that is sensitive, or is beneath one. */
export const SENSITIVE_ATTRIBUTE = 'spanloom.sensitive';

/** Attributes that say what a span is and how it ended, and not what it handled. */
const STRUCTURAL = new Set(
  `http.route http.request.method http.response.status_code rpc.method rpc.service rpc.grpc.status_code
  error.type exception.type openinference.span.kind gen_ai.operation.name gen_ai.provider.name
  gen_ai.request.model gen_ai.response.model llm.model_name llm.provider`.split(/\s+/),
);
const USAGE = /^(?:gen_ai\.usage|llm\.token_count)\./;
const NAMESPACE =
  /^(?:http|url|server|client|network|user_agent|error|exception|db|rpc|messaging|code|session|service|gen_ai|llm|openinference|tool|input|output|spanloom)\.[a-z\d_.-]+$/;

export const isStructural = (key: string): boolean => STRUCTURAL.has(key) || key.startsWith('spanloom.');

/** Whether an attribute's key is in a namespace of ours or of the semantic conventions. */
export const isConventional = (key: string): boolean => NAMESPACE.test(key);

export function withoutValues(attributes: Attributes): Attributes {
  const copy: Record<string, AttributeValue> = {};
  for (const [key, value] of Object.entries(attributes)) {
    const isKept =
      typeof value !== 'object' && (isStructural(key) || (typeof value === 'number' && USAGE.test(key)));
    setOwn(copy, key, isKept ? value : REDACTED);
  }
  return copy;
}

/** A sensitive span's record: its names, keys, timing and outcome. */
export function hideValues(raw: SpanRecord): SpanRecord {
  const { status } = raw;
  return {
    ...raw,
    status: status.message ? { code: status.code, message: REDACTED } : status,
    attributes: withoutValues(raw.attributes),
    events: raw.events.map((event) => ({ ...event, attributes: withoutValues(event.attributes) })),
    links: raw.links.map((link) => ({ ...link, attributes: withoutValues(link.attributes) })),
  };
}

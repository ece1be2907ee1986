import { wallClock } from '../model/clock.ts';
import { INVALID_SPAN_ID } from '../model/ids.ts';
import type { Attributes, SpanContext, SpanKind, SpanRecord } from '../model/record.ts';
import { VERSION } from '../model/version.ts';
import type { RootFacts } from './host.ts';
import type { SamplingRoot } from './options.ts';

export function pathOf(target: string | undefined): string | undefined {
  const query = target?.indexOf('?') ?? -1;
  return query < 0 ? target : target?.slice(0, query);
}

/** A root as rules and users' functions see it. Its attributes are gathered only if they are read. */
export class RootView implements SamplingRoot {
  readonly traceId: string;
  readonly parent: SpanContext | undefined;
  readonly name: string;
  readonly kind: SpanKind;
  readonly method: string | undefined;
  readonly path: string | undefined;
  #attributes: Attributes | (() => Attributes) | undefined;

  constructor(facts: RootFacts) {
    this.traceId = facts.traceId;
    this.parent = facts.parent;
    this.name = facts.name;
    this.kind = facts.kind;
    this.method = facts.method;
    this.path = pathOf(facts.target);
    this.#attributes = facts.attributes;
  }

  get attributes(): Attributes {
    if (typeof this.#attributes === 'function') this.#attributes = this.#attributes();
    return this.#attributes ?? {};
  }
}

/** Stands in for the span of a noisy match, which may never be recorded. It holds nothing of the request. */
export function sketchOf({ traceId, parent, name, kind, method, path }: SamplingRoot): SpanRecord {
  const now = wallClock();
  const attributes: Record<string, string> = {};
  if (method !== undefined) attributes['http.request.method'] = method;
  if (path !== undefined) attributes['url.path'] = path;
  return {
    traceId,
    spanId: INVALID_SPAN_ID,
    parentSpanId: parent?.spanId,
    parentIsRemote: parent?.isRemote === true,
    isLocalRoot: true,
    traceFlags: 0,
    traceState: undefined,
    name,
    kind,
    startTime: now,
    endTime: now,
    status: { code: 'unset' },
    attributes,
    events: [],
    links: [],
    droppedAttributesCount: 0,
    droppedEventsCount: 0,
    droppedLinksCount: 0,
    scope: { name: 'spanloom', version: VERSION },
    resource: {},
  };
}

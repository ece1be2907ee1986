/** A recorded value: JSON's types, with non-finite numbers allowed. */
export type AttributeValue = string | number | boolean | null | readonly AttributeValue[] | Attributes;

/** Recorded values by key. */
export interface Attributes {
  readonly [key: string]: AttributeValue;
}

/** The part that a span plays in a call between services. */
export type SpanKind = 'internal' | 'server' | 'client' | 'producer' | 'consumer';

/** How a span turned out. Only an error has a message. */
export interface SpanStatus {
  readonly code: 'unset' | 'ok' | 'error';
  readonly message?: string | undefined;
}

/** What identifies a span across processes. Ids are lowercase hex. */
export interface SpanContext {
  readonly traceId: string;
  readonly spanId: string;
  /** W3C trace flags: 1 is sampled, 2 is random. */
  readonly traceFlags: number;
  /** The value of the W3C `tracestate` header. */
  readonly traceState?: string | undefined;
  readonly isRemote?: boolean | undefined;
}

/** The library that made a span. */
export interface Scope {
  readonly name: string;
  readonly version?: string | undefined;
}

/** Something that happened during a span. */
export interface EventRecord {
  readonly name: string;
  /** Milliseconds since the epoch, with a fraction. */
  readonly time: number;
  readonly attributes: Attributes;
  readonly droppedAttributesCount: number;
}

/** A pointer from a span to a related one. */
export interface LinkRecord {
  readonly context: SpanContext;
  readonly attributes: Attributes;
  readonly droppedAttributesCount: number;
}

/** A span as plain data, as emitters and listeners receive it. */
export interface SpanRecord {
  readonly traceId: string;
  readonly spanId: string;
  readonly parentSpanId: string | undefined;
  readonly parentIsRemote: boolean;
  /** True for the span through which the trace entered this tracer, such as a request's. */
  readonly isLocalRoot: boolean;
  readonly traceFlags: number;
  readonly traceState: string | undefined;
  readonly name: string;
  readonly kind: SpanKind;
  /** Milliseconds since the epoch, with a fraction. */
  readonly startTime: number;
  /** Never before `startTime`. For a span that is still open, the present. */
  readonly endTime: number;
  readonly status: SpanStatus;
  readonly attributes: Attributes;
  readonly events: readonly EventRecord[];
  readonly links: readonly LinkRecord[];
  readonly droppedAttributesCount: number;
  readonly droppedEventsCount: number;
  readonly droppedLinksCount: number;
  readonly scope: Scope;
  /** The service's attributes: one object for all the spans of a tracer. */
  readonly resource: Attributes;
}

export const SAMPLED_FLAG = 0x01;
export const RANDOM_FLAG = 0x02;

import type { Span } from '../tracer/types.ts';

/** Where an event goes, and how it is sampled. */
export interface EventSettings {
  /** Default: that of `honeycomb()`. Over OTLP it is the event's name. */
  dataset?: string | undefined;
  /** A Honeycomb key, in place of the emitter's. It is never stored or logged. */
  writeKey?: string | undefined;
  /** Honeycomb's base URL, in place of the emitter's. */
  apiHost?: string | undefined;
  /** One event in this many is sent. Default, and least: 1. */
  sampleRate?: number | undefined;
  /** For Snowplow, the Iglu URI of a schema of your own that the fields follow. */
  schema?: string | undefined;
}

/** An event as the app made it. */
export interface EventInput extends EventSettings {
  fields: ReadonlyMap<string, unknown>;
  /** A date, its text, or milliseconds since the epoch. Default: now. */
  timestamp?: Date | string | number | null | undefined;
  /** Whether the caller has done the sampling. */
  presampled?: boolean | undefined;
  /** Whether to drop it without a warning. */
  disabled?: boolean | undefined;
  /** The span that it belongs to. Default: the current one. */
  span?: Span | undefined;
  metadata?: unknown;
  /** Called once, later and outside any trace. */
  onResponse?: ((response: EventResponse) => unknown) | undefined;
}

/** What became of an event. */
export interface EventResult {
  readonly outcome: 'delivered' | 'sampled_out' | 'dropped';
  /** Why it was dropped, such as `queue_full` or `rejected`. */
  readonly reason: string | undefined;
  /** The backend's HTTP or gRPC status. Honeycomb gives each event its own. */
  readonly status: number | undefined;
  /** How long the last request took, if one was made. */
  readonly durationMs: number | undefined;
  /** What went wrong, in words. */
  readonly error: string | undefined;
}

/** The one response to an event. Its result is that of the first emitter to drop it, or else of the first. */
export interface EventResponse<Metadata = unknown> extends EventResult {
  /** The very value that the event was given. */
  readonly metadata: Metadata | undefined;
  /** The result at each emitter that was handed the event. */
  readonly emitters: readonly (EventResult & { readonly name: string })[];
}

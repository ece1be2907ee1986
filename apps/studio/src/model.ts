// What Studio stores and answers: the shapes that the store, the server, the page, the CLI and MCP share.
import type { Attributes, EventRecord, Scope, SpanKind, SpanStatus } from '@spanloom/core';

/** A span, redacted. Ids are lowercase hex. Times are milliseconds since the epoch, with a fraction. */
export interface StoredSpan {
  readonly traceId: string;
  readonly spanId: string;
  readonly parentSpanId?: string | undefined;
  readonly name: string;
  readonly kind: SpanKind;
  readonly startTime: number;
  readonly endTime: number;
  readonly status: SpanStatus;
  readonly attributes: Attributes;
  readonly events: readonly EventRecord[];
  readonly links: readonly StoredLink[];
  readonly scope: Scope;
  /** The spans of one batch share this object. */
  readonly resource: Attributes;
  readonly traceState?: string | undefined;
  readonly traceFlags?: number | undefined;
  /** What the sender left out, where it left out anything. */
  readonly dropped?:
    | { readonly attributes: number; readonly events: number; readonly links: number }
    | undefined;
}

export interface StoredLink {
  readonly traceId: string;
  readonly spanId: string;
  readonly attributes: Attributes;
}

export interface StoredLog {
  readonly time: number;
  /** OpenTelemetry's, from 1 to 24, or 0 if there was none. */
  readonly severityNumber: number;
  readonly severityText: string;
  readonly body: Attributes[string];
  readonly eventName?: string | undefined;
  readonly attributes: Attributes;
  readonly traceId?: string | undefined;
  readonly spanId?: string | undefined;
  readonly scope: Scope;
  readonly resource: Attributes;
}

/** What one request or one part of a file holds. */
export interface Batch {
  readonly spans: readonly StoredSpan[];
  readonly logs: readonly StoredLog[];
}

export interface InsertResult {
  readonly spans: number;
  readonly logs: number;
  /** Spans and logs that were stored already. */
  readonly duplicates: number;
  /** The traces that changed. */
  readonly traceIds: readonly string[];
}

/** One row of the list. Its name, service and route are the root's, or the earliest span's until the root arrives. */
export interface TraceSummary {
  readonly traceId: string;
  readonly name: string;
  readonly service: string;
  readonly services: readonly string[];
  readonly route?: string | undefined;
  readonly httpStatus?: number | undefined;
  readonly startTime: number;
  readonly durationMs: number;
  readonly spanCount: number;
  /** Spans whose status is an error. */
  readonly errorCount: number;
  readonly models: readonly string[];
  readonly session?: string | undefined;
  /** Summed over model calls. */
  readonly inputTokens: number;
  readonly outputTokens: number;
  /** In US dollars. Absent if no call had a price. */
  readonly cost?: number | undefined;
}

/** An event of the live feed that names this many traces may have left others out. */
export const MAX_TRACES_IN_EVENT = 100;

/** The filters of the list. Each is also a query parameter of the same name; `attribute` may repeat. */
export interface TraceQuery {
  /** Part of a span's name or of an error message, in any case, or the start of a trace id. */
  readonly q?: string | undefined;
  readonly service?: string | undefined;
  readonly route?: string | undefined;
  readonly status?: 'ok' | 'error' | undefined;
  readonly minMs?: number | undefined;
  readonly maxMs?: number | undefined;
  readonly model?: string | undefined;
  readonly session?: string | undefined;
  /** `key=value`, or `key` alone for any value. Each must hold for some span of the trace. */
  readonly attribute?: readonly string[] | undefined;
  /** Milliseconds since the epoch. */
  readonly since?: number | undefined;
  readonly until?: number | undefined;
  /** Default 50, at most 500. */
  readonly limit?: number | undefined;
  /** The `next` of an earlier page. */
  readonly cursor?: string | undefined;
}

/** Newest first. */
export interface TracePage {
  readonly traces: readonly TraceSummary[];
  readonly next?: string | undefined;
}

export interface Trace {
  readonly summary: TraceSummary;
  /** By start time. */
  readonly spans: readonly StoredSpan[];
  readonly logs: readonly StoredLog[];
  /** True if the trace has more spans or logs than one answer holds. */
  readonly truncated: boolean;
}

/** Without `since` and `until`, everything stored. */
export interface StatsQuery {
  readonly since?: number | undefined;
  readonly until?: number | undefined;
  readonly service?: string | undefined;
}

export interface Latency {
  readonly count: number;
  readonly errors: number;
  readonly p50Ms: number;
  readonly p95Ms: number;
  readonly p99Ms: number;
}

/** Every series of one answer has the same buckets: `Stats.bucketCount` of `Stats.bucketMs`, from `Stats.since`. */
export interface RouteStats extends Latency {
  readonly service: string;
  /** Such as `GET /users/:id`. */
  readonly route: string;
  readonly perSecond: number;
  readonly series: readonly Latency[];
}

export interface OperationStats extends Latency {
  readonly service: string;
  readonly name: string;
  readonly totalMs: number;
}

export interface ModelUsage {
  readonly calls: number;
  readonly errors: number;
  readonly inputTokens: number;
  readonly outputTokens: number;
  readonly cost?: number | undefined;
}

export interface ModelStats extends ModelUsage {
  readonly model: string;
  readonly series: readonly ModelUsage[];
}

export interface Stats {
  readonly since: number;
  readonly until: number;
  readonly bucketMs: number;
  readonly bucketCount: number;
  /** Over all server spans. */
  readonly requests: Latency & { readonly series: readonly Latency[] };
  /** Each list is bounded, busiest first. */
  readonly routes: readonly RouteStats[];
  readonly operations: readonly OperationStats[];
  readonly models: readonly ModelStats[];
}

/** What the filters can be set to. */
export interface Facets {
  readonly services: readonly string[];
  readonly routes: readonly string[];
  readonly models: readonly string[];
}

export interface Totals {
  readonly traces: number;
  readonly spans: number;
  readonly logs: number;
  readonly bytes: number;
}

export interface Status extends Totals {
  readonly version: string;
  /** While false, what arrives is acknowledged, counted in `discarded` and not stored. */
  readonly recording: boolean;
  readonly discarded: number;
}

/** The database. Every call is synchronous, and what `insert` returned from survives a kill. */
export interface Store {
  insert(batch: Batch): InsertResult;
  list(query: TraceQuery): TracePage;
  summaries(traceIds: readonly string[]): TraceSummary[];
  /** Takes a whole id, or the start of exactly one. */
  trace(traceId: string): Trace | undefined;
  stats(query: StatsQuery): Stats;
  facets(): Facets;
  totals(): Totals;
  /** Everything stored, or what belongs to the traces that match, in bounded batches. */
  export(query?: TraceQuery): Iterable<Batch>;
  /** Removes the traces and logs that arrived longest ago, until both limits hold. Returns how many traces. */
  prune(limits: { readonly maxAgeMs: number; readonly maxBytes: number }): number;
  close(): void;
}

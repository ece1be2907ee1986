import type { WideEventRecord } from '../model/event.ts';
import type { LogRecord } from '../model/log.ts';
import type { Attributes, Scope, SpanRecord } from '../model/record.ts';
import type { RequestSummary } from '../model/request.ts';
import type { Format } from './delivery/backend.ts';
import type { Receipt } from './delivery/receipt.ts';

/** A destination for spans. Making one opens nothing; each tracer that is given it calls `start`. */
export interface Emitter {
  /** Its name in `stats()` and in warnings. */
  readonly name: string;
  /** Opens the destination for one tracer. */
  start(host: EmitterHost): EmitterSink;
}

/** What a tracer offers to an emitter. Every span handed to the sink is reported here, exactly once. */
export interface EmitterHost {
  /** The service's attributes, redacted. */
  readonly resource: Attributes;
  /** The tracer's spool folder, for an emitter that names none. */
  readonly spool: string | undefined;
  /** Counts records that the emitter made or took over itself. Each must then be reported too. */
  added(count: number): void;
  /** Counts records that reached the destination. */
  delivered(count: number): void;
  /** `reason` is a short snake_case word, such as `queue_full`: it becomes a key in `stats()`. */
  dropped(count: number, reason: string): void;
  /** Calls a function of the app's. What it throws is counted, and warned of once under the name `what`. */
  guard<Result>(what: string, callback: () => Result): Result | undefined;
  /** Runs `work` outside any trace. Start timers and requests in it, so that they are never traced. */
  untraced<Result>(work: () => Result): Result;
}

/** The kinds of record other than spans. A sink takes one by having a method of that name. */
export type Signal = 'log' | 'event' | 'metrics';

/** A signal's OTLP encoders. They travel with its records, so that a program without them never loads them. */
export interface OtlpEncoding<Item> {
  readonly protobuf: (resource: Attributes) => Format<Item, Scope>;
  readonly json: (resource: Attributes) => Format<Item, Scope>;
}

/** What travels beside a wide event, and must never be stored or logged. */
export interface EventSending {
  /** The event's own Honeycomb key and base URL. */
  readonly writeKey: string | undefined;
  readonly apiHost: string | undefined;
  /** If there is one, call it once with what became of the event, unless you throw. */
  readonly receipt: Receipt | undefined;
  /** The event as a log record, with the encoders for it. */
  asLog(): [LogRecord, OtlpEncoding<LogRecord>];
}

/** Gives a record to a sink. For a record that was dropped on the way, it is the reason. */
export type Handover = ((sink: EmitterSink, name: string) => void) | string;

/** A started emitter. None of its timers or sockets may keep the process alive. */
export interface EmitterSink {
  /** Takes a finished, redacted span, which other emitters share. If it throws, the span counts as dropped. */
  span(record: SpanRecord): void;
  /** @internal Takes a redacted log record, on the same terms. */
  log?(record: LogRecord, encoding: OtlpEncoding<LogRecord>): void;
  /** @internal Takes a redacted wide event, on the same terms. */
  event?(record: WideEventRecord, sending: EventSending): void;
  /** @internal Takes one redacted metric with its series, on the same terms. */
  metrics?<Metric>(metric: Metric, encoding: OtlpEncoding<Metric>): void;
  /** @internal Set by a sink that is there for other signals only. */
  readonly skipsSpans?: boolean;
  /** @internal Lets it decline a signal for which it has a method. */
  takes?(signal: Signal): boolean;
  /** Hears of every request that is not ignored, sampled or not, redacted. */
  request?(summary: RequestSummary): void;
  /**
   * Sends what it holds at once, and settles when that is done. The tracer keeps the process alive
   * meanwhile, and aborts `deadline` when it stops waiting.
   */
  flush?(deadline: AbortSignal): Promise<void>;
  /** Writes what it can without the event loop, as the process exits. */
  flushSync?(): void;
  /** Releases everything, after a last flush. `shutdown()` waits for a promise until its deadline. The tracer counts what is still unreported as dropped. */
  close?(): unknown;
  /** The bytes that it holds for delivery. */
  queuedBytes?(): number;
}

import type { Emitter } from '../emitters/emitter.ts';
import type { Attributes } from '../model/record.ts';
import type { Propagator } from '../propagation/propagator.ts';
import type { Gate } from '../redaction/gate.ts';
import type { SamplingOptions } from '../sampling/options.ts';
import type { BeforeSend } from './before-send.ts';

/** How much a span may hold. What is over a count is dropped, and counted on the span. */
export interface SpanLimits {
  /** Default: 128. */
  readonly attributes: number;
  /** Default: 128. */
  readonly events: number;
  /** Default: 128. */
  readonly links: number;
  /** Default: 128. */
  readonly attributesPerEvent: number;
  /** Default: 128. */
  readonly attributesPerLink: number;
  /** A span still open after this long is sent as unfinished. Default: 30 minutes. */
  readonly openMs: number;
  /** With more spans open than this, the oldest is sent as unfinished. Default: 100,000. */
  readonly openSpans: number;
}

/** A tracer's options, the environment and the defaults, merged and checked. */
export interface Settings {
  /** If false, nothing is recorded and a caller's context passes through untouched. */
  readonly enabled: boolean;
  /** Already redacted. */
  readonly resource: Attributes;
  readonly emitters: readonly Emitter[];
  readonly propagator: Propagator;
  readonly sampling: SamplingOptions;
  readonly beforeSend: BeforeSend | undefined;
  readonly baggageAttributes: readonly string[];
  readonly gate: Gate;
  readonly limits: SpanLimits;
  readonly outgoing: boolean;
  readonly spool: string | undefined;
  /** How long SIGTERM and SIGINT wait for a flush, if they do. */
  readonly signalFlushMs: number | undefined;
  readonly heartbeatMs: number | undefined;
  readonly propagateTo: readonly (string | RegExp)[] | undefined;
}

import type { Attributes, AttributeValue, Scope } from './record.ts';

/** A log record as plain data, as emitters receive it. */
export interface LogRecord {
  /** Milliseconds since the epoch, with a fraction. */
  readonly time: number;
  /** OpenTelemetry's scale: trace from 1, debug from 5, info 9, warn 13, error 17, fatal 21 to 24. 0 is none. */
  readonly severityNumber: number;
  /** The level as its logger calls it, such as `INFO`. */
  readonly severityText: string | undefined;
  /** Usually the message. `null` is none. */
  readonly body: AttributeValue;
  readonly attributes: Attributes;
  readonly droppedAttributesCount: number;
  /** The logger. */
  readonly scope: Scope;
  /** Set if the record is a named event. */
  readonly eventName: string | undefined;
  /** Set, with `spanId` and `traceFlags`, if the record was made in a trace, sampled or not. */
  readonly traceId: string | undefined;
  readonly spanId: string | undefined;
  readonly traceFlags: number | undefined;
}

export const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const;

/** The level that a severity falls in. A record with none counts as `info`. */
export function levelOf(severityNumber: number): (typeof LEVELS)[number] {
  return LEVELS[Math.ceil(severityNumber / 4) - 1] ?? 'info';
}

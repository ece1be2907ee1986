import { stripVTControlCharacters } from 'node:util';
import type { Span, Tracer } from '@spanloom/core';
import { bridge } from '@spanloom/core/bridge';
import { sendLog } from '@spanloom/core/signals';
import { isErrorLike, withoutTraceFields } from '../forwarding/fields.ts';

export type Info = Record<string | symbol, unknown>;

/** What held when a record was logged. */
export interface Origin {
  readonly span: Span;
  readonly time: number;
  readonly level: string;
}

const SCOPE = { name: 'winston' };
const INFO = 9;
/** winston's npm, syslog and cli levels, and the usual custom ones. */
const SEVERITIES = new Map(
  Object.entries({
    ...{ silly: 1, trace: 1, debug: 5, verbose: 6, http: 8, info: INFO, notice: 10, warn: 13, warning: 13 },
    ...{ error: 17, crit: 18, alert: 19, emerg: 21, fatal: 21 },
  }),
);

/** Sends a formatted winston record as a log record. */
export function forwardInfo(tracer: Tracer | undefined, info: Info, origin: Origin): void {
  const { message, level, timestamp, stack, ...fields } = info;
  const span = bridge.isTracedSpan(origin.span) ? origin.span : undefined;
  const exception = isErrorLike(info) ? { 'exception.stacktrace': stack } : { stack };
  const input = {
    scope: SCOPE,
    time: origin.time,
    body: typeof message === 'string' ? stripVTControlCharacters(message) : message,
    severityNumber: SEVERITIES.get(origin.level.toLowerCase()) ?? INFO,
    severityText: origin.level,
    attributes: { ...withoutTraceFields(fields, origin.span), ...exception },
    error: [info, message].find((value) => value instanceof Error),
  };
  // By now the current span may be another request's.
  bridge.runInContext({ span, baggage: undefined }, () => sendLog(tracer, input));
}

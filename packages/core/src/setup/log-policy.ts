import { envChoice } from '../config/env.ts';
import { activeContext } from '../context/context.ts';
import { LEVELS, type LogRecord } from '../model/log.ts';
import type { Attributes } from '../model/record.ts';
import { shared } from '../runtime/shared.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type { Tracer } from '../tracer/types.ts';
import { defaultTracer } from './registry.ts';

/** A copy of a log record before redaction, which may be changed. */
export interface LogDraft extends Pick<LogRecord, 'scope' | 'traceId' | 'spanId' | 'traceFlags'> {
  time: number;
  severityNumber: number;
  severityText: string | undefined;
  body: unknown;
  attributes: Record<string, unknown>;
  eventName: string | undefined;
}

/** What a tracer does with log records before it redacts them, whichever logger they come from. */
export interface LogPolicy {
  /** A record below it is ignored. One with no severity never is. Default: from `SPANLOOM_MIN_SEVERITY`. */
  minSeverity: number;
  /** May change a record, or drop it by returning false. */
  edit: ((draft: LogDraft) => boolean) | undefined;
  /** The service's attributes, redacted. */
  resource(): Attributes;
  /** Counts a failure of the app's code, and warns of it once under the name `what`. */
  failed(what: string, error: unknown): void;
}

let policies: WeakMap<Tracer, LogPolicy> | undefined;

/** The log policy of `tracer`, or else of the current span's tracer or the default one. It may be changed. */
export function logPolicy(tracer: Tracer | undefined): LogPolicy {
  const core = (tracer as TracerCore | undefined) ?? activeContext().span?.trace.tracer ?? defaultTracer();
  policies ??= shared('log policies', () => new WeakMap());
  let policy = policies.get(core);
  if (!policy) {
    policy = {
      minSeverity: LEVELS.indexOf(envChoice('SPANLOOM_MIN_SEVERITY', LEVELS) ?? 'trace') * 4 + 1,
      edit: undefined,
      resource: () => core.settings.resource,
      failed: (what, error) => core.callbackFailed(what, error),
    };
    policies.set(core, policy);
  }
  return policy;
}

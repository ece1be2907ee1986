import { activeContext } from '../context/context.ts';
import { LOG_ENCODING } from '../emitters/otlp/logs.ts';
import { AttributeSet } from '../model/attribute-set.ts';
import { epochMillis, wallClockOffset } from '../model/clock.ts';
import { describeException, exceptionAttributes } from '../model/exception.ts';
import type { LogRecord } from '../model/log.ts';
import { REDACTED } from '../model/marker.ts';
import type { AttributeValue, Scope, SpanContext } from '../model/record.ts';
import { snapshot } from '../model/snapshot.ts';
import { validSpanContext } from '../propagation/span-context.ts';
import { withoutValues } from '../redaction/conventions.ts';
import type { Gate } from '../redaction/gate.ts';
import type { SecretHolder } from '../redaction/trace-secrets.ts';
import { log } from '../runtime/log.ts';
import { isTracedSpan, secretHolderOf } from '../tracer/local-trace.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type { Span, TimeInput, Tracer } from '../tracer/types.ts';
import { type LogDraft, logPolicy } from './log-policy.ts';
import { defaultTracer } from './registry.ts';

/** What `sendLog` makes a record from. Nothing in it need be redacted or copied first. */
export interface LogInput {
  /** The logger. Reuse one object for all its records. */
  scope: Scope;
  body?: unknown;
  /** From 1 to 24: trace 1, debug 5, info 9, warn 13, error 17, fatal 21. */
  severityNumber?: number | undefined;
  severityText?: string | undefined;
  attributes?: Readonly<Record<string, unknown>> | undefined;
  /** Something thrown, which becomes the `exception.*` attributes. */
  error?: unknown;
  eventName?: string | undefined;
  /** Default: now. */
  time?: TimeInput | undefined;
  /** Gives the record its ids, its request's secrets and its `sensitive` mark. Default: the current span. */
  span?: Span | undefined;
  /** Ids to use in place of the span's, or `null` for none. */
  spanContext?: SpanContext | null | undefined;
}

const MAX_BODY_BYTES = 64 * 1024;
const MAX_NAME_BYTES = 1024;

/**
 * Applies the log policy to a record, redacts it, hands it to each emitter of `tracer` that takes logs, and
 * returns how many did. With no `tracer`, it is the span's, or the default one. Never throws.
 */
export function sendLog(tracer: Tracer | undefined, input: LogInput): number {
  try {
    const current = isTracedSpan(input.span) ? input.span : activeContext().span;
    const core = (tracer as TracerCore | undefined) ?? current?.trace.tracer ?? defaultTracer();
    const { enabled, gate, limits } = core.settings;
    const { minSeverity, edit } = logPolicy(core);
    const severityNumber = severityFrom(input.severityNumber);
    if (!enabled || (severityNumber > 0 && severityNumber < minSeverity)) return 0;
    const holder = current ? secretHolderOf(current.trace) : { secrets: undefined, sensitive: false };
    const learner = { learn: (key: string, value: AttributeValue) => gate.learn(holder, key, value) };
    const gather = (values: unknown) => new AttributeSet(limits.attributes).setAll(values, learner);

    const given =
      input.spanContext === undefined ? (input.span ?? current)?.spanContext() : input.spanContext;
    const ids = validSpanContext(given);
    const failure =
      input.error === undefined ? undefined : exceptionAttributes(describeException(input.error));
    let attributes = gather(failure).setAll(input.attributes, learner);
    const draft: LogDraft = {
      time: epochMillis(input.time) ?? now(),
      severityNumber,
      severityText: input.severityText,
      body: snapshot(input.body),
      attributes: attributes.values,
      eventName: input.eventName,
      scope: input.scope,
      traceId: ids?.traceId,
      spanId: ids?.spanId,
      traceFlags: ids?.traceFlags,
    };
    if (edit) {
      if (!edit(draft)) return core.send('log', 'log_processor');
      const { dropped } = attributes;
      attributes = gather(draft.attributes);
      attributes.dropped += dropped;
    }
    const body = ((edit ? snapshot(draft.body) : draft.body) ?? null) as AttributeValue;
    if (typeof body === 'object' && body !== null) learner.learn('body', body);

    const hidden = holder.sensitive || current?.sensitive === true || current?.trace.sensitive === true;
    const shown = gate.value(hidden ? withoutValues(attributes.values) : attributes.values, holder.secrets);
    const record: LogRecord = {
      time: epochMillis(draft.time) ?? now(),
      severityNumber: severityFrom(draft.severityNumber),
      severityText: nameFrom(draft.severityText, gate),
      // A message may have values written into it, so a sensitive span hides that too.
      body: hidden && body !== null ? REDACTED : gate.resized(MAX_BODY_BYTES).value(body, holder.secrets),
      attributes: typeof shown === 'object' ? (shown as LogRecord['attributes']) : {},
      droppedAttributesCount: attributes.dropped,
      scope: scopeFrom(input.scope, gate),
      eventName: nameFrom(draft.eventName, gate, holder),
      traceId: ids?.traceId,
      spanId: ids?.spanId,
      traceFlags: ids?.traceFlags,
    };
    return core.send('log', (sink) => sink.log?.(record, LOG_ENCODING));
  } catch {
    log.warnOnce('A log record could not be read, so it was left out.');
    return 0;
  }
}

function now(): number {
  const monotonic = performance.now();
  return monotonic + wallClockOffset(monotonic);
}

function severityFrom(value: unknown): number {
  return typeof value === 'number' && value >= 1 ? Math.min(Math.floor(value), 24) : 0;
}

function nameFrom(name: unknown, gate: Gate, holder?: SecretHolder): string | undefined {
  if (typeof name !== 'string' || name === '') return undefined;
  return String(gate.resized(MAX_NAME_BYTES).value(name, holder?.secrets));
}

/** Stays the same object where it can, since a batch groups its records by that. */
function scopeFrom(scope: Scope, gate: Gate): Scope {
  const name = nameFrom(scope.name, gate) ?? '';
  const version = nameFrom(scope.version, gate);
  const isSame =
    name === scope.name && version === scope.version && Object.keys(scope).length <= (version ? 2 : 1);
  return isSame ? scope : { name, version };
}

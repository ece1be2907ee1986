// Values of the OpenTelemetry API in core's terms, and back.
import type * as otel from '@opentelemetry/api';
import type { Link, SpanContext, SpanKind } from '@spanloom/core';
import { bridge } from '@spanloom/core/bridge';

/** In the order of OpenTelemetry's `SpanKind`. */
export const KINDS: readonly SpanKind[] = ['internal', 'server', 'client', 'producer', 'consumer'];

export function isTime(value: unknown): value is otel.TimeInput {
  return (
    typeof value === 'number' ||
    Array.isArray(value) ||
    typeof (value as Date | undefined)?.getTime === 'function'
  );
}

export function toCoreTime(time: otel.TimeInput | undefined): number | Date | undefined {
  if (Array.isArray(time)) return time[0] * 1e3 + time[1] / 1e6;
  // A number is either since the epoch or a reading of `performance.now()`, which is decades smaller.
  return typeof time === 'number' && time < performance.timeOrigin / 2 ? performance.timeOrigin + time : time;
}

class TraceState implements otel.TraceState {
  private readonly header: string | undefined;

  constructor(header: string | undefined) {
    this.header = header;
  }
  get(key: string): string | undefined {
    return bridge.getTraceStateMember(this.header, key);
  }
  set(key: string, value: string): TraceState {
    return new TraceState(bridge.withTraceStateMember(this.header, key, value));
  }
  unset(key: string): TraceState {
    return new TraceState(bridge.withTraceStateMember(this.header, key, undefined));
  }
  serialize(): string {
    return this.header ?? '';
  }
}

export function toOtelSpanContext({
  traceId,
  spanId,
  traceFlags,
  traceState,
  isRemote,
}: SpanContext): otel.SpanContext {
  // Libraries compare the flags with `TraceFlags.SAMPLED`, so the random flag would make a trace look unsampled.
  const context: otel.SpanContext = { traceId, spanId, traceFlags: traceFlags & 1 };
  if (traceState) context.traceState = new TraceState(traceState);
  if (isRemote) context.isRemote = true;
  return context;
}

/** `undefined` if its ids are not valid. */
export function toCoreSpanContext(context: otel.SpanContext | undefined): SpanContext | undefined {
  return bridge.validSpanContext({
    traceId: context?.traceId?.toLowerCase?.(),
    spanId: context?.spanId?.toLowerCase?.(),
    traceFlags: context?.traceFlags,
    traceState: context?.traceState?.serialize?.(),
    isRemote: context?.isRemote,
  });
}

/** Core counts a link with no valid context as dropped. */
export function toCoreLink(link: otel.Link): Link {
  return { context: toCoreSpanContext(link?.context) as SpanContext, attributes: link?.attributes };
}

/** The API also takes a plain `{ code, message }`, whose type is the code. */
export function toCoreException(exception: otel.Exception): unknown {
  const { code, name } = Object(exception);
  return name === undefined && code !== undefined ? { ...Object(exception), name: String(code) } : exception;
}

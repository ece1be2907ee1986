import type { Span } from '@spanloom/core';
import { idsOf } from '../lines/ids.ts';

/** The fields that OpenTelemetry specifies for logs in other formats; `undefined` outside a trace. */
export function traceFields(span: Span) {
  const ids = idsOf(span);
  return ids && { trace_id: ids.traceId, span_id: ids.spanId, trace_flags: ids.traceFlags & 1 ? '01' : '00' };
}

/** A forwarded record has the ids in places of their own. */
export function withoutTraceFields(fields: Record<string, unknown>, span: Span): Record<string, unknown> {
  const { trace_id, span_id, trace_flags, ...rest } = fields;
  return trace_id === idsOf(span)?.traceId ? rest : fields;
}

/** Whether a logger's field is an error, or what a serializer made of one. */
export function isErrorLike(value: unknown): value is { type?: unknown; message?: unknown; stack: string } {
  return typeof (value as Error | null | undefined)?.stack === 'string';
}

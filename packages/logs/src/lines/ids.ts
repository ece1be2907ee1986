import type { Span, SpanContext } from '@spanloom/core';
import { bridge } from '@spanloom/core/bridge';

/** The ids of a span, sampled or not; `undefined` outside a trace. */
export const idsOf = (span: Span): SpanContext | undefined => bridge.validSpanContext(span.spanContext());

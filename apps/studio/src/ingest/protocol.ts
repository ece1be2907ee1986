// What OTLP's two encodings share.
import type { SpanKind, SpanStatus } from '@spanloom/core';

export type Signal = 'traces' | 'logs';
export type Encoding = 'protobuf' | 'json';

/** The keys that nest a signal's records in a request, outermost first. */
export const ENVELOPES = {
  traces: ['resourceSpans', 'scopeSpans', 'spans'],
  logs: ['resourceLogs', 'scopeLogs', 'logRecords'],
} as const;

/** By code. The first stands for "unspecified". */
export const KINDS: readonly SpanKind[] = [
  'internal',
  'internal',
  'server',
  'client',
  'producer',
  'consumer',
];
export const STATUSES: readonly SpanStatus['code'][] = ['unset', 'ok', 'error'];

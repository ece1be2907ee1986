import type { Baggage } from '../model/baggage.ts';
import type { TracerCore } from './tracer.ts';
import type { Span } from './types.ts';

/** The part of a trace that one tracer makes under one root. It holds no child, so none outlives its end. */
export interface LocalTrace {
  readonly tracer: TracerCore;
  readonly traceId: string;
  readonly traceFlags: number;
  readonly traceState: string | undefined;
  /** What arrived with a remote parent. */
  readonly baggage: Baggage | undefined;
  /** The span of the HTTP request that it serves. */
  request: TracedSpan | undefined;
}

/** A span that belongs to a trace, recorded or not. */
export interface TracedSpan extends Span {
  readonly trace: LocalTrace;
  readonly spanId: string;
  /** Unlike `isRecording()`, it stays true after the end. */
  readonly recorded: boolean;
}

/** By shape, since the span may come from another copy of core. */
export function isTracedSpan(value: unknown): value is TracedSpan {
  return (value as Partial<TracedSpan> | null | undefined)?.trace?.tracer !== undefined;
}

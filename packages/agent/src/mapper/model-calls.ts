// Tells @spanloom/metrics of model calls, without either package importing the other.
import type { Span } from '@spanloom/core';
import { shared } from '@spanloom/core/adapter';
import type { StepRecord } from '../record.ts';
import { guarded } from '../values.ts';

/** A finished model call. Its texts are raw: a listener redacts them by the rules of `span`. */
export interface ModelCall {
  readonly span: Span;
  readonly operation: 'chat' | 'embeddings';
  readonly provider: string | undefined;
  readonly model: string | undefined;
  readonly responseModel: string | undefined;
  readonly inputTokens: number | undefined;
  readonly outputTokens: number | undefined;
  /** In US dollars. */
  readonly cost: number | undefined;
  readonly durationMs: number;
  readonly timeToFirstTokenMs: number | undefined;
  readonly errorType: string | undefined;
}

const listeners = () => shared('model calls', () => new Set<(call: ModelCall) => void>());

/** Call it once for each counted call, sampled or not, just before its span ends. */
export function reportModelCall(span: Span, record: StepRecord): void {
  const all = listeners();
  if (all.size === 0) return;
  const call: ModelCall = {
    span,
    operation: record.kind === 'EMBEDDING' ? 'embeddings' : 'chat',
    provider: record.provider,
    model: record.model,
    responseModel: record.responseModel,
    inputTokens: record.usage.inputTokens,
    outputTokens: record.usage.outputTokens,
    cost: record.cost,
    durationMs: (record.endTime ?? record.startTime) - record.startTime,
    timeToFirstTokenMs: record.timeToFirstTokenMs,
    errorType: record.error?.type,
  };
  for (const listener of all) guarded(() => listener(call));
}

// Tells @spanloom/metrics of model calls, without either package importing the other.
import type { Span } from '@spanloom/core';
import { shared } from '@spanloom/core/adapter';
import type { ModelCallReport } from '@spanloom/core/signals';
import type { StepRecord } from '../record.ts';
import { guarded } from '../values.ts';

const listeners = () => shared('model calls', () => new Set<(call: ModelCallReport) => void>());

/** Call it once for each counted call, sampled or not, just before its span ends. */
export function reportModelCall(span: Span, record: StepRecord): void {
  const all = listeners();
  if (all.size === 0) return;
  const call: ModelCallReport = {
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

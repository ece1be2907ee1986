import type { Span, Tracer } from '@spanloom/core';
import { shared } from '@spanloom/core/adapter';
import type { MetricAttributes, ModelCallReport } from '@spanloom/core/signals';
import type { Exemplars } from '../series/exemplars.ts';
import { isAmount } from '../series/histogram.ts';
import { gateFor, labelsFrom } from '../series/labels.ts';
import { HistogramTable, NumberTable, type SeriesLimit } from '../series/table.ts';

const TOKENS = {
  name: 'gen_ai.client.token.usage',
  unit: '{token}',
  description: 'Tokens used by model calls.',
};
const DURATION = {
  name: 'gen_ai.client.operation.duration',
  unit: 's',
  description: 'Duration of model calls.',
};
const FIRST_CHUNK = {
  name: 'gen_ai.client.operation.time_to_first_chunk',
  unit: 's',
  description: 'Time until a streamed reply began.',
};
const COST = { name: 'spanloom.gen_ai.cost_usd', unit: '{USD}', description: 'Cost of model calls.' };

// The semantic conventions' bounds.
const series = (first: number, factor: number) => Array.from({ length: 14 }, (_, n) => first * factor ** n);

/** Tokens, cost and durations by model. */
export class ModelUsage {
  /** The latest call of any tracer. It is this tracer's if its span is the next to end here. */
  announced: ModelCallReport | undefined;
  readonly tables: readonly (HistogramTable | NumberTable)[];
  private readonly tokens: HistogramTable;
  private readonly duration: HistogramTable;
  private readonly firstChunk: HistogramTable;
  private readonly cost: NumberTable;
  private readonly tracer: Tracer;
  private readonly exemplars: Exemplars;

  constructor(tracer: Tracer, limit: SeriesLimit, exemplars: Exemplars) {
    this.tracer = tracer;
    this.exemplars = exemplars;
    this.tokens = new HistogramTable(TOKENS, series(1, 4), limit);
    this.duration = new HistogramTable(DURATION, series(0.01, 2), limit);
    this.firstChunk = new HistogramTable(FIRST_CHUNK, series(0.01, 2), limit);
    this.cost = new NumberTable('counter', COST, limit);
    this.tables = [this.tokens, this.duration, this.firstChunk, this.cost];
  }

  /** Returns a function that stops it. */
  listen(): () => void {
    const listeners = shared('model calls', () => new Set<(call: ModelCallReport) => void>());
    const listener = (call: ModelCallReport) => {
      this.announced = call;
    };
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  ended(span: Span): void {
    const call = this.announced;
    this.announced = undefined;
    if (call?.span !== span) return;
    const { 'error.type': errorType, ...model } = gateFor(this.tracer, span).attributes({
      'gen_ai.operation.name': call.operation,
      'gen_ai.provider.name': call.provider,
      'gen_ai.request.model': call.model,
      'gen_ai.response.model': call.responseModel,
      'error.type': call.errorType,
    });
    const { spanId, traceFlags } = span.spanContext();
    const record = (table: HistogramTable, value: number | undefined, more?: Partial<MetricAttributes>) => {
      if (!isAmount(value)) return;
      const buckets = table.cell(labelsFrom({ ...model, ...more }));
      buckets.record(value);
      if (traceFlags & 1) this.exemplars.offer(spanId, buckets, value);
    };
    record(this.tokens, call.inputTokens, { 'gen_ai.token.type': 'input' });
    record(this.tokens, call.outputTokens, { 'gen_ai.token.type': 'output' });
    record(this.duration, call.durationMs / 1000, { 'error.type': errorType as string | undefined });
    if (call.timeToFirstTokenMs !== undefined) record(this.firstChunk, call.timeToFirstTokenMs / 1000);
    if (isAmount(call.cost)) this.cost.cell(labelsFrom(model)).value += call.cost;
  }
}

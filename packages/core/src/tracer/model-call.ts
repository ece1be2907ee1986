import type { Span } from './types.ts';

/**
 * What `@spanloom/agent` tells `@spanloom/metrics` of a model call, just before it ends the span. Its texts
 * are raw: a listener redacts them by the rules of `span`.
 */
export interface ModelCallReport {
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

import type { SpanKind, SpanRecord } from '../model/record.ts';
import type { Span } from './types.ts';

/** Something with records of its own, which is flushed and shut down with a tracer. */
export interface Companion {
  /** Called as each flush begins, and at a natural exit. A promise is waited for, within the deadline. */
  flush?(): unknown;
  /** Called as the process exits. */
  flushSync?(): void;
  /** Called at shutdown, before the last flush. A promise is waited for, within the deadline. */
  shutdown?(): unknown;
}

/** Hears of all of a tracer's spans, to aggregate them. */
export interface SpanWatcher {
  /** For every span but a request's own and those of ignored requests, sampled or not. `name` is raw. */
  ended?(name: string, kind: SpanKind, durationMs: number, failed: boolean, span: Span): void;
  /** For each span that is handed to the emitters, redacted. Don't change it. */
  kept?(record: SpanRecord): void;
}

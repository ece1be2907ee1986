// What the mapper knows of a run, as plain data, whether or not the trace is sampled.
import type { Finding } from './diagnostics/rules.ts';
import type { AnnotationEvent, AttachmentEvent, StepKind, TokenUsage } from './events.ts';
import type { CaptureMode } from './options.ts';

/** Why something failed. It is not yet redacted. */
export interface ErrorRecord {
  type: string;
  message: string;
}

/** One step of a run, without its content. Times are milliseconds since the epoch; costs are US dollars. */
export interface StepRecord {
  /** Its place among the run's steps, by start, from 0. */
  index: number;
  stepId: string;
  parentStepId?: string | undefined;
  kind: StepKind;
  name?: string | undefined;
  spanId: string;
  startTime: number;
  endTime?: number | undefined;
  status: 'open' | 'ok' | 'error' | 'aborted';
  error?: ErrorRecord | undefined;
  provider?: string | undefined;
  model?: string | undefined;
  responseModel?: string | undefined;
  finishReason?: string | undefined;
  usage: TokenUsage;
  cost?: number | undefined;
  timeToFirstTokenMs?: number | undefined;
  toolCallId?: string | undefined;
  retry?: boolean | undefined;
  /** For a tool. It is salted, so it only tells equal inputs from others within one process. */
  inputHash?: string | undefined;
}

/** One run, without its content. Its totals leave out sub-agents, which are runs of their own. */
export interface RunRecord {
  runId: string;
  name: string;
  parentRunId?: string | undefined;
  sessionId?: string | undefined;
  userId?: string | undefined;
  traceId: string;
  spanId: string;
  startTime: number;
  endTime?: number | undefined;
  capture: CaptureMode;
  outcome?: 'success' | 'warning' | 'failed' | undefined;
  aborted?: boolean | undefined;
  error?: ErrorRecord | undefined;
  usage: TokenUsage;
  cost?: number | undefined;
  retries: number;
  slow?: boolean | undefined;
  stepCount: number;
}

/** Not yet redacted, and empty unless content is captured. */
export interface Content {
  input?: unknown;
  output?: unknown;
}

/** Hears of one run as it goes. */
export interface RunObserver {
  stepStarted?(step: StepRecord): void;
  stepFinished?(step: StepRecord, content: Content): void;
  attachment?(event: AttachmentEvent): void;
  annotation?(event: AnnotationEvent): void;
  runFinished?(run: RunRecord, content: Content, findings: readonly Finding[]): void;
}

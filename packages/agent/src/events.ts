import type { Message } from './messages.ts';
import type { CaptureMode } from './options.ts';

/** What a step does: OpenInference's span kinds. */
export type StepKind =
  | 'LLM'
  | 'TOOL'
  | 'CHAIN'
  | 'AGENT'
  | 'RETRIEVER'
  | 'RERANKER'
  | 'EMBEDDING'
  | 'GUARDRAIL'
  | 'EVALUATOR'
  | 'PROMPT'
  | 'DECISION';

/** Token counts. The cache counts are part of the input, and reasoning is part of the output. */
export interface TokenUsage {
  readonly inputTokens?: number | undefined;
  readonly outputTokens?: number | undefined;
  readonly cacheReadTokens?: number | undefined;
  readonly cacheWriteTokens?: number | undefined;
  readonly reasoningTokens?: number | undefined;
}

/** What a retriever or a reranker found. */
export interface RetrievedDocument {
  readonly id?: string | number | undefined;
  readonly content?: string | undefined;
  readonly score?: number | undefined;
  readonly metadata?: unknown;
}

/** What is known of a step. Any of its events may carry any of it, and the latest value wins. */
export interface StepDetails {
  /** Who serves the model, such as `openai`. */
  readonly provider?: string | undefined;
  /** The model that was asked for. */
  readonly model?: string | undefined;
  /** The model that answered. */
  readonly responseModel?: string | undefined;
  readonly responseId?: string | undefined;
  readonly finishReason?: string | undefined;
  /** Of this step alone. It is recorded on `LLM` steps only, so that a sum over a trace is right. */
  readonly usage?: TokenUsage | undefined;
  /** The id that the model gave to the tool call. */
  readonly toolCallId?: string | undefined;
  /** Recorded only with `capture: 'content'` or `'full'`. */
  readonly input?: unknown;
  /** Recorded only with `capture: 'content'` or `'full'`. */
  readonly output?: unknown;
  /** The temperature, the token limit and so on, in any provider's spelling. A whole request will do. */
  readonly parameters?: object | undefined;
  /** The tools that the model was offered. Content. */
  readonly tools?: readonly unknown[] | undefined;
  /** Content. Default, for a model call: the messages in `input`. */
  readonly inputMessages?: readonly Message[] | undefined;
  /** Content. Default, for a model call: the messages in `output`. */
  readonly outputMessages?: readonly Message[] | undefined;
  /** What was found, best first. All but the ids and scores is content. */
  readonly documents?: readonly RetrievedDocument[] | undefined;
  /** Default: the time until the first delta. */
  readonly timeToFirstTokenMs?: number | undefined;
  /** This call repeats one that failed. */
  readonly retry?: boolean | undefined;
  /** In US dollars. Default: worked out from the model and the usage. */
  readonly cost?: number | undefined;
}

/** How a run or a step ended. With neither member, it succeeded. */
export interface Ending {
  readonly error?: unknown;
  /** It was cut short, which is no failure. */
  readonly aborted?: boolean | undefined;
}

/** An event with a time. */
interface Timed {
  /** Milliseconds since the epoch. Default: now. */
  readonly time?: number | undefined;
}

/** An event that belongs to a run. */
interface InRun extends Timed {
  /** Default: the run that was named last. */
  readonly runId?: string | undefined;
}

/** Begins a run. */
export interface RunStarted extends Timed {
  readonly kind: 'run_started';
  readonly runId: string;
  readonly name?: string | undefined;
  /** For a sub-agent: the run that started it, and the step of that run. */
  readonly parentRunId?: string | undefined;
  readonly parentStepId?: string | undefined;
  readonly sessionId?: string | undefined;
  readonly userId?: string | undefined;
  readonly input?: unknown;
}

/** Ends a run. */
export interface RunFinished extends InRun, Ending {
  readonly kind: 'run_finished';
  readonly output?: unknown;
}

/** Begins a step. */
export interface StepStarted extends InRun, StepDetails {
  readonly kind: 'step_started';
  /** Unique among the run's open steps. */
  readonly stepId: string;
  /** Default: the step is a child of the run. */
  readonly parentStepId?: string | undefined;
  readonly stepKind: StepKind;
  /** Outside the runs of this source, the step opens no run: it is a child of the current span. */
  readonly standalone?: boolean | undefined;
  readonly name?: string | undefined;
}

/** Adds to what is known of an open step. */
interface StepUpdated extends InRun, StepDetails {
  readonly kind: 'step_updated';
  readonly stepId: string;
}

/** Ends a step. */
interface StepFinished extends InRun, StepDetails, Ending {
  readonly kind: 'step_finished';
  readonly stepId: string;
}

/** A piece of a model's streamed answer or thinking. */
interface Delta extends InRun {
  readonly kind: 'text_delta' | 'thinking_delta';
  /** Default: the model call that started last. */
  readonly stepId?: string | undefined;
  readonly delta?: string | undefined;
}

/** A file that belongs to a run or to a step, such as a screenshot. */
export interface Attachment {
  /** Default: it belongs to the run. */
  readonly stepId?: string | undefined;
  readonly name: string;
  readonly mediaType: string;
  readonly data: Uint8Array | string;
}

/** A judgement of a run or of a step. */
export interface Annotation {
  /** Default: it is about the run. */
  readonly stepId?: string | undefined;
  readonly verdict?: string | undefined;
  readonly score?: number | undefined;
  /** In US dollars. */
  readonly cost?: number | undefined;
  readonly note?: string | undefined;
}

/** Adds a file to a run or a step. */
export interface AttachmentEvent extends InRun, Attachment {
  readonly kind: 'attachment';
}

/** Adds a judgement to a run or a step. */
export interface AnnotationEvent extends InRun, Annotation {
  readonly kind: 'annotation';
}

/** Something that happens to a run and takes no time. */
export type RunNotice =
  | AttachmentEvent
  | AnnotationEvent
  | (InRun &
      (
        | { readonly kind: 'retry'; readonly stepId?: string | undefined; readonly error?: unknown }
        | { readonly kind: 'handoff'; readonly from?: string | undefined; readonly to?: string | undefined }
        | { readonly kind: 'compaction' }
        | { readonly kind: 'capture_changed'; readonly capture: CaptureMode }
      ));

/** The state of a run, from a framework that reports phases and not model calls, as indusagi does. */
export interface RunSnapshot {
  readonly runId?: string | undefined;
  readonly sessionId?: string | undefined;
  readonly phase?:
    | 'idle'
    | 'invoking'
    | 'streaming'
    | 'dispatching'
    | 'compacting'
    | 'settled'
    | 'faulted'
    | undefined;
  readonly model?: string | undefined;
  readonly messages?: readonly unknown[] | undefined;
  readonly pending?: unknown;
  /** Cumulative: a model call's usage is the difference between two snapshots. */
  readonly usageTotal?: TokenUsage | undefined;
  readonly error?: unknown;
}

/** indusagi's events, which stand for the run and step events. */
export type PhaseEvent = InRun &
  (
    | { readonly kind: 'snapshot'; readonly snapshot: RunSnapshot }
    | { readonly kind: 'tool_started'; readonly id: string; readonly name: string; readonly input?: unknown }
    | {
        readonly kind: 'tool_finished';
        readonly id: string;
        readonly name?: string | undefined;
        readonly outcome?: { readonly output?: unknown; readonly isError?: boolean | undefined } | undefined;
      }
    | { readonly kind: 'settled'; readonly snapshot?: RunSnapshot | undefined }
    | { readonly kind: 'faulted'; readonly error?: unknown; readonly snapshot?: RunSnapshot | undefined }
  );

/** Something that happened to one step. */
export type StepEvent = StepStarted | StepUpdated | StepFinished | Delta;

/** Something that happened in an agent's run. Every source produces these, and one mapper makes the spans. */
export type RunEvent = RunStarted | RunFinished | StepEvent | PhaseEvent | RunNotice;

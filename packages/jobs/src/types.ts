import type { AttributesInput, Span, Tracer } from '@spanloom/core';
import type { Settled } from './settle.ts';

/** Options of `jobTracer()`. */
export interface JobTracerOptions {
  /** Default: the tracer of the current span, or the default one. */
  tracer?: Tracer | undefined;
  /** The kind of queue, recorded as `messaging.system`. */
  system?: string | undefined;
}

/** A W3C `traceparent` as it comes back from storage. A missing or corrupt one starts a new trace. */
export type StoredContext = string | null | undefined;

/** The queue's own id of a job or a chain. */
export type JobId = string | number | bigint | null | undefined;

/** A chain that must complete before a job can run. */
export interface Blocker {
  chainType: string;
  chainId?: JobId;
  chainTraceContext?: StoredContext;
}

/** A job's wait for a chain, as it was stored. */
export interface StoredBlocker {
  chainType: string;
  chainId?: JobId;
  /** Its entry of `blockerTraceContexts`. */
  traceContext?: StoredContext;
}

/** A job that is about to be written. */
export interface NewJob {
  /** Goes into span names, so it should be one of a few values. */
  type: string;
  id?: JobId;
  blockers?: readonly Blocker[] | undefined;
  attributes?: AttributesInput | undefined;
}

/** A job as it was read back. Other members, such as its payload, are not looked at. */
export interface StoredJob {
  type: string;
  id?: JobId;
  /** The type of the chain's first job. Default: `type`. */
  chainType?: string | null | undefined;
  chainId?: JobId;
  traceContext?: StoredContext;
  chainTraceContext?: StoredContext;
  /** Which attempt this is, from 1. */
  attempt?: number | undefined;
  attributes?: AttributesInput | undefined;
}

/** What to store with a new job. A context is `undefined` while tracing is off. */
export interface CreatedJob {
  readonly traceContext: string | undefined;
  /** The same for every job of a chain. */
  readonly chainTraceContext: string | undefined;
  /** One for each blocker, in their order. */
  readonly blockerTraceContexts: readonly (string | undefined)[];
  /** Records an id that only the write could tell. A chain has the id of its first job. */
  setId(id: JobId): void;
}

/** What to store with a chain's first job. */
export interface CreatedChain extends CreatedJob {
  /** Says that nothing was written, because this chain exists already. */
  deduplicated(existing?: Pick<StoredJob, 'chainId' | 'chainTraceContext'>): void;
}

/** A job that is being completed. */
export interface Completion {
  /** Says that the job was the last of its chain. */
  completeChain(): void;
}

/** One run of a job by a worker. */
export interface Attempt extends Completion {
  readonly span: Span;
  /** Runs the step that reads what the job needs, in a `prepare` span. */
  prepare<Result>(work: () => Result): Settled<Result>;
  /** Runs the step that stores the outcome, in a `complete` span. */
  complete<Result>(work: () => Result): Settled<Result>;
}

/** Traces the life of jobs in any queue. Each method returns or throws what its callback does. */
export interface JobTracer {
  /** Starts a chain with its first job, which `write` stores. */
  createChain<Result>(job: NewJob, write: (created: CreatedChain) => Result): Settled<Result>;
  /** Adds the job that follows `origin` in its chain, which `write` stores. */
  continueWith<Result>(
    origin: StoredJob,
    job: NewJob,
    write: (created: CreatedJob) => Result,
  ): Settled<Result>;
  /** Runs one attempt, in the trace that created the job. It fails if `work` throws. */
  attempt<Result>(job: StoredJob, work: (attempt: Attempt) => Result): Settled<Result>;
  /** Completes a job without a worker, which `write` stores. */
  completeJob<Result>(job: StoredJob, write: (completion: Completion) => Result): Settled<Result>;
  /** Says that a chain which a job was waiting for has completed. */
  resolveBlocker(blocker: StoredBlocker): void;
}

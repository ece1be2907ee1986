export { jobTracer } from './job-tracer.ts';
export type { Settled } from './settle.ts';
export { savepoint, type Transaction, transaction } from './transaction.ts';
export type {
  Attempt,
  Blocker,
  Completion,
  CreatedChain,
  CreatedJob,
  JobId,
  JobTracer,
  JobTracerOptions,
  NewJob,
  StoredBlocker,
  StoredContext,
  StoredJob,
} from './types.ts';

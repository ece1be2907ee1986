// Reads what the app says of a job. Plain JavaScript can pass anything, and recording never throws.
import type { AttributesInput } from '@spanloom/core';
import { log } from '@spanloom/core/adapter';
import type { NewJob, StoredJob } from './types.ts';

/** A job or a blocker, safe to read. */
export interface Facts {
  readonly type: string;
  readonly chainType: string;
  readonly id?: string | undefined;
  readonly chainId?: string | undefined;
  readonly attempt?: number | undefined;
  readonly traceContext?: unknown;
  readonly chainTraceContext?: unknown;
  readonly attributes?: AttributesInput | undefined;
  readonly blockers: readonly unknown[];
}

const UNKNOWN = 'unknown';

export function textOf(value: unknown): string | undefined {
  return ['string', 'number', 'bigint'].includes(typeof value) ? String(value) : undefined;
}

export function factsOf(input: unknown): Facts {
  try {
    const job: Partial<NewJob & StoredJob> = Object(input);
    const type = textOf(job.type) || UNKNOWN;
    return {
      type,
      chainType: textOf(job.chainType) || type,
      id: textOf(job.id),
      chainId: textOf(job.chainId),
      attempt: typeof job.attempt === 'number' ? job.attempt : undefined,
      traceContext: job.traceContext,
      chainTraceContext: job.chainTraceContext,
      attributes: job.attributes,
      blockers: Array.isArray(job.blockers) ? [...job.blockers] : [],
    };
  } catch {
    log.warnOnce('A job could not be read, so its spans have the type "unknown".');
    return { type: UNKNOWN, chainType: UNKNOWN, blockers: [] };
  }
}

export const chainAttributes = ({ chainType, chainId }: Facts) => ({
  'job.chain.type': chainType,
  'job.chain.id': chainId,
});

export const jobAttributes = (job: Facts) => ({
  ...chainAttributes(job),
  'job.type': job.type,
  'job.id': job.id,
});

export const blockerAttributes = ({ chainType, chainId }: Facts) => ({
  'job.blocker.chain.type': chainType,
  'job.blocker.chain.id': chainId,
});

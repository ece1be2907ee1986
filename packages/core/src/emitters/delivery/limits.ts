import { type Checks, is } from '../../config/check.ts';
import { envInteger } from '../../config/env.ts';

/** How an emitter batches, queues and retries. */
export interface DeliveryOptions {
  /** The longest that a record waits for its batch to fill. Default: `OTEL_BSP_SCHEDULE_DELAY`, or 500. */
  batchDelayMs?: number | undefined;
  /** The most records in a batch. Default: `OTEL_BSP_MAX_EXPORT_BATCH_SIZE`, or 512. */
  maxBatchSize?: number | undefined;
  /** The most bytes of records in a batch, before compression. A larger record goes alone. Default: 512 KiB. */
  maxBatchBytes?: number | undefined;
  /** The most records that await delivery. Default: `OTEL_BSP_MAX_QUEUE_SIZE`, or 250,000. */
  maxQueueSize?: number | undefined;
  /** The most encoded bytes that await delivery. Default: 32 MiB. */
  maxQueueBytes?: number | undefined;
  /** How long a batch is retried after its first failure; 0 turns retries off. Default: five minutes. */
  retryForMs?: number | undefined;
}

export type Limits = { readonly [Name in keyof DeliveryOptions]-?: number };

export const DELIVERY_CHECKS: Checks<DeliveryOptions> = {
  batchDelayMs: is.integer(0),
  maxBatchSize: is.integer(1),
  maxBatchBytes: is.integer(1),
  maxQueueSize: is.integer(1),
  maxQueueBytes: is.integer(1),
  retryForMs: is.integer(0),
};

/** The limits for spans: from code, then the environment, then the defaults. */
export function spanLimits(options: DeliveryOptions): Limits {
  const maxQueueSize = options.maxQueueSize ?? envInteger('OTEL_BSP_MAX_QUEUE_SIZE', 1) ?? 250_000;
  const maxQueueBytes = options.maxQueueBytes ?? 32 * 1024 * 1024;
  const maxBatchSize = options.maxBatchSize ?? envInteger('OTEL_BSP_MAX_EXPORT_BATCH_SIZE', 1) ?? 512;
  return {
    batchDelayMs: options.batchDelayMs ?? envInteger('OTEL_BSP_SCHEDULE_DELAY') ?? 500,
    maxBatchSize: Math.min(maxBatchSize, maxQueueSize),
    // A batch must fill, and so leave, before the queue does.
    maxBatchBytes: Math.min(options.maxBatchBytes ?? 512 * 1024, Math.ceil(maxQueueBytes / 2)),
    maxQueueSize,
    maxQueueBytes,
    retryForMs: options.retryForMs ?? 300_000,
  };
}

import { type Checks, is } from '../../config/check.ts';
import { envInteger } from '../../config/env.ts';
import type { DeliveryCallbacks } from './callbacks.ts';
import type { Store, StoreContext } from './store.ts';

/** How an emitter batches, queues and retries. */
export interface DeliveryOptions extends DeliveryCallbacks {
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
  /** How long a batch is retried after its first failure; 0 turns retries off. Default: no limit. */
  retryForMs?: number | undefined;
  /** The most batches on their way at once. Default: 4 over a network, otherwise 1. */
  concurrency?: number | undefined;
  /** A folder that carries the queue across a restart, or `false` for none. Default: the tracer's `spool`. */
  spool?: string | false | undefined;
  /** Opens a store of your own, in place of the spool. */
  store?: ((context: StoreContext) => Store) | undefined;
}

export interface Limits {
  readonly batchDelayMs: number;
  readonly maxBatchSize: number;
  readonly maxBatchBytes: number;
  readonly maxRecordBytes: number;
  readonly maxQueueSize: number;
  readonly maxQueueBytes: number;
  readonly retryForMs: number;
}

/** A backend's own defaults. */
export type DefaultLimits = Partial<Omit<Limits, 'maxRecordBytes'>>;

/** A backend's limits, which no option can raise. */
export type Caps = Partial<Pick<Limits, 'maxBatchSize' | 'maxBatchBytes' | 'maxRecordBytes'>>;

export const DELIVERY_CHECKS: Checks<DeliveryOptions> = {
  batchDelayMs: is.integer(0),
  maxBatchSize: is.integer(1),
  maxBatchBytes: is.integer(1),
  maxQueueSize: is.integer(1),
  maxQueueBytes: is.integer(1),
  retryForMs: is.integer(0),
  concurrency: is.integer(1),
  spool: is.either(
    is.text,
    is.rule('false', (value) => value === false),
  ),
  store: is.function,
  onSuccess: is.function,
  onFailure: is.function,
  onDrop: is.function,
};

/** The limits: from code, then the variables that begin with `prefix`, then the backend's defaults, then ours. */
export function spanLimits(
  options: DeliveryOptions,
  defaults: DefaultLimits = {},
  caps: Caps = {},
  prefix: string | false = 'OTEL_BSP_',
): Limits {
  const pick = (name: keyof DefaultLimits, ours: number, variable?: string, min?: number) =>
    options[name] ??
    (prefix && variable ? envInteger(prefix + variable, min) : undefined) ??
    defaults[name] ??
    ours;
  const maxQueueSize = pick('maxQueueSize', 250_000, 'MAX_QUEUE_SIZE', 1);
  const maxQueueBytes = pick('maxQueueBytes', 32 * 1024 * 1024);
  const maxBatchSize = pick('maxBatchSize', 512, 'MAX_EXPORT_BATCH_SIZE', 1);
  const maxBatchBytes = pick('maxBatchBytes', 512 * 1024);
  return {
    batchDelayMs: pick('batchDelayMs', 500, 'SCHEDULE_DELAY'),
    maxBatchSize: Math.min(maxBatchSize, maxQueueSize, caps.maxBatchSize ?? Infinity),
    // A batch must fill, and so leave, before the queue does.
    maxBatchBytes: Math.min(maxBatchBytes, Math.ceil(maxQueueBytes / 2), caps.maxBatchBytes ?? Infinity),
    maxRecordBytes: Math.min(maxQueueBytes, caps.maxRecordBytes ?? Infinity),
    maxQueueSize,
    maxQueueBytes,
    retryForMs: pick('retryForMs', Infinity),
  };
}

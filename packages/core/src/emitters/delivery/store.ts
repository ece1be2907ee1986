import type { Attributes } from '../../model/record.ts';

/** Encoded records that travel together. It never changes, and apart from `bytes` it is plain JSON data. */
export interface StoredBatch {
  /** The records, end to end. */
  readonly bytes: Uint8Array;
  /** The length of each record in `bytes`. */
  readonly sizes: readonly number[];
  /** What each record counts for in `stats()`. Absent if each counts for one. */
  readonly counts?: readonly number[] | undefined;
  /** What the whole batch counts for in `stats()`. */
  readonly count: number;
  /** In order: the next `length` records are filed under `group`, such as their scope. */
  readonly groups: readonly { readonly group?: unknown; readonly length: number }[];
  /** Where in the backend they go, such as a dataset. */
  readonly destination?: string | undefined;
  /** The attributes of the service that made them. */
  readonly resource: Attributes;
  /** Whether it holds part of a failed trace, and so should be the last to go. */
  readonly failed: boolean;
}

/** What a store is told when its emitter starts. None of it is a credential. */
export interface StoreContext {
  /** The emitter's name. */
  readonly name: string;
  /** The encoding and its version. Hand back only batches that were stored under the same one. */
  readonly formatId: string;
  /** The backend's address. Hand back only batches that were meant for the same one. */
  readonly target: string;
  /** The emitter's `maxQueueBytes`. */
  readonly maxBytes: number;
  /** Counts records of an earlier process that can't be handed back, as accepted and dropped. */
  lost(count: number, reason: string): void;
}

/**
 * Keeps a copy of an emitter's queue that outlives the process. Batches are told apart by identity. When
 * one is split or thinned, its parts are put before it is released.
 */
export interface Store {
  /**
   * Keeps a batch before returning, since the process may be exiting. If it can't, it returns `false` or
   * throws, and the batch is still sent from memory.
   */
  put(batch: StoredBatch): unknown;
  /** Forgets a batch that was offered to `put` or came from `recover`: it has been delivered or dropped. */
  release(batch: StoredBatch): void;
  /**
   * Hands back batches of earlier processes: about `maxBytes` of them, and at least one if there is any.
   * They stay stored until released. It is called at the start, and again as the queue has room, until it
   * returns none; after that, every 30 seconds.
   */
  recover?(maxBytes: number): readonly StoredBatch[] | Promise<readonly StoredBatch[]>;
  /** Called at shutdown. What has not been released is left for the next process, and counted as `spooled`. */
  close?(): void;
}

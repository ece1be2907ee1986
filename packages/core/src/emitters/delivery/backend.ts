// A backend is a format and a transport. Batching, queueing, retrying and counting are the engine's.
import type { ByteWriter } from './byte-writer.ts';

/** Records that follow one another in a batch and belong to one group. */
export interface Run<Group> {
  readonly group: Group;
  readonly bytes: Uint8Array;
  readonly count: number;
  /** `bytes`, cut into its records. */
  records(): Uint8Array[];
}

/** How records become the body of a request. */
export interface Format<Item, Group> {
  /** Names the encoding and its version, such as `otlp/protobuf/1`. Stored batches are matched by it. */
  readonly id: string;
  /** Appends one record. */
  write(item: Item, out: ByteWriter): void;
  /** What the record is filed under in a body, such as its scope: JSON data with no credential, compared by identity. */
  groupOf(item: Item): Group;
  /** Wraps encoded records in their envelope, anew for each attempt. */
  frame(runs: readonly Run<Group>[], batch?: BatchInfo): Uint8Array;
  /** Items with different destinations never share a batch. */
  destinationOf?(item: Item): string;
  /** What the item counts for in `stats()`. Default: 1. */
  countOf?(item: Item): number;
  /** Failed items are the last to go from a full queue. */
  isFailed?(item: Item): boolean;
  /** A number from 0 to 2^30 for the item's trace. A failed item protects all that share it. */
  traceOf?(item: Item): number;
}

/** What a transport knows of the batch in a body. */
export interface BatchInfo {
  readonly destination: string | undefined;
  /** The items in it, whatever each counts for. */
  readonly count: number;
}

/** What went wrong, in words for the log. It must hold no secret. */
export interface Problem {
  /** The same for every repeat of this problem, such as `HTTP 401`. */
  readonly cause: string;
  readonly detail?: string | undefined;
  readonly fix?: string | undefined;
}

/** The backend took a batch, but for some records. With none left out, `problem` is its advice. */
export interface PartialOutcome {
  readonly kind: 'partial';
  /** How many were refused for good, as `stats()` counts them. `rejectedIndexes` wins over it. */
  readonly rejected?: number | undefined;
  /** Positions in the batch of the items that were refused for good. */
  readonly rejectedIndexes?: readonly number[] | undefined;
  /** Positions in the batch of the items to send again. */
  readonly retryIndexes?: readonly number[] | undefined;
  /** The drop reason of those refused. Default: `rejected`. */
  readonly reason?: string | undefined;
  readonly afterMs?: number | undefined;
  readonly problem: Problem;
}

/** What a backend said about one record. `error` must hold no secret. */
export interface RecordAnswer {
  readonly status: number;
  readonly error: string | undefined;
}

/** What became of one batch. */
export type Outcome = {
  /** The HTTP or gRPC code. */
  readonly status?: number | undefined;
  /** The answer to each record, in order. Read only for a batch with receipts. */
  readonly answers?: (() => readonly (RecordAnswer | undefined)[]) | undefined;
} & (
  | { readonly kind: 'delivered' }
  | PartialOutcome
  /** `afterMs` is a pause that the backend asked for, which even a flush respects. */
  | { readonly kind: 'retry'; readonly problem: Problem; readonly afterMs?: number | undefined }
  /** The batch is split, or dropped if it is one record. */
  | { readonly kind: 'too_large'; readonly problem: Problem }
  | { readonly kind: 'dropped'; readonly reason: string; readonly problem: Problem }
  /** Given up by `interrupt` before the backend had it. */
  | { readonly kind: 'interrupted' }
);

export const DELIVERED: Outcome = { kind: 'delivered' };

/** How a body reaches its destination. */
export interface Transport {
  /** The destination, for the log, without credentials. */
  readonly target: string;
  /** How many bodies may be on their way at once, unless the user says otherwise. */
  readonly concurrency: number;
  send(body: Uint8Array, batch: BatchInfo): Outcome | Promise<Outcome>;
  /** Sends without the event loop, as the process exits. */
  sendSync?(body: Uint8Array, batch: BatchInfo): Outcome;
  /** Gives up the sends that would keep the process alive. */
  interrupt?(): void;
  close?(): void;
}

/** An error's code, or failing that its name. Its message is left out, since it may quote a URL. */
export function errorCode(error: unknown): string {
  const { code, cause, name } = Object(error) as {
    code?: unknown;
    cause?: { code?: unknown };
    name?: unknown;
  };
  return [code, cause?.code, name].find((value) => typeof value === 'string') ?? 'unknown error';
}

export function codedError(code: string): Error {
  return Object.assign(new Error(code), { code });
}

// A backend is a format and a transport. Batching, queueing, retrying and counting are the engine's.
import type { ByteWriter } from './byte-writer.ts';

/** Records that follow one another in a batch and belong to one group. */
export interface Run<Group> {
  readonly group: Group;
  readonly bytes: Uint8Array;
}

/** How records become the body of a request. */
export interface Format<Item, Group> {
  /** Appends one record. */
  write(item: Item, out: ByteWriter): void;
  /** What the record is filed under in a body, such as its scope. Compared by identity. */
  groupOf(item: Item): Group;
  /** Wraps encoded records in their envelope. */
  frame(runs: readonly Run<Group>[]): Uint8Array;
}

/** What went wrong, in words for the log. It must hold no secret. */
export interface Problem {
  /** The same for every repeat of this problem, such as `HTTP 401`. */
  readonly cause: string;
  readonly detail?: string | undefined;
  readonly fix?: string | undefined;
}

/** What became of one batch. */
export type Outcome =
  | { readonly kind: 'delivered' }
  /** Taken, but for `rejected` records. With none, `problem` is the backend's advice. */
  | { readonly kind: 'partial'; readonly rejected: number; readonly problem: Problem }
  /** `afterMs` is a pause that the backend asked for, which even a flush respects. */
  | { readonly kind: 'retry'; readonly problem: Problem; readonly afterMs?: number | undefined }
  | { readonly kind: 'dropped'; readonly reason: string; readonly problem: Problem }
  /** Given up by `interrupt` before the backend had it. */
  | { readonly kind: 'interrupted' };

export const DELIVERED: Outcome = { kind: 'delivered' };

/** How a body reaches its destination. */
export interface Transport {
  /** The destination, for the log, without credentials. */
  readonly target: string;
  /** How many bodies may be on their way at once. */
  readonly concurrency: number;
  send(body: Uint8Array): Outcome | Promise<Outcome>;
  /** Sends without the event loop, as the process exits. */
  sendSync?(body: Uint8Array): Outcome;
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

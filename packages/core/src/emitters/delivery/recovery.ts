import type { Timer } from '../../runtime/platform.ts';
import type { GuardedStore } from './guarded-store.ts';
import type { Limits } from './limits.ts';
import type { StoredBatch } from './store.ts';

const RECOVER_AGAIN_MS = 30_000;

/** What a recovery needs from the engine. */
export interface RecoveryOwner {
  readonly queue: { readonly length: number; readonly bytes: number };
  adopt(batches: readonly StoredBatch[]): void;
  /** The store has answered, with batches or without. */
  answered(): void;
  later(delayMs: number, work: () => void): Timer;
}

/** Takes over an earlier process's batches a part at a time, leaving room for this one's. */
export class Recovery {
  private readonly store: GuardedStore;
  private readonly limits: Limits;
  private readonly owner: RecoveryOwner;
  private state: 'wanted' | 'running' | 'done' = 'wanted';
  private stopped = false;
  private timer: Timer | undefined;

  constructor(store: GuardedStore, limits: Limits, owner: RecoveryOwner) {
    this.store = store;
    this.limits = limits;
    this.owner = owner;
  }

  get isRunning(): boolean {
    return this.state === 'running';
  }

  /** Asks for the next part, if there may be one and the queue has room. */
  proceed(): void {
    const { limits, owner } = this;
    if (this.state !== 'wanted' || this.stopped) return;
    if (owner.queue.bytes > limits.maxQueueBytes / 4 || owner.queue.length > limits.maxQueueSize / 4) return;
    this.state = 'running';
    void this.store.recover(Math.ceil(limits.maxQueueBytes / 4)).then((batches) => {
      if (this.stopped) return;
      this.state = batches ? 'wanted' : 'done';
      if (batches) {
        owner.adopt(batches);
      } else {
        // In a rolling deploy, the old process dies after the new one has started.
        this.timer = owner.later(RECOVER_AGAIN_MS, () => {
          this.state = 'wanted';
          this.proceed();
        });
      }
      owner.answered();
    });
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }
}

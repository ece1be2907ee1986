import type { EmitterHost } from '../emitter.ts';
import { errorCode } from './backend.ts';
import { sum } from './batch.ts';
import type { Health } from './health.ts';
import type { Store, StoreContext, StoredBatch } from './store.ts';

/** A store that runs outside any trace, and whose faults cost only the copy that it would have kept. */
export class GuardedStore {
  private readonly context: StoreContext;
  private readonly host: EmitterHost;
  private readonly health: Health;
  private readonly store: Store | undefined;

  constructor(
    open: (context: StoreContext) => Store | undefined,
    context: StoreContext,
    host: EmitterHost,
    health: Health,
  ) {
    this.context = context;
    this.host = host;
    this.health = health;
    this.store = this.attempt('open', () => open(context));
  }

  put(batch: StoredBatch): boolean {
    return (
      this.attempt(
        'put',
        () => this.store !== undefined && this.watch('put', this.store.put(batch)) !== false,
      ) ?? false
    );
  }

  release(batch: StoredBatch): void {
    this.attempt('release', () => this.watch('release', this.store?.release(batch)));
  }

  /** Resolves to nothing when the store has no more. */
  async recover(maxBytes: number): Promise<StoredBatch[] | undefined> {
    try {
      const batches = (await this.host.untraced(() => this.store?.recover?.(maxBytes))) ?? [];
      const whole = batches.filter((batch) => this.check(batch));
      return whole.length > 0 ? whole : undefined;
    } catch (error) {
      this.warn('recover', error);
      return undefined;
    }
  }

  close(): void {
    this.attempt('close', () => this.watch('close', this.store?.close?.()));
  }

  private check(batch: StoredBatch): boolean {
    if (isWhole(batch)) return true;
    this.health.notice('store damaged', 'its store handed back a damaged batch, which is dropped.');
    this.context.lost(Number.isSafeInteger(batch?.count) && batch.count > 0 ? batch.count : 1, 'corrupt');
    this.release(batch);
    return false;
  }

  /** A method that was written as `async` must not crash the app with a rejection. */
  private watch(method: string, result: unknown): unknown {
    if (result instanceof Promise) result.catch((error) => this.warn(method, error));
    return result;
  }

  private attempt<Result>(method: string, work: () => Result): Result | undefined {
    try {
      return this.host.untraced(work);
    } catch (error) {
      this.warn(method, error);
      return undefined;
    }
  }

  private warn(method: string, error: unknown): void {
    this.health.notice(
      `store ${method}`,
      `its store failed to ${method}: ${errorCode(error)}. Records are still sent from memory.`,
    );
  }
}

function isWhole(batch: StoredBatch): boolean {
  try {
    const { bytes, sizes, counts, count, groups, resource } = batch;
    const lengths = groups.map(({ length }) => length);
    return (
      ArrayBuffer.isView(bytes) &&
      Boolean(resource) &&
      typeof resource === 'object' &&
      sizes.length > 0 &&
      [...sizes, ...lengths, ...(counts ?? [])].every((number) => Number.isInteger(number) && number >= 0) &&
      sum(sizes) === bytes.length &&
      sum(lengths) === sizes.length &&
      (counts ? counts.length === sizes.length && sum(counts) === count : count === sizes.length)
    );
  } catch {
    return false;
  }
}

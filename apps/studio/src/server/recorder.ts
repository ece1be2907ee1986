import manifest from '../../package.json' with { type: 'json' };
import type { Batch, Status, Store } from '../model.ts';
import { HttpError, messageOf } from './exchange.ts';

/** Every change to the store and to the pause switch, so that `onChange` hears of them all. */
export class Recorder {
  readonly #store: Store;
  readonly #onChange: (traceIds: readonly string[]) => void;
  #recording = true;
  #discarded = 0;

  constructor(store: Store, onChange: (traceIds: readonly string[]) => void) {
    this.#store = store;
    this.#onChange = onChange;
  }

  record(batch: Batch): void {
    if (this.#recording) {
      this.#onChange(this.#insert(batch));
    } else {
      this.#discarded += batch.spans.length + batch.logs.length;
      this.#onChange([]);
    }
  }

  setRecording(recording: boolean): void {
    this.#recording = recording;
    this.#onChange([]);
  }

  prune(limits: Parameters<Store['prune']>[0]): void {
    if (this.#store.prune(limits) > 0) this.#onChange([]);
  }

  status(): Status {
    const { version } = manifest;
    return { version, recording: this.#recording, discarded: this.#discarded, ...this.#store.totals() };
  }

  #insert(batch: Batch): readonly string[] {
    try {
      return this.#store.insert(batch).traceIds;
    } catch (error) {
      // A full disk or a locked file may pass, and on a 503 the sender keeps the batch.
      throw new HttpError(503, `The database took nothing: ${messageOf(error)}`, { 'retry-after': '1' });
    }
  }
}

export type Chunk = Awaited<ReturnType<ReadableStreamDefaultReader<Uint8Array>['read']>>;

/** Where a relay's chunks come from. */
export interface Source {
  read(): Promise<Chunk>;
  cancel(reason: unknown): Promise<void>;
}

/** Hears what passes through a relay. No method may throw. */
export interface Watcher {
  chunk(chunk: unknown): void;
  ended(): void;
  failed?(error: unknown): void;
  cancelled?(): void;
}

/** A stream of the source's own chunks, which reads one only when it is asked for one. */
export function relay(source: Source, watcher: Watcher): ReadableStream<Uint8Array> {
  let isCancelled = false;
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        let next: Chunk;
        try {
          next = await source.read();
        } catch (error) {
          watcher.failed?.(error);
          throw error;
        }
        if (isCancelled) return;
        if (next.done) {
          watcher.ended();
          controller.close();
        } else {
          watcher.chunk(next.value);
          controller.enqueue(next.value);
        }
      },
      cancel(reason) {
        isCancelled = true;
        // The source may never finish cancelling, so the watcher doesn't wait for it.
        const cancelled = source.cancel(reason);
        watcher.cancelled?.();
        return cancelled;
      },
    },
    { highWaterMark: 0 },
  );
}

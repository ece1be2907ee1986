import { type Fields, fields, hasMethod } from '../values.ts';
import { intercept } from './intercept.ts';
import type { ResultWatcher } from './watch-result.ts';

/** Hears of a stream as its own reader reads it. Its methods never throw; the first ending counts. */
export interface StreamWatcher extends Pick<ResultWatcher, 'error' | 'within'> {
  /** Someone has begun to read. */
  opened(): void;
  chunk(chunk: unknown): void;
  end(isCutShort: boolean): void;
}

export const isAsyncGenerator = (value: unknown) => fields(value)[Symbol.toStringTag] === 'AsyncGenerator';

/** Watches `value` in place, if it is a stream. Nothing is read ahead, buffered or delayed. */
export function watchStream(value: unknown, watcher: StreamWatcher): boolean {
  const stream = fields(value);
  if (hasMethod(stream, 'teeStream')) watchAiSdkResult(stream, watcher);
  else if (!hasMethod(stream, Symbol.asyncIterator)) return false;
  else if (hasMethod(stream, 'emitted') && hasMethod(stream, 'done'))
    watchSdkHelper(stream as never, watcher);
  else watchIterable(stream, watcher);
  return true;
}

function watchIterable(stream: Fields, watcher: StreamWatcher): void {
  const { signal } = fields(stream.controller) as { signal?: AbortSignal };
  let reads = 0;
  // The SDKs also abort when a read fails, and then the read has the better story.
  signal?.addEventListener('abort', () => reads === 0 && watcher.end(true), { once: true });

  const onRead = (result: unknown) => {
    reads--;
    if (!fields(result).done) watcher.chunk(fields(result).value);
    if (fields(result).done || signal?.aborted) watcher.end(signal?.aborted === true);
  };
  const watchIterator = (iterator: object) => {
    for (const name of ['next', 'throw']) {
      intercept(iterator, name, (read, args) => {
        watcher.opened();
        reads++;
        const result = watcher.within(() => read(...args));
        Promise.resolve(result).then(onRead, watcher.error);
        return result;
      });
    }
    intercept(iterator, 'return', (leave, args) => {
      watcher.end(true);
      return leave(...args);
    });
  };

  if (isAsyncGenerator(stream)) {
    watchIterator(stream);
    return;
  }
  let isWatched = false;
  // On an SDK's stream, `tee()` and `toReadableStream()` go through `iterator` too.
  intercept(
    stream,
    signal && hasMethod(stream, 'iterator') ? 'iterator' : Symbol.asyncIterator,
    (open, args) => {
      const iterator = open(...args) as object;
      if (!isWatched && Object.isExtensible(iterator)) watchIterator(iterator);
      isWatched = true;
      watcher.opened();
      return iterator;
    },
  );
}

interface SdkHelper {
  readonly ended: boolean;
  readonly errored: boolean;
  readonly aborted: boolean;
  on(event: string, listener: (value: unknown) => void): unknown;
  done(): Promise<void>;
}

/** What the SDKs' `.stream()` returns reads by itself. An `error` listener would hide an unhandled error. */
function watchSdkHelper(helper: SdkHelper, watcher: StreamWatcher): void {
  const onEnd = () => {
    if (helper.errored && !helper.aborted) helper.done().catch(watcher.error);
    else watcher.end(helper.aborted);
  };
  watcher.opened();
  for (const event of ['chunk', 'event', 'streamEvent']) helper.on(event, watcher.chunk);
  if (helper.ended) onEnd();
  else helper.on('end', onEnd);
}

/** Every view of `streamText()`'s result starts at `teeStream()`. Asking for its `usage` would drain it. */
function watchAiSdkResult(result: Fields, watcher: StreamWatcher): void {
  let isWatched = false;
  intercept(result, 'teeStream', (tee, args) => {
    const branch = tee(...args) as ReadableStream<unknown>;
    if (isWatched) return branch;
    isWatched = true;
    watcher.opened();
    const reader = branch.getReader();
    return new ReadableStream(
      {
        async pull(controller) {
          const { done, value } = await reader.read().catch((error) => {
            watcher.error(error);
            throw error;
          });
          if (done) {
            watcher.end(false);
            controller.close();
            return;
          }
          const { part } = fields(value);
          watcher.chunk(part);
          // Someone who waits only for the usage must not finish before the span does.
          if (fields(part).type === 'finish') watcher.end(false);
          controller.enqueue(value);
        },
        cancel(reason) {
          watcher.end(true);
          return reader.cancel(reason);
        },
      },
      { highWaterMark: 0 },
    );
  });
}

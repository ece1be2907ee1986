import { bind } from '@spanloom/core';
import { fields, hasMethod } from '../values.ts';
import { intercept, type Method } from './intercept.ts';

/** Hears how a call turned out, before the caller does. Its methods never throw, and may be called again. */
export interface ResultWatcher {
  value(value: unknown): void;
  error(error: unknown): void;
  /** Runs work that the call put off, in the call's span. */
  within<Result>(work: () => Result): Result;
}

/** Runs `call` and reports its result, at once or when it settles, without starting or repeating any work. */
export function watchResult<Result>(call: () => Result, watcher: ResultWatcher): Result {
  let result: Result;
  try {
    result = watcher.within(call);
  } catch (error) {
    watcher.error(error);
    throw error;
  }
  try {
    if (!hasMethod(result, 'then')) watcher.value(result);
    else if (fields(result).then === Promise.prototype.then)
      return watchPromise(result as never, watcher) as Result;
    else if (hasMethod(result, 'asResponse') && hasMethod(result, 'parse'))
      watchSdkPromise(result as object, watcher);
    else watchThenable(result as object, watcher);
  } catch {
    // It is frozen, or throws when looked at.
    watcher.value(undefined);
  }
  return result;
}

function watchPromise(promise: Promise<unknown>, watcher: ResultWatcher): Promise<unknown> {
  if (Object.getPrototypeOf(promise) !== Promise.prototype || Object.keys(promise).length > 0) {
    promise.then(watcher.value, watcher.error);
    return promise;
  }
  // Watching marks a promise as handled. Its successor keeps an unhandled rejection unhandled.
  return promise.then(
    (value) => {
      watcher.value(value);
      return value;
    },
    (error) => {
      watcher.error(error);
      throw error;
    },
  );
}

/** The OpenAI and Anthropic clients read the body only in `parse()`, which `asResponse()` must not trigger. */
function watchSdkPromise(promise: object, watcher: ResultWatcher): void {
  let isParsing = false;
  intercept(promise, 'parse', (parse, args) => {
    const parsed = watcher.within(() => parse(...args)) as Promise<unknown>;
    if (!isParsing) parsed.then(watcher.value, watcher.error);
    isParsing = true;
    return parsed;
  });
  intercept(promise, 'asResponse', (asResponse, args) =>
    watchPromise(asResponse(...args) as Promise<unknown>, {
      ...watcher,
      value: () => isParsing || watcher.value(undefined),
    }),
  );
}

/** A query builder runs once for each `then()`, so only the caller may call it. */
function watchThenable(thenable: object, watcher: ResultWatcher): void {
  intercept(thenable, 'then', (then, [onValue, onError]) => {
    const resolve = typeof onValue === 'function' ? bind(onValue as Method) : undefined;
    const reject = typeof onError === 'function' ? bind(onError as Method) : undefined;
    const fulfilled = (value: unknown) => {
      watcher.value(value);
      return resolve ? resolve(value) : value;
    };
    const rejected = (error: unknown) => {
      watcher.error(error);
      if (reject) return reject(error);
      throw error;
    };
    return watcher.within(() => then(fulfilled, rejected));
  });
}

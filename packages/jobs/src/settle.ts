import { log } from '@spanloom/core/adapter';

/** What a callback returned, with any thenable, such as a query builder, run and turned into a promise. */
export type Settled<Result> = Result extends PromiseLike<unknown> ? Promise<Awaited<Result>> : Result;

/** Calls the app's callback. A lazy thenable starts here, and so in the caller's context. */
export function call<Argument, Result>(work: (argument: Argument) => Result, argument: Argument) {
  if (typeof work !== 'function') {
    log.warnOnce('A function of @spanloom/jobs was given no callback to run.');
    return undefined as Settled<Result>;
  }
  const result = work(argument);
  const isThenable = typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
  return (isThenable ? Promise.resolve(result) : result) as Settled<Result>;
}

/** Tells how `work` ended, at once or when its promise settles. The caller gets its result or its error. */
export function settle<Result>(
  work: () => Result,
  succeeded: () => void,
  failed: (error: unknown) => void,
): Result {
  const succeed = <Value>(value: Value) => {
    succeeded();
    return value;
  };
  const fail = (error: unknown): never => {
    failed(error);
    throw error;
  };
  let result: Result;
  try {
    result = work();
  } catch (error) {
    return fail(error);
  }
  return result instanceof Promise ? (result.then(succeed, fail) as Result) : succeed(result);
}

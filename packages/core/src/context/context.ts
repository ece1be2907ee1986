import type { Baggage } from '../model/baggage.ts';
import { AsyncLocalStorage } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import type { TracedSpan } from '../tracer/local-trace.ts';

/** What follows a piece of work through its callbacks and promises. */
export interface Context {
  readonly span: TracedSpan | undefined;
  readonly baggage: Baggage | undefined;
}

export const EMPTY_CONTEXT: Context = { span: undefined, baggage: undefined };

const storage = shared('context', () => new AsyncLocalStorage<Context>());

export function activeContext(): Context {
  return storage.getStore() ?? EMPTY_CONTEXT;
}

export function runInContext<Args extends unknown[], Result>(
  context: Context,
  work: (...args: Args) => Result,
  ...args: Args
): Result {
  return storage.run(context, work, ...args);
}

/** Runs `work` outside any trace, so that what it starts neither joins one nor keeps one in memory. */
export function untraced<Result>(work: () => Result): Result {
  return storage.getStore() === undefined ? work() : storage.run(EMPTY_CONTEXT, work);
}

/** Ties `callback` to the current span and baggage, for a pool or a queue that calls it from elsewhere. */
export function bind<Callback extends (...args: never[]) => unknown>(callback: Callback): Callback {
  if (typeof callback !== 'function') return callback;
  const context = activeContext();
  // A proxy keeps `length`, by which Express tells an error handler, and every other property.
  return new Proxy(callback, {
    apply: (target, self, args) => storage.run(context, Reflect.apply, target, self, args),
  });
}

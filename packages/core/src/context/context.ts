import type { Baggage } from '../model/baggage.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import { AsyncLocalStorage } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import type { TracedSpan } from '../tracer/local-trace.ts';

/** What follows a piece of work through its callbacks and promises. */
export interface Context {
  readonly span: TracedSpan | undefined;
  readonly baggage: Baggage | undefined;
  readonly foreign?: ForeignContext | undefined;
  /** Marks the tracer's own work, such as an export, which no instrumentation may record. */
  readonly untraced?: boolean | undefined;
}

/** What another tracing API keeps in the context. Core carries it along, and heeds these members. */
export interface ForeignContext {
  /** The parent for new spans while there is no current span. */
  readonly parent: PropagatedContext | undefined;
  /** Nothing is recorded, and no trace header is written. */
  readonly suppressed: boolean;
  /** The `node:http` request that is being made has a span already. */
  readonly tracesNodeRequest: boolean;
}

const EMPTY_CONTEXT: Context = { span: undefined, baggage: undefined };
const UNTRACED_CONTEXT: Context = { ...EMPTY_CONTEXT, untraced: true };

export const storage = shared('context', () => new AsyncLocalStorage<Context>());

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

/** Makes `context` current for the rest of the running code. Edge runtimes can't. */
export function enterContext(context: Context): void {
  storage.enterWith(context);
}

/** Runs `work` outside any trace, so that what it starts neither joins one nor keeps one in memory. */
export function untraced<Result>(work: () => Result): Result {
  return storage.run(UNTRACED_CONTEXT, work);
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

import { type Context, runInContext } from '../context/context.ts';
import { isControlFlow } from '../model/control-flow.ts';
import { describeException, exceptionAttributes } from '../model/exception.ts';
import { backgroundTimeout } from '../runtime/platform.ts';
import type { Span } from './types.ts';

/** Records `error` as the reason that `span` failed: an `exception` event, `error.type` and the status. */
export function failSpan(span: Span, error: unknown): void {
  if (isControlFlow(error)) return;
  if (!span.isRecording()) {
    // An unsampled span may still be timed.
    span.setStatus({ code: 'error' });
    return;
  }
  const facts = describeException(error);
  span.addEvent('exception', exceptionAttributes(facts));
  span.setAttribute('error.type', facts.type);
  span.setStatus({ code: 'error', message: facts.message });
}

/** Runs `work` in `context`, and ends `span` when the work is done. The caller gets its result or its error. */
export function runToEnd<Result>(span: Span, context: Context, work: (span: Span) => Result): Result {
  let result: Result;
  try {
    result = runInContext(context, work, span);
  } catch (error) {
    endFailed(span, error);
  }
  try {
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
      const promise = result as PromiseLike<unknown>;
      return (
        isPlainPromise(promise) ? followPromise(span, promise) : followThenable(span, context, promise)
      ) as Result;
    }
  } catch {
    // A result that can't be watched, such as a frozen thenable, is still the caller's to have.
  }
  span.end();
  return result;
}

function endFailed(span: Span, error: unknown): never {
  failSpan(span, error);
  span.end();
  throw error;
}

/** A native promise of any realm, and not of a subclass. */
function isPlainPromise(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Promise.prototype) return true;
  return prototype?.constructor?.name === 'Promise' && prototype[Symbol.toStringTag] === 'Promise';
}

/** Returns a new promise: watching the old one would mark its rejection as handled, and hide a crash. */
function followPromise(span: Span, promise: PromiseLike<unknown>): PromiseLike<unknown> {
  const followed = promise.then(
    (value) => {
      span.end();
      return value;
    },
    (error) => endFailed(span, error),
  );
  for (const name of Object.getOwnPropertyNames(promise)) {
    Object.defineProperty(
      followed,
      name,
      Object.getOwnPropertyDescriptor(promise, name) as PropertyDescriptor,
    );
  }
  return followed;
}

/**
 * A query builder or an SDK's promise does its work when `then` is called, and has other methods that the
 * caller may want instead. So it is returned as it is, and watched only if the caller awaits it at once.
 */
function followThenable(span: Span, context: Context, thenable: PromiseLike<unknown>): PromiseLike<unknown> {
  const own = Object.getOwnPropertyDescriptor(thenable, 'then');
  const restore = () =>
    own ? Reflect.defineProperty(thenable, 'then', own) : Reflect.deleteProperty(thenable, 'then');
  const inner = thenable.then;
  const watch: PromiseLike<unknown>['then'] = (onValue, onError) => {
    clearTimeout(giveUp);
    restore();
    const succeed = (value: unknown) => {
      span.end();
      return onValue ? onValue(value) : value;
    };
    const fail = (error: unknown) => {
      failSpan(span, error);
      span.end();
      if (onError) return onError(error);
      throw error;
    };
    return runInContext(context, () => inner.call(thenable, succeed, fail)) as PromiseLike<never>;
  };
  Object.defineProperty(thenable, 'then', { value: watch, configurable: true, writable: true });
  const giveUp = backgroundTimeout(() => {
    restore();
    span.end();
  }, 0);
  return thenable;
}

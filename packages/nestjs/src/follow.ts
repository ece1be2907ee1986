import { bind, type Span, type SpanOptions, type Tracer, withSpan } from '@spanloom/core';
import { failSpan } from '@spanloom/core/adapter';
import { Observable } from 'rxjs';

/** A span to make around some work. */
export interface Plan {
  tracer: Pick<Tracer, 'span' | 'startSpan'>;
  name: string;
  options: SpanOptions;
  /** Whether a result is an Observable that may be replaced by one that is watched. */
  isStream(result: unknown): result is Observable<unknown>;
}

const failed = new WeakSet<Span>();

/** Keeps the first error: a later one is what a filter made of it. */
export function failOnce(span: Span, error: unknown): void {
  if (failed.has(span)) return;
  failed.add(span);
  failSpan(span, error);
}

/** As core's `span()`, but an Observable, returned or promised, keeps the span open until it ends. */
export function follow(plan: Plan, work: () => unknown): unknown {
  let watched: unknown;
  const result = plan.tracer.span(plan.name, plan.options, (span) => {
    const value = work();
    if (plan.isStream(value)) watched = watchStream(plan, span, value);
    else if (isBarePromise(value)) watched = watchPromise(plan, span, value);
    else return value;
    // Core would end the span on return, and the watcher does that.
    return new Promise(() => {});
  });
  return watched ?? result;
}

/** Core knows how to keep the extra members of any other thenable. */
function isBarePromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.constructor === Promise && Object.keys(value).length === 0;
}

function watchPromise(plan: Plan, span: Span, promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    (value) => {
      if (plan.isStream(value)) return watchStream(plan, span, value);
      span.end();
      return value;
    },
    (error) => {
      failOnce(span, error);
      span.end();
      throw error;
    },
  );
}

/** A prompt subscription continues the call's span. A late or a second one gets a span beneath it. */
function watchStream(plan: Plan, call: Span, source: Observable<unknown>): Observable<unknown> {
  let waiting = true;
  const giveUp = setImmediate(() => {
    waiting = false;
    call.end();
  });
  return new Observable((subscriber) => {
    const span = waiting ? call : plan.tracer.startSpan(plan.name, { ...plan.options, parent: call });
    waiting = false;
    clearImmediate(giveUp);
    subscriber.add(() => span.end());
    // What the subscriber does with a value is its own work, and not this span's.
    const outside = bind((notify: () => void) => notify());
    withSpan(span, () =>
      // Linked before the source runs, so that unsubscribing stops a synchronous source too.
      new Observable((inner) => {
        subscriber.add(inner);
        return source.subscribe(inner);
      }).subscribe({
        next: (value) => outside(() => subscriber.next(value)),
        error(error) {
          failOnce(span, error);
          span.end();
          outside(() => subscriber.error(error));
        },
        complete() {
          span.end();
          outside(() => subscriber.complete());
        },
      }),
    );
  });
}

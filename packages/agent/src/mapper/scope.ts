// Which run and step the running code is in. The current span can't tell: it may be the app's own, or one
// that stands for a whole unsampled trace.
import type { AsyncLocalStorage } from 'node:async_hooks';
import { type Span, withSpan } from '@spanloom/core';
import { shared } from '@spanloom/core/adapter';
import type { Run } from './run.ts';
import type { Step } from './step.ts';

export interface Scope {
  readonly run: Run;
  readonly step?: Step | undefined;
}

const storage = () =>
  shared('agent.scope', () => {
    // An edge runtime has the class as a global.
    const host =
      globalThis.process?.getBuiltinModule?.('node:async_hooks') ??
      (globalThis as { AsyncLocalStorage?: typeof AsyncLocalStorage });
    return host.AsyncLocalStorage && new host.AsyncLocalStorage<Scope>();
  });

/** The innermost run that is still open, of any source. */
export function currentScope(): Scope | undefined {
  let scope = storage()?.getStore();
  while (scope?.run.isOver) scope = scope.run.outer;
  return scope;
}

export function enterScope<Result>(scope: Scope, span: Span | undefined, work: () => Result): Result {
  const inSpan = span ? () => withSpan(span, work) : work;
  const scopes = storage();
  return scopes ? scopes.run(scope, inSpan) : inSpan();
}

import { AsyncLocalStorage } from 'node:async_hooks';
import { log, shared } from '@spanloom/core/adapter';
import type { Claim } from './claim.ts';
import { call, type Settled, settle } from './settle.ts';

const MAX_HELD_SPANS = 10_000;

/** A running `transaction()` or `savepoint()`. */
export interface Transaction {
  /** Discards its spans when the callback ends, for code that rolls back without throwing. */
  rollback(): void;
}

/** A transaction or a savepoint. Plain data, since two copies of this package share it. */
export interface Scope {
  /** Where a savepoint's claims go when it is released. */
  readonly parent: Scope | undefined;
  state: 'open' | 'committed' | 'rolled back';
  readonly claims: Claim[];
}

const scopes = () => shared('job transactions', () => new AsyncLocalStorage<Scope>());

/** The innermost scope that is still open: a timer may outlive the one that it was set in. */
export function openScope(): Scope | undefined {
  let scope = scopes().getStore();
  while (scope && scope.state !== 'open') scope = scope.parent;
  return scope;
}

/** Gives a claim the fate of the scope that its write began in. With none, it is sent. */
export function submit(claim: Claim, scope: Scope | undefined): void {
  if (!scope) claim.send();
  else if (scope.state === 'committed') submit(claim, scope.parent);
  else if (scope.state === 'rolled back') claim.discard();
  else if (scope.claims.length < MAX_HELD_SPANS) scope.claims.push(claim);
  else {
    log.warnOnce(
      `A transaction holds ${MAX_HELD_SPANS} job spans, so further ones don't wait for its commit.`,
    );
    claim.send();
  }
}

function runScope<Result>(parent: Scope | undefined, work: (transaction: Transaction) => Result) {
  const scope: Scope = { parent, state: 'open', claims: [] };
  let abandoned = false;
  const rollback = () => {
    abandoned = true;
  };
  const close = (committed: boolean) => {
    scope.state = committed ? 'committed' : 'rolled back';
    for (const claim of scope.claims.splice(0)) submit(claim, scope);
  };
  return settle(
    () => scopes().run(scope, () => call(work, { rollback })),
    () => close(!abandoned),
    () => close(false),
  );
}

/**
 * Holds the spans that claim a write until `work` ends: they are sent if it returns, and discarded if it
 * throws. `work` runs the database's whole transaction, its commit included. One inside another is independent.
 */
export function transaction<Result>(work: (transaction: Transaction) => Result): Settled<Result> {
  return runScope(undefined, work);
}

/** A part of a transaction. If `work` throws, only its own spans are discarded; if not, they await the commit. */
export function savepoint<Result>(work: (savepoint: Transaction) => Result): Settled<Result> {
  return runScope(openScope(), work);
}

/** Runs one step of a queue. In a transaction, a step that fails takes back what it had claimed. */
export function step<Argument, Result>(work: (argument: Argument) => Result, argument: Argument) {
  return (openScope() ? savepoint(() => call(work, argument)) : call(work, argument)) as Settled<Result>;
}

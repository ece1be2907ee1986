import { shared } from '@spanloom/core/adapter';

const STATE = Symbol.for('spanloom.state.v1');

type Holder = { [STATE]?: unknown };

const host = globalThis as Holder & { AsyncLocalStorage?: Holder; process?: Partial<NodeJS.Process> };

export const isEdge = 'EdgeRuntime' in globalThis;

/** Looked up on use, so that the edge bundle holds no import of it. */
export function diagnosticsChannels() {
  return isEdge ? undefined : host.process?.getBuiltinModule?.('node:diagnostics_channel');
}

/**
 * `next start` and `next dev` run edge code in a sandbox with globals of its own, but with Node's
 * `AsyncLocalStorage` class. Core looks there for its state, so both runtimes get one tracer and one context.
 */
export function shareWithSandbox(): void {
  shared('next sandbox', () => true);
  if (host.AsyncLocalStorage) host.AsyncLocalStorage[STATE] = host[STATE];
}

/** Whether this is a sandbox inside a Node process that is traced already. */
export function isSandbox(): boolean {
  return isEdge && host.AsyncLocalStorage?.[STATE] !== undefined;
}

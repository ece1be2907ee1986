// The one seam to Node. Built-in modules are looked up on use, so a bundler sees no import of
// them, start-up pays for none, and an edge runtime gets `undefined` and not a failed build.
import { startTimer } from './timer.ts';

export { AsyncLocalStorage } from 'node:async_hooks';

/** The modules that `builtin` can load. */
interface Builtins {
  console: Console;
  crypto: typeof import('node:crypto');
  diagnostics_channel: typeof import('node:diagnostics_channel');
  dns: typeof import('node:dns');
  fs: typeof import('node:fs');
  http: typeof import('node:http');
  http2: typeof import('node:http2');
  https: typeof import('node:https');
  net: typeof import('node:net');
  os: typeof import('node:os');
  path: typeof import('node:path');
  tls: typeof import('node:tls');
  zlib: typeof import('node:zlib');
}

/** Node's `process`. An edge runtime has none, or one with little more than `env`. */
export const hostProcess = (globalThis as { process?: Partial<NodeJS.Process> }).process;

/** Whether Node's built-in modules and process events exist here. */
export const isNode = !('EdgeRuntime' in globalThis) && typeof hostProcess?.getBuiltinModule === 'function';

/** A built-in module of Node, or `undefined` on other runtimes. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return isNode ? (hostProcess?.getBuiltinModule?.(`node:${name}`) as Builtins[Name]) : undefined;
}

export type Timer = ReturnType<typeof setTimeout>;

/** A timeout that does not keep the process alive. */
export function backgroundTimeout(callback: () => void, delayMs: number): Timer {
  const timer = startTimer(callback, Math.min(delayMs, MAX_TIMER_MS));
  timer.unref?.();
  return timer;
}

/** Past this, `setTimeout` fires at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

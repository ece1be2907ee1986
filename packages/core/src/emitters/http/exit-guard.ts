// A pending connect, write or DNS lookup holds the event loop even on an unreferenced socket,
// so 'beforeExit' would not come until it timed out.
import type { LookupFunction, Socket } from 'node:net';
import { backgroundTimeout, builtin, hostProcess, type Timer } from '../../runtime/platform.ts';

const FIRST_CHECK_MS = 50;
/** Pending socket operations, which may be ours, and the standard streams, which are listed even when idle. */
const NO_SIGN_OF_LIFE = /^(ConnectWrap|GetAddrInfoReqWrap|(Simple)?(Write|Shutdown)Wrap|PipeWrap|TTYWrap)$/;

/** Requests that aren't fully written yet. They are given up when nothing else keeps the process alive. */
export class UnsentWork {
  private readonly aborts = new Set<() => void>();
  private checkMs = FIRST_CHECK_MS;
  private timer: Timer | undefined;

  /** Returns the function to call once the work is written, or has failed. */
  add(abort: () => void): () => void {
    this.aborts.add(abort);
    this.timer ??= backgroundTimeout(() => this.check(), this.checkMs);
    return () => {
      this.aborts.delete(abort);
      if (this.aborts.size === 0) this.stopChecking();
    };
  }

  interrupt(): void {
    const aborts = [...this.aborts];
    this.aborts.clear();
    this.stopChecking();
    for (const abort of aborts) abort();
  }

  private stopChecking(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** A flush holds a timer, so it counts as life, and its requests are left alone. */
  private check(): void {
    if (hostProcess?.getActiveResourcesInfo?.().every((name) => NO_SIGN_OF_LIFE.test(name))) {
      // An app that only waits on a pipe looks finished too. Growing patience lets its slow requests through.
      this.checkMs *= 2;
      this.interrupt();
    } else {
      this.timer = backgroundTimeout(() => this.check(), this.checkMs);
    }
  }
}

/** Each address that Node tries gets a new handle, which starts out referenced. */
export function keepUnreferenced(socket: Socket): void {
  socket.unref();
  if (socket.connecting) socket.on('connectionAttempt', socket.unref).once('connect', socket.unref);
}

/**
 * A DNS lookup can't be cancelled, and takes a thread that the app needs. With this one, attempts
 * join the lookup that is under way, so a dead resolver costs one wait and not one for each retry.
 */
export function sharedLookup(): LookupFunction {
  type Callback = Parameters<LookupFunction>[2];
  const pending = new Map<string, Callback[]>();
  return (host, options, callback) => {
    const key = `${host} ${options.family} ${options.all}`;
    if (pending.get(key)?.push(callback)) return;
    const waiting = [callback];
    builtin('dns')?.lookup(host, options, (...result) => {
      pending.delete(key);
      for (const waiter of waiting) waiter(...result);
    });
    pending.set(key, waiting);
  };
}

// Gets spans out before the process is frozen or ended.
import type { Server } from 'node:http';
import type { Span, Tracer } from '@spanloom/core';
import { deliverBeforeFreeze, shared } from '@spanloom/core/adapter';

const HOST_CONTEXTS = [Symbol.for('@next/request-context'), Symbol.for('@vercel/request-context')];
const CLOSE_MS = 2000;
/** How much of that is spent waiting for open spans, at most. */
const OPEN_SPANS_MS = 1000;
const POLL_MS = 20;

type HostContext = { waitUntil?(promise: Promise<unknown>): void };

const flushingServers = shared('next servers', () => new WeakSet<Server>());

function hostContext(): HostContext | undefined {
  const globals = globalThis as Record<symbol, { get?(): HostContext | undefined } | undefined>;
  for (const key of HOST_CONTEXTS) {
    const context = globals[key]?.get?.();
    if (context?.waitUntil) return context;
  }
  return undefined;
}

/** On a serverless host, keeps it awake until the trace that `root` begins is delivered. */
export function holdHost(root: Span): void {
  const host = hostContext();
  if (host) deliverBeforeFreeze(root, (work) => host.waitUntil?.(work));
}

/** On a signal, Next waits for the callback of `server.close()` and then exits. This has that wait for a flush. */
export function flushOnClose(server: Server, tracer: Tracer): void {
  if (flushingServers.has(server)) return;
  flushingServers.add(server);
  const close = server.close;
  server.close = function (this: Server, callback) {
    return close.call(this, callback && ((error) => void drain(tracer).then(() => callback(error))));
  };
}

async function drain(tracer: Tracer): Promise<void> {
  const began = performance.now();
  const elapsed = () => Math.ceil(performance.now() - began);
  // Work passed to `after()` starts only once its response has closed.
  do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  while (tracer.stats().spansOpen > 0 && elapsed() < OPEN_SPANS_MS);
  await tracer.flush({ timeoutMs: Math.max(CLOSE_MS - elapsed(), CLOSE_MS - OPEN_SPANS_MS - POLL_MS) });
}

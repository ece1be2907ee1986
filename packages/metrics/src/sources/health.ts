import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { builtin } from '@spanloom/core/adapter';

/** How the process is doing. What the runtime can't tell is `undefined`. */
export interface Health {
  /** How late the event loop ran over the last 30 to 60 seconds. */
  readonly eventLoopDelayMs: { readonly p50: number; readonly p99: number; readonly max: number } | undefined;
  readonly memory:
    | { readonly rssBytes: number; readonly heapUsedBytes: number; readonly heapTotalBytes: number }
    | undefined;
  /** Requests that the process's `node:http` and `node:https` servers are answering, traced or not. */
  readonly requestsInFlight: number | undefined;
}

const RESOLUTION_MS = 20;
const HALF_WINDOW_MS = 30_000;
const REQUEST_START = 'http.server.request.start';

interface Probe<Reading> {
  read(): Reading;
  stop(): void;
}

function watchEventLoop(): Probe<Health['eventLoopDelayMs']> | undefined {
  const hooks = builtin('os') && process.getBuiltinModule('node:perf_hooks');
  if (!hooks?.monitorEventLoopDelay) return undefined;
  // Two, emptied in turn, so that a reading always covers half a window and changes no other reader's.
  const start = () => {
    const monitor = hooks.monitorEventLoopDelay({ resolution: RESOLUTION_MS });
    monitor.enable();
    return monitor;
  };
  let [older, newer] = [start(), start()];
  const timer = setInterval(() => {
    older.reset();
    [older, newer] = [newer, older];
  }, HALF_WINDOW_MS).unref();
  // Node measures the time between ticks, of which the resolution is no delay.
  const late = (nanoseconds: number) => Math.max(nanoseconds / 1e6 - RESOLUTION_MS, 0);
  return {
    read: () => ({ p50: late(older.percentile(50)), p99: late(older.percentile(99)), max: late(older.max) }),
    stop() {
      clearInterval(timer);
      older.disable();
      newer.disable();
    },
  };
}

function watchRequests(): Probe<number> | undefined {
  const channels = builtin('diagnostics_channel');
  if (!channels) return undefined;
  let inFlight = 0;
  // By connection, since a pipelined response that never got its turn never closes.
  const connections = new WeakMap<Socket, { open: number }>();
  const track = (socket: Socket) => {
    const connection = { open: 0 };
    connections.set(socket, connection);
    socket.once('close', () => {
      inFlight -= connection.open;
      connection.open = 0;
    });
    return connection;
  };
  const started = (message: unknown) => {
    const { response, socket } = message as { response: ServerResponse; socket: Socket };
    const connection = connections.get(socket) ?? track(socket);
    connection.open++;
    inFlight++;
    response.on('close', () => {
      if (connection.open === 0) return;
      connection.open--;
      inFlight--;
    });
  };
  channels.subscribe(REQUEST_START, started);
  return { read: () => inFlight, stop: () => channels.unsubscribe(REQUEST_START, started) };
}

function memory(): Health['memory'] {
  if (!builtin('os')) return undefined;
  const { rss, heapUsed, heapTotal } = process.memoryUsage();
  return { rssBytes: rss, heapUsedBytes: heapUsed, heapTotalBytes: heapTotal };
}

export function watchHealth(): Probe<Health> {
  const loop = watchEventLoop();
  const requests = watchRequests();
  return {
    read: () => ({ eventLoopDelayMs: loop?.read(), memory: memory(), requestsInFlight: requests?.read() }),
    stop() {
      loop?.stop();
      requests?.stop();
    },
  };
}

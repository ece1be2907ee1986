// The page's side of the live feed.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Status, TraceSummary } from '../model.ts';
import { request } from './request.ts';

const RECONNECT_MS = 1500;

export interface Connection {
  readonly state: 'connecting' | 'open' | 'lost';
  /** How often the feed came back, each time having perhaps missed something. */
  readonly reconnects: number;
  readonly status?: Status;
}

let connection: Connection = { state: 'connecting', reconnects: 0 };
const connectionListeners = new Set<(connection: Connection) => void>();
const traceListeners = new Set<(traces: readonly TraceSummary[]) => void>();

function update(change: Partial<Connection>): void {
  connection = { ...connection, ...change };
  for (const listener of connectionListeners) listener(connection);
}

/** Keeps the feed open while the tab is visible: a browser allows only six connections to one server. */
export function connect(): void {
  let source: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  const reopen = () => {
    clearTimeout(retry);
    source?.close();
    if (document.hidden) return;
    source = new EventSource('/api/live');
    source.addEventListener('open', () => {
      update({ state: 'open', reconnects: connection.reconnects + 1 });
    });
    source.addEventListener('status', (event) => update({ status: JSON.parse(event.data) }));
    source.addEventListener('traces', (event) => {
      const traces = JSON.parse(event.data);
      for (const listener of traceListeners) listener(traces);
    });
    // The browser's own retry gives up for good after one refusal.
    source.addEventListener('error', () => {
      source?.close();
      update({ state: 'lost' });
      retry = setTimeout(reopen, RECONNECT_MS);
    });
  };
  document.addEventListener('visibilitychange', reopen);
  reopen();
}

export function useConnection(): Connection {
  const [, setSeen] = useState(connection);
  useEffect(() => {
    setSeen(connection);
    connectionListeners.add(setSeen);
    return () => void connectionListeners.delete(setSeen);
  }, []);
  return connection;
}

/** Calls `listener` with the traces that changed, unfiltered. */
export function useLive(listener: (traces: readonly TraceSummary[]) => void): void {
  const latest = useRef(listener);
  latest.current = listener;
  useEffect(() => {
    const forward = (traces: readonly TraceSummary[]) => latest.current(traces);
    traceListeners.add(forward);
    return () => void traceListeners.delete(forward);
  }, []);
}

/** A `refreshKey` that changes when traces arrive: at once, then at most every `everyMs`. */
export function useArrivals(everyMs: number): number {
  const [count, setCount] = useState(0);
  const next = useRef(0);
  const timer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  useLive(() => {
    timer.current ??= setTimeout(() => {
      timer.current = undefined;
      next.current = performance.now() + everyMs;
      setCount((old) => old + 1);
    }, next.current - performance.now());
  });
  useEffect(() => () => clearTimeout(timer.current), []);
  return count;
}

export async function setRecording(recording: boolean): Promise<void> {
  const status = await request<Status>('/api/recording', {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ recording }),
  });
  update({ status });
}

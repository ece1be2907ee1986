// The page's side of the JSON API and the live feed.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Status, TraceSummary } from '../model.ts';

const RECONNECT_MS = 1500;

/** Rejects with the cause that the server named. */
export async function request<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(path, init).catch(() => {
    throw new Error("Studio doesn't answer. Is it still running?");
  });
  if (response.ok) return response.json();
  const body = await response.json().catch(() => undefined);
  throw new Error(body?.error ?? `Studio answered with status ${response.status}.`);
}

export interface Answer<T> {
  /** Kept while a refresh is under way or has failed. */
  readonly data: T | undefined;
  readonly error: string | undefined;
  /** True until the first answer for this key. */
  readonly loading: boolean;
}

/**
 * Loads when `key` changes, and again when `refreshKey` does or the connection comes back. A refresh
 * waits for the load before it, so a busy feed can neither starve a slow query nor pile queries up.
 */
export function useLoad<T>(
  key: string,
  load: (signal: AbortSignal) => Promise<T>,
  refreshKey?: unknown,
): Answer<T> & { readonly previous: T | undefined } {
  const [state, setState] = useState<{ key?: string; data?: T; error?: string }>({});
  const latest = useRef(load);
  latest.current = load;
  const refresh = useRef(() => {});
  const { reconnects } = useConnection();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    let running = false;
    let wanted = false;
    refresh.current = async () => {
      wanted = true;
      if (running) return;
      running = true;
      while (wanted && !signal.aborted) {
        wanted = false;
        try {
          const data = await latest.current(signal);
          if (!signal.aborted) setState({ key, data });
        } catch (cause) {
          const error = (cause as Error).message;
          if (!signal.aborted)
            setState((old) => ({ key, error, data: old.key === key ? old.data : undefined }));
        }
      }
      running = false;
    };
    return () => controller.abort();
  }, [key]);
  useEffect(() => void refresh.current(), [key, refreshKey, reconnects]);

  return state.key === key
    ? { data: state.data, error: state.error, loading: false, previous: undefined }
    : { data: undefined, error: undefined, loading: true, previous: state.data };
}

export const useApi = <T>(path: string, refreshKey?: unknown): Answer<T> =>
  useLoad(path, (signal) => request<T>(path, { signal }), refreshKey);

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

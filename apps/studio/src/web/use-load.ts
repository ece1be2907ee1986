import { useEffect, useRef, useState } from 'preact/hooks';
import { useConnection } from './live.ts';
import { request } from './request.ts';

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

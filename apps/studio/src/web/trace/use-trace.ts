import { useRef, useState } from 'preact/hooks';
import { MAX_TRACES_IN_EVENT, type Trace } from '../../model.ts';
import { useLive } from '../live.ts';
import { type Answer, useApi } from '../use-load.ts';

const RECHECK_MS = 3000;

/** A trace, loaded again whenever more of it arrives. The id may be only the start of one. */
export function useTrace(traceId: string): Answer<Trace> {
  const [changes, setChanges] = useState(0);
  const recheck = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  function reload() {
    clearTimeout(recheck.current);
    recheck.current = undefined;
    setChanges((count) => count + 1);
  }
  useLive((traces) => {
    if (traces.some((trace) => trace.traceId.startsWith(traceId.toLowerCase()))) reload();
    else if (traces.length >= MAX_TRACES_IN_EVENT) recheck.current ??= setTimeout(reload, RECHECK_MS);
  });
  return useApi<Trace>(`/api/traces/${encodeURIComponent(traceId)}`, changes);
}

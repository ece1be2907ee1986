import { useState } from 'preact/hooks';
import type { Trace } from '../../model.ts';
import { type Answer, useApi, useLive } from '../api.ts';

/** A trace, loaded again whenever more of it arrives. The id may be only the start of one. */
export function useTrace(traceId: string): Answer<Trace> {
  const [changes, setChanges] = useState(0);
  useLive((traces) => {
    if (traces.some((trace) => trace.traceId.startsWith(traceId.toLowerCase())))
      setChanges((count) => count + 1);
  });
  return useApi<Trace>(`/api/traces/${encodeURIComponent(traceId)}`, changes);
}

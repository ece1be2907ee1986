import { useLayoutEffect, useState } from 'preact/hooks';
import { navigate, useLocation } from '../router.ts';

/** Browsers refuse to rewrite the address as fast as a held key repeats. */
const SETTLE_MS = 150;

/** The selected span's id, which the address keeps as `?span=`. */
export function useSelection() {
  const address = useLocation();
  const inAddress = address.searchParams.get('span') ?? undefined;
  const [spanId, setSpanId] = useState(inAddress);
  useLayoutEffect(() => setSpanId(inAddress), [address]);
  useLayoutEffect(() => {
    if (spanId === inAddress) return;
    const url = new URL(address);
    if (spanId) url.searchParams.set('span', spanId);
    else url.searchParams.delete('span');
    const timer = setTimeout(() => navigate(url.href, { replace: true }), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [spanId, address]);
  return [spanId, setSpanId] as const;
}

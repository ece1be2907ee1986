// A live list must not move a row away from under the user who is about to open it.
import { useEffect, useRef, useState } from 'preact/hooks';

/** A pointer that was left lying over the list doesn't hold it for ever. */
const POINTER_REST_MS = 2000;

/** Gives `value` as it was when the user began to point at the rows or step through them, unless `key` changed. */
export function useHold<T>(value: T, key: string) {
  const [pointing, setPointing] = useState(false);
  const [stepping, setStepping] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  const kept = useRef({ value, key });
  // A row that is removed while it has the focus reports no loss of it.
  const onARow = stepping && document.activeElement !== document.body;
  if (!(pointing || onARow) || kept.current.key !== key) kept.current = { value, key };

  return {
    held: kept.current.value,
    handlers: {
      onPointerMove() {
        setPointing(true);
        clearTimeout(timer.current);
        timer.current = setTimeout(() => setPointing(false), POINTER_REST_MS);
      },
      onPointerLeave: () => setPointing(false),
      onFocusIn: (event: FocusEvent) => setStepping((event.target as Element).matches(':focus-visible')),
      onFocusOut: () => setStepping(false),
    },
  };
}

import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const SPARE_ROWS = 12;

/** Which rows of a scrolling list are in view, or nearly so. */
export function useWindow(rowCount: number, rowHeight: number) {
  const ref = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });

  useLayoutEffect(() => {
    const list = ref.current;
    if (!list) return;
    const measure = () => setSize({ width: list.clientWidth, height: list.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(list);
    measure();
    return () => observer.disconnect();
  }, []);

  const pageRows = Math.max(1, Math.floor(height / rowHeight));
  // A list that has just shrunk is still scrolled past its end.
  const first = Math.min(top, Math.max(0, rowCount - pageRows));
  const onScroll = () => setTop(Math.floor((ref.current?.scrollTop ?? 0) / rowHeight));

  function scrollTo(row: number) {
    const list = ref.current;
    if (!list) return;
    const offset = row * rowHeight - list.scrollTop;
    const below = offset + rowHeight - list.clientHeight;
    // A neighbour slides in at the edge. A far row comes to the middle, with its context.
    if (offset < -rowHeight || below > rowHeight) list.scrollTop += offset - list.clientHeight / 2;
    else list.scrollTop += Math.min(offset, 0) + Math.max(below, 0);
    onScroll();
  }

  const from = Math.max(0, first - SPARE_ROWS);
  return { ref, width, from, to: first + pageRows + SPARE_ROWS, pageRows, onScroll, scrollTo };
}

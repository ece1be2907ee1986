// Keys move the browser's own focus between links, so Enter and screen readers need nothing more.
import { useLayoutEffect } from 'preact/hooks';

const STEPS: Record<string, number> = { j: 1, ArrowDown: 1, k: -1, ArrowUp: -1 };

function onKeyDown(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const target = event.target as HTMLElement;
  const search = document.querySelector<HTMLInputElement>('input[type=search]');
  const leavesSearch = target === search && event.key === 'ArrowDown';
  if (target.matches('input, select') && !leavesSearch) return;

  const rows = [...document.querySelectorAll<HTMLElement>('.row-link')];
  const at = rows.findIndex((row) => row.closest('tr')?.contains(target));
  const step = STEPS[event.key];
  if (event.key === '/' && search) {
    search.focus();
    search.select();
  } else if (step && rows.length > 0) {
    const row = rows[Math.max(0, at + step)];
    row?.focus({ preventScroll: true });
    row?.scrollIntoView({ block: 'nearest' });
  } else if (event.key === 'Escape' && at >= 0) {
    target.blur();
  } else {
    return;
  }
  event.preventDefault();
}

/** `/` goes to the search box; j, k and the arrows go through every `.row-link`; Escape leaves them. */
export function useRowKeys(): void {
  useLayoutEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}

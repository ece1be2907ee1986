import { useEffect, useRef } from 'preact/hooks';
import { formatCount } from '../format.ts';
import { nextMatch } from './find.ts';
import type { SpanNode } from './tree.ts';

interface FindBoxProps {
  query: string;
  matches: readonly SpanNode[];
  selected: SpanNode | undefined;
  onQuery(query: string): void;
  onSelect(node: SpanNode | undefined): void;
  onLeave(): void;
}

export function FindBox({ query, matches, selected, onQuery, onSelect, onLeave }: FindBoxProps) {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent) {
      if (event.key !== '/' || (event.target as Element).matches('input, select, textarea')) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    }
    document.addEventListener('keydown', focusOnSlash);
    return () => document.removeEventListener('keydown', focusOnSlash);
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Enter' && matches.length > 0) onSelect(nextMatch(matches, selected, event.shiftKey));
    if (event.key === 'Escape') onQuery('');
    if (event.key === 'Escape' || event.key === 'ArrowDown') {
      event.preventDefault();
      onLeave();
    }
  }

  const place = selected ? matches.indexOf(selected) + 1 : 0;
  const count = formatCount(matches.length);
  return (
    <div class="t-find">
      <input
        ref={input}
        type="search"
        class="field"
        aria-label="Find spans"
        placeholder="Find a name, error or key=value"
        value={query}
        onInput={(event) => onQuery(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <output>{query.trim() && (place ? `${formatCount(place)} of ${count}` : `${count} found`)}</output>
    </div>
  );
}

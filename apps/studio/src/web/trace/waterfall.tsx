import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { percent, ticksOf } from './axis.ts';
import { findSpans, nextMatch } from './find.ts';
import { FindBox } from './find-box.tsx';
import { revealing, type SpanNode, type SpanTree, type TimeRange, visibleNodes } from './tree.ts';
import { useWindow } from './use-window.ts';
import { ROW_HEIGHT, rowId, WaterfallRow } from './waterfall-row.tsx';

/** How much of the list's width goes to each tick of the axis. */
const TICK_WIDTH = 130;
const KEY_HINTS = { '↑ ↓': 'move', '← →': 'fold', '/': 'find', E: 'next error', Z: 'zoom', Esc: 'close' };

interface WaterfallProps {
  tree: SpanTree;
  selected: SpanNode | undefined;
  onSelect(node: SpanNode | undefined): void;
}

export function Waterfall({ tree, selected, onSelect }: WaterfallProps) {
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [zoom, setZoom] = useState<TimeRange>();
  const [query, setQuery] = useState('');
  const rows = useMemo(() => visibleNodes(tree, collapsed), [tree, collapsed]);
  const matches = useMemo(() => findSpans(tree, query), [tree, query]);
  const matchSet = useMemo(() => new Set(matches), [matches]);
  const errors = useMemo(() => tree.nodes.filter(({ span }) => span.status.code === 'error'), [tree]);
  const view = useWindow(rows.length, ROW_HEIGHT);
  const range = zoom ?? tree.range;
  const ticks = ticksOf(range, tree.range.startTime, Math.max(2, Math.floor(view.width / TICK_WIDTH)));
  const position = selected ? rows.indexOf(selected) : -1;
  const selectedId = selected?.span.spanId;

  // These follow the id, not the node, so that spans which arrive live don't move the view.
  useLayoutEffect(() => {
    if (selected) setCollapsed(revealing(selected, collapsed));
  }, [selectedId]);
  useLayoutEffect(() => {
    if (position >= 0) view.scrollTo(position);
  }, [selectedId, position >= 0]);
  useLayoutEffect(() => {
    const first = rows.findIndex((node) => matchSet.has(node));
    if (first >= 0) view.scrollTo(first);
  }, [query]);

  const isCollapsed = (node: SpanNode) => collapsed.has(node.span.spanId);
  const isOpen = (node: SpanNode) => node.descendants > 0 && !isCollapsed(node);
  const focusList = () => view.ref.current?.focus();
  const goTo = (row: number) => jumpTo(rows[Math.min(rows.length - 1, Math.max(0, row))]);
  const jumpTo = (node: SpanNode | undefined) =>
    node === selected && position >= 0 ? view.scrollTo(position) : onSelect(node);
  const goToError = (backwards = false) => jumpTo(nextMatch(errors, selected, backwards) ?? selected);
  const toggleZoom = () => setZoom(zoom ? undefined : selected?.span);

  /** A selection that would be hidden moves up to the span that hides it. */
  function collapse(ids: ReadonlySet<string>) {
    let shown = selected;
    for (let above = selected?.parent; above; above = above.parent)
      if (ids.has(above.span.spanId)) shown = above;
    setCollapsed(ids);
    onSelect(shown);
  }

  function toggle({ span }: SpanNode) {
    const next = new Set(collapsed);
    if (!next.delete(span.spanId)) next.add(span.spanId);
    collapse(next);
  }

  function collapseAll() {
    const inner = tree.nodes.filter(({ depth, descendants }) => depth > 0 && descendants > 0);
    // In a flat trace, only the roots have anything to hide.
    const parents = inner.length > 0 ? inner : tree.nodes.filter(({ descendants }) => descendants > 0);
    collapse(new Set(parents.map(({ span }) => span.spanId)));
  }

  const keys: Record<string, () => unknown> = {
    ArrowDown: () => goTo(position + 1),
    ArrowUp: () => goTo(position - 1),
    j: () => goTo(position + 1),
    k: () => goTo(position - 1),
    PageDown: () => goTo(position + view.pageRows),
    PageUp: () => goTo(position - view.pageRows),
    Home: () => goTo(0),
    End: () => goTo(rows.length),
    ArrowLeft: () =>
      selected && (isOpen(selected) ? toggle(selected) : onSelect(selected.parent ?? selected)),
    ArrowRight: () => selected?.descendants && (isOpen(selected) ? goTo(position + 1) : toggle(selected)),
    Enter: () => (selected ? selected.descendants && toggle(selected) : goTo(0)),
    e: () => goToError(),
    E: () => goToError(true),
    z: toggleZoom,
  };

  function onKeyDown(event: KeyboardEvent) {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  // When the panel closes with the focus in it, the keys would otherwise stop working.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) focusList();
  }, [selectedId]);

  return (
    <section class="t-waterfall">
      <div class="t-toolbar">
        <FindBox {...{ query, matches, selected }} onSelect={jumpTo} onQuery={setQuery} onLeave={focusList} />
        {errors.length > 0 && (
          <button type="button" class="button" onClick={() => goToError()}>
            Next error
          </button>
        )}
        <button type="button" class="button" disabled={!zoom && !selected} onClick={toggleZoom}>
          {zoom ? 'Reset zoom' : 'Zoom to span'}
        </button>
        <button
          type="button"
          class="button"
          onClick={collapsed.size > 0 ? () => setCollapsed(new Set()) : collapseAll}
        >
          {collapsed.size > 0 ? 'Expand all' : 'Collapse all'}
        </button>
      </div>
      <div class="t-axis" aria-hidden="true">
        <span>Span</span>
        <div class="t-track">
          {ticks.map(({ share, label }) => (
            <span key={label} style={{ left: percent(share) }}>
              {share < 0.95 && label}
            </span>
          ))}
        </div>
      </div>
      <div
        ref={view.ref}
        class="t-list"
        role="tree"
        aria-label="Spans"
        aria-activedescendant={selected && rowId(selected)}
        tabIndex={0}
        onScroll={view.onScroll}
        onKeyDown={onKeyDown}
      >
        <div class="t-rows" style={{ height: `${rows.length * ROW_HEIGHT}px` }}>
          <div class="t-grid" aria-hidden="true">
            <div class="t-track">
              {ticks.map(({ share, label }) => (
                <span key={label} style={{ left: percent(share) }} />
              ))}
            </div>
          </div>
          {rows.slice(view.from, view.to).map((node, index) => (
            <WaterfallRow
              key={node.span.spanId}
              node={node}
              position={view.from + index}
              range={range}
              isSelected={node === selected}
              isCollapsed={isCollapsed(node)}
              isMatch={query.trim() ? matchSet.has(node) : undefined}
              onSelect={onSelect}
              onToggle={toggle}
              onZoom={setZoom}
            />
          ))}
        </div>
      </div>
      <p class="t-keys">
        {Object.entries(KEY_HINTS).map(([key, meaning]) => (
          <span key={key}>
            <kbd>{key}</kbd> {meaning}
          </span>
        ))}
      </p>
    </section>
  );
}

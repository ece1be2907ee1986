// A trace's spans in the order of the waterfall. Nothing recurses: a trace may be as deep as it is long.
import type { StoredSpan } from '../../model.ts';

export interface SpanNode {
  readonly span: StoredSpan;
  readonly parent: SpanNode | undefined;
  readonly depth: number;
  /** Its place in the tree's list. Its descendants come right after it. */
  readonly index: number;
  /** Why a span that names a parent is shown without one. */
  readonly detached: 'orphan' | 'cycle' | undefined;
  descendants: number;
  hasErrorBelow: boolean;
}

export interface SpanTree {
  /** Every span once, depth first. */
  readonly nodes: readonly SpanNode[];
  readonly byId: ReadonlyMap<string, SpanNode>;
  readonly range: TimeRange;
}

export interface TimeRange {
  readonly startTime: number;
  readonly endTime: number;
}

export const durationOf = ({ startTime, endTime }: TimeRange) => Math.max(0, endTime - startTime);

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Siblings keep the order that they come in, which is by start time. */
export function buildTree(spans: readonly StoredSpan[]): SpanTree {
  const spansById = new Map(spans.map((span) => [span.spanId, span]));
  const parentOf = (span: StoredSpan) => spansById.get(span.parentSpanId ?? '');
  const children = groupBy(spans, parentOf);
  const nodes: SpanNode[] = [];
  const byId = new Map<string, SpanNode>();

  function addSubtree(root: StoredSpan, detached: SpanNode['detached']) {
    const pending: [StoredSpan, SpanNode?][] = [[root]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [span, parent] = next;
      if (byId.has(span.spanId)) continue;
      const node: SpanNode = {
        span,
        parent,
        depth: parent ? parent.depth + 1 : 0,
        index: nodes.length,
        detached: parent ? undefined : detached,
        descendants: 0,
        hasErrorBelow: false,
      };
      nodes.push(node);
      byId.set(span.spanId, node);
      for (const child of children.get(span)?.toReversed() ?? []) pending.push([child, node]);
    }
  }

  for (const root of children.get(undefined) ?? [])
    addSubtree(root, root.parentSpanId ? 'orphan' : undefined);
  // What no root reaches is on a cycle of parents, or hangs from one.
  for (const span of spans) {
    if (byId.has(span.spanId)) continue;
    const climbed = new Set<StoredSpan>();
    let ancestor = span;
    for (; !climbed.has(ancestor); ancestor = parentOf(ancestor) ?? ancestor) climbed.add(ancestor);
    addSubtree(ancestor, 'cycle');
  }

  for (const { parent, descendants, hasErrorBelow, span } of nodes.toReversed()) {
    if (!parent) continue;
    parent.descendants += descendants + 1;
    parent.hasErrorBelow ||= hasErrorBelow || span.status.code === 'error';
  }
  const range = {
    startTime: spans.reduce((time, span) => Math.min(time, span.startTime), Infinity),
    endTime: spans.reduce((time, span) => Math.max(time, span.endTime), -Infinity),
  };
  return { nodes, byId, range };
}

/** The nodes that no collapsed span hides. */
export function visibleNodes({ nodes }: SpanTree, collapsed: ReadonlySet<string>): SpanNode[] {
  const visible: SpanNode[] = [];
  for (let node = nodes[0]; node; ) {
    visible.push(node);
    node = nodes[node.index + 1 + (collapsed.has(node.span.spanId) ? node.descendants : 0)];
  }
  return visible;
}

/** `collapsed` without what hides the node: the same set, if nothing does. */
export function revealing(node: SpanNode, collapsed: ReadonlySet<string>): ReadonlySet<string> {
  const rest = new Set(collapsed);
  for (let above = node.parent; above; above = above.parent) rest.delete(above.span.spanId);
  return rest.size === collapsed.size ? collapsed : rest;
}

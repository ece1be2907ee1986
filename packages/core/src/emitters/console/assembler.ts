import type { SpanRecord } from '../../model/record.ts';
import { recordSize } from '../../model/record-size.ts';
import { backgroundTimeout, type Timer } from '../../runtime/platform.ts';
import type { EmitterHost } from '../emitter.ts';

/** How long a span waits for a remote parent, which another tracer in this process may be about to end. */
const REMOTE_PARENT_WAIT_MS = 100;
/** How long any span waits for its root. */
const MAX_WAIT_MS = 300_000;
const MAX_HELD_SPANS = 10_000;
const MAX_HELD_BYTES = 16 * 1024 * 1024;
const REMEMBERED_SPANS = 10_000;

/** A span in a tree. */
export interface SpanNode {
  readonly record: SpanRecord;
  readonly host: EmitterHost;
  children: SpanNode[];
}

/** Spans to show together. */
export interface Tree {
  /** One root, or siblings whose parent isn't here. */
  readonly tops: SpanNode[];
  /** Every span, the tops included. */
  readonly nodes: SpanNode[];
  /** Why the tops are shown without their parent, if it is a local one. */
  readonly gap: 'late' | 'unfinished' | undefined;
}

interface Held extends SpanNode {
  readonly size: number;
  readonly arrivedAt: number;
}

const keyOf = ({ traceId, spanId }: SpanRecord) => traceId + spanId;
const parentKeyOf = ({ traceId, parentSpanId }: SpanRecord) => traceId + (parentSpanId ?? '');

/** Collects spans, which end children first, and hands over each tree when its top has ended. */
export class TreeAssembler {
  private readonly show: (tree: Tree) => void;
  /** Oldest first. */
  private readonly held = new Set<Held>();
  private readonly byKey = new Map<string, Held>();
  private readonly byParent = new Map<string, Set<Held>>();
  /** Two generations of the keys of spans already shown, by which a late child is recognised. */
  private shown = new Set<string>();
  private shownEarlier = new Set<string>();
  private bytes = 0;
  private sweepTimer: Timer | undefined;

  constructor(show: (tree: Tree) => void) {
    this.show = show;
  }

  add(record: SpanRecord, host: EmitterHost): void {
    const node: Held = { record, host, children: [], size: recordSize(record), arrivedAt: performance.now() };
    const parentKey = parentKeyOf(record);
    this.held.add(node);
    this.byKey.set(keyOf(record), node);
    this.byParent.set(parentKey, (this.byParent.get(parentKey) ?? new Set<Held>()).add(node));
    this.bytes += node.size;

    if (!record.parentSpanId || this.wasShown(parentKey)) this.release(node);
    else if (record.isLocalRoot) this.awaitRemoteParent(node);

    for (const oldest of this.held) {
      if (this.held.size <= MAX_HELD_SPANS && this.bytes <= MAX_HELD_BYTES) break;
      this.release(oldest);
    }
    if (this.held.size > 0 && !this.sweepTimer) this.sweep();
  }

  /** Hands over every tree that has a span of this host, finished or not. */
  flush(host: EmitterHost): void {
    for (const node of this.held) if (node.host === host) this.release(node);
  }

  bytesOf(host: EmitterHost): number {
    let bytes = 0;
    for (const node of this.held) if (node.host === host) bytes += node.size;
    return bytes;
  }

  private awaitRemoteParent(node: Held): void {
    const giveUp = () => {
      if (this.held.has(node) && !this.byKey.has(parentKeyOf(node.record))) this.release(node);
    };
    node.host.untraced(() => backgroundTimeout(giveUp, REMOTE_PARENT_WAIT_MS));
  }

  private sweep(): void {
    this.sweepTimer = undefined;
    for (const node of this.held) {
      const remainingMs = node.arrivedAt + MAX_WAIT_MS - performance.now();
      if (remainingMs > 0) {
        this.sweepTimer = node.host.untraced(() => backgroundTimeout(() => this.sweep(), remainingMs));
        return;
      }
      this.release(node);
    }
  }

  /** Shows the whole tree that `member` is in. */
  private release(member: Held): void {
    const top = this.topOf(member);
    const parentKey = parentKeyOf(top.record);
    const standsAlone = top.record.isLocalRoot || !top.record.parentSpanId;
    const tops = standsAlone ? [top] : [...(this.byParent.get(parentKey) ?? [])];
    const isLate = this.wasShown(parentKey);

    const nodes = [...tops];
    for (const node of tops) this.forget(node);
    // The loop also visits what it appends.
    for (const node of nodes) {
      const children = [...(this.byParent.get(keyOf(node.record)) ?? [])];
      node.children = children;
      for (const child of children) {
        this.forget(child);
        nodes.push(child);
      }
    }
    this.show({ tops, nodes, gap: isLate ? 'late' : standsAlone ? undefined : 'unfinished' });
  }

  private topOf(member: Held): Held {
    let top = member;
    // Ids come from outside, so parents may form a loop.
    for (let steps = this.held.size; steps > 0; steps--) {
      const parent = this.byKey.get(parentKeyOf(top.record));
      if (!parent) break;
      top = parent;
    }
    return top;
  }

  private forget(node: Held): void {
    const key = keyOf(node.record);
    const parentKey = parentKeyOf(node.record);
    const siblings = this.byParent.get(parentKey);
    siblings?.delete(node);
    if (siblings?.size === 0) this.byParent.delete(parentKey);
    this.held.delete(node);
    this.byKey.delete(key);
    this.bytes -= node.size;

    if (this.shown.size >= REMEMBERED_SPANS) [this.shownEarlier, this.shown] = [this.shown, new Set()];
    this.shown.add(key);
  }

  private wasShown(key: string): boolean {
    return this.shown.has(key) || this.shownEarlier.has(key);
  }
}

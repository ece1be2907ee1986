import type { SpanRecord } from '../../model/record.ts';
import { recordSize } from '../../model/record-size.ts';
import { backgroundTimeout, type Timer } from '../../runtime/platform.ts';
import { Recent } from '../../runtime/recent.ts';
import type { EmitterHost } from '../emitter.ts';
import { sourceOf } from './conventions.ts';

/** What spans need to know of their local root. */
export interface Root {
  readonly spanId: string;
  readonly name: string;
  readonly source: string;
}

/** Spans of one local trace that leave together. */
export interface Segment {
  /** Parents come before their children. */
  readonly spans: readonly [SpanRecord, ...SpanRecord[]];
  /** Whether the first span is an ancestor of all the others. */
  readonly isTree: boolean;
  /** Unknown if it has not ended. */
  readonly root: Root | undefined;
}

interface Waiting {
  readonly byParent: Map<string | undefined, { spans: SpanRecord[]; bytes: number }>;
  readonly until: number;
}

export interface BufferLimits {
  readonly maxWaitMs: number;
  readonly maxBufferBytes: number;
}

const REMEMBERED_SPANS = 10_000;

/** Holds spans until their local root ends. At a limit they leave without it: none is ever dropped here. */
export class SegmentBuffer {
  bytes = 0;
  private readonly traces = new Map<string, Waiting>();
  /** The spans that have left, so that a late child follows at once. */
  private readonly gone = new Recent<Root>(REMEMBERED_SPANS);
  private readonly limits: BufferLimits;
  private readonly host: EmitterHost;
  private readonly release: (segment: Segment) => void;
  private timer: Timer | undefined;

  constructor(limits: BufferLimits, host: EmitterHost, release: (segment: Segment) => void) {
    this.limits = limits;
    this.host = host;
    this.release = release;
  }

  add(span: SpanRecord): void {
    const { spanId, name, parentSpanId } = span;
    const root =
      span.isLocalRoot || !parentSpanId
        ? { spanId, name, source: sourceOf(span) }
        : this.gone.get(parentSpanId);
    if (root) this.releaseFrom([span], root);
    else this.hold(span);
  }

  releaseAll(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const waiting of this.traces.values()) this.releaseTrace(waiting);
  }

  private hold(span: SpanRecord): void {
    let waiting = this.traces.get(span.traceId);
    if (!waiting) {
      waiting = { byParent: new Map(), until: performance.now() + this.limits.maxWaitMs };
      this.traces.set(span.traceId, waiting);
    }
    const siblings = waiting.byParent.get(span.parentSpanId) ?? { spans: [], bytes: 0 };
    const bytes = recordSize(span);
    waiting.byParent.set(span.parentSpanId, siblings);
    siblings.spans.push(span);
    siblings.bytes += bytes;
    this.bytes += bytes;
    if (!this.timer || this.bytes > this.limits.maxBufferBytes) this.releaseDue();
  }

  /** Traces are held in the order of their deadlines, so one timer serves them all. */
  private releaseDue(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const waiting of this.traces.values()) {
      const waitMs = waiting.until - performance.now();
      if (waitMs > 0 && this.bytes <= this.limits.maxBufferBytes) {
        this.timer = this.host.untraced(() => backgroundTimeout(() => this.releaseDue(), Math.ceil(waitMs)));
        return;
      }
      this.releaseTrace(waiting);
    }
  }

  private releaseTrace({ byParent }: Waiting): void {
    const held = new Set([...byParent.values()].flatMap(({ spans }) => spans.map((span) => span.spanId)));
    const open = [...byParent.keys()].filter((parent) => !held.has(parent as string));
    // After the children of open spans, only a cycle of parents can remain.
    for (const parent of [...open, ...byParent.keys()]) {
      const first = byParent.get(parent)?.spans[0];
      if (first) this.releaseFrom(this.takeChildren(first.traceId, parent), undefined);
    }
  }

  private releaseFrom(spans: SpanRecord[], root: Root | undefined): void {
    const isTree = spans.length === 1;
    for (const { traceId, spanId } of spans) {
      if (root) this.gone.set(spanId, root);
      for (const child of this.takeChildren(traceId, spanId)) spans.push(child);
    }
    this.release({ spans: spans as [SpanRecord], isTree, root });
  }

  private takeChildren(traceId: string, parent: string | undefined): SpanRecord[] {
    const byParent = this.traces.get(traceId)?.byParent;
    const children = byParent?.get(parent);
    if (!byParent || !children) return [];
    byParent.delete(parent);
    if (byParent.size === 0) this.traces.delete(traceId);
    this.bytes -= children.bytes;
    return children.spans;
  }
}

export const hasFailure = ({ spans }: Segment) => spans.some((span) => span.status.code === 'error');

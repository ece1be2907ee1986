import { untraced } from '../../context/context.ts';
import type { Timer } from '../../runtime/platform.ts';
import { isTracedSpan } from '../../tracer/local-trace.ts';
import type { Span } from '../../tracer/types.ts';

/** A serverless host's way to stay awake until a promise settles. */
export type WaitUntil = (work: Promise<unknown>) => void;

/** How long the host is kept awake for spans that outlive their request. */
const STRAGGLER_MS = 5000;

/**
 * Keeps a serverless host awake until `span` has ended and its trace's spans are delivered. Spans still open
 * by then get five seconds, and each that ends later asks the host again. Call it as the request starts.
 */
export function deliverBeforeFreeze(span: Span, waitUntil: WaitUntil): void {
  if (!isTracedSpan(span) || !span.recorded || span.trace.onSpanEnd) return;
  const { trace } = span;
  const { tracer } = trace;
  let release: (() => void) | undefined;
  let timer: Timer | undefined;

  function holdHost(): void {
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    const delivered = untraced(() => released.then(() => tracer.flush()));
    tracer.guard("The host's waitUntil", () => waitUntil(delivered));
  }

  function deliver(): void {
    clearTimeout(timer);
    release?.();
    timer = undefined;
    release = undefined;
  }

  // Named first: V8 puts a literal that is assigned to a property in old space.
  function onSpanEnd(): void {
    if (span.isRecording()) return;
    if (!release) holdHost();
    if (trace.openSpans === 0) deliver();
    else timer ??= untraced(() => setTimeout(deliver, STRAGGLER_MS));
  }

  trace.onSpanEnd = onSpanEnd;
  holdHost();
  onSpanEnd();
}

/** The `waitUntil` of a handler's last argument to have one: `ctx` on some hosts, an event on others. */
export function waitUntilOf(args: readonly unknown[]): WaitUntil | undefined {
  const owner = args.findLast(hasWaitUntil);
  return owner && ((work) => owner.waitUntil(work));
}

function hasWaitUntil(value: unknown): value is { waitUntil: WaitUntil } {
  return typeof (value as { waitUntil?: unknown } | null | undefined)?.waitUntil === 'function';
}

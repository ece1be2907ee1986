import { activeContext, type Context, enterContext, runInContext } from '../context/context.ts';
import { claimFetch, claimNodeRequest, expectFetchClaims } from '../http/client/overlap.ts';
import { mayPropagateTo } from '../http/client/propagate-to.ts';
import { targetOfUrl } from '../http/client/target.ts';
import { readerOf } from '../propagation/carrier.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import { validSpanContext } from '../propagation/span-context.ts';
import { getTraceStateMember, withTraceStateMember } from '../propagation/tracestate.ts';
import { outgoingContext, type SpanOrigin } from '../tracer/boundary.ts';
import { offerRequestSpan } from '../tracer/handover.ts';
import { isTracedSpan, type TracedSpan } from '../tracer/local-trace.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type { SpanOptions, Tracer } from '../tracer/types.ts';
import type { Bridge } from './bridge-types.ts';
import { defaultTracer } from './registry.ts';

/** A span stays with its parent's tracer. */
const tracerOf = (parent: unknown, tracer: Tracer | undefined) =>
  isTracedSpan(parent) ? parent.trace.tracer : ((tracer as TracerCore | undefined) ?? defaultTracer());

/** `URL.canParse` accepts some hosts on which `new URL` throws. */
function targetOf(url: string) {
  try {
    return targetOfUrl(new URL(url));
  } catch {
    return undefined;
  }
}

/** Serves another tracing API from core. */
export const bridge: Bridge = {
  activeContext,
  runInContext,
  enterContext,
  isTracedSpan,
  validSpanContext,
  getTraceStateMember,
  withTraceStateMember,
  offerRequestSpan,
  claimFetch,
  claimNodeRequest,
  expectFetchClaims,

  startSpan(
    tracer: Tracer | undefined,
    context: Context,
    name: string,
    options: SpanOptions,
    origin: SpanOrigin,
  ): TracedSpan {
    const parent = isTracedSpan(options.parent) ? options.parent : context.span;
    return tracerOf(parent, tracer).startIn(context, name, options, origin);
  },

  inject(
    tracer: Tracer | undefined,
    context: Context,
    set: (name: string, value: string) => void,
    url?: string,
  ): void {
    const { propagator, propagateTo } = tracerOf(context.span, tracer).settings;
    if (propagateTo && url !== undefined) {
      const target = targetOf(url);
      if (!target || !mayPropagateTo(propagateTo, target)) return;
    }
    propagator.inject(outgoingContext(context), set);
  },

  extract(
    tracer: Tracer | undefined,
    carrier: { get(name: string): unknown; keys(): Iterable<string> },
  ): PropagatedContext {
    return tracerOf(undefined, tracer).extractFrom(readerOf(carrier));
  },

  fields: (tracer: Tracer | undefined): readonly string[] =>
    tracerOf(undefined, tracer).settings.propagator.fields,

  guard: <Result>(tracer: Tracer | undefined, what: string, callback: () => Result): Result | undefined =>
    tracerOf(undefined, tracer).guard(what, callback),
};

// There is one context, core's. An OpenTelemetry context rides in it, and is brought up to date when read.
import * as otel from '@opentelemetry/api';
import type { Baggage } from '@spanloom/core';
import { sideTable } from '@spanloom/core/adapter';
import { type BridgeContext, bridge, type CoreSpan, type ForeignContext } from '@spanloom/core/bridge';
import { toCoreSpanContext } from './convert.ts';
import { BridgeSpan, backingOf } from './span.ts';

// The same in every copy and version of the API and of @opentelemetry/core.
export const SPAN_KEY = Symbol.for('OpenTelemetry Context Key SPAN');
export const BAGGAGE_KEY = Symbol.for('OpenTelemetry Baggage Key');
const SUPPRESS_KEY = Symbol.for('OpenTelemetry SDK Context Key SUPPRESS_TRACING');
const RPC_KEY = Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');

/** An OpenTelemetry context, with the span and the baggage that it had in core's terms. */
interface Carried extends ForeignContext {
  readonly source: otel.Context;
  readonly span: CoreSpan | undefined;
  readonly baggage: Baggage | undefined;
}

const views = sideTable<BridgeContext, otel.Context>();
const wrappers = sideTable<CoreSpan, BridgeSpan>();
const coreBaggage = new WeakMap<otel.Baggage, Baggage>();

export const spanIn = (context: otel.Context) => context.getValue(SPAN_KEY) as otel.Span | undefined;

export function toCoreContext(source: otel.Context): BridgeContext {
  const active = spanIn(source);
  const backing = backingOf(active);
  const span = backing?.span;
  const remote = backing ? backing.remote : active && toCoreSpanContext(active.spanContext?.());
  const baggage = toCoreBaggage(source.getValue(BAGGAGE_KEY) as otel.Baggage | undefined);
  const foreign: Carried = {
    source,
    span,
    baggage,
    parent: remote && { spanContext: remote },
    suppressed: source.getValue(SUPPRESS_KEY) === true,
    tracesNodeRequest: backing?.call?.isNodeRequest === true,
  };
  return redirected({ span, baggage, foreign });
}

/** Instrumentations go on restoring a request's first context, even once an adapter has replaced its trace. */
export function redirected(context: BridgeContext): BridgeContext {
  const span = context.span?.trace.successor;
  return span ? { span, baggage: span.trace.baggage, foreign: context.foreign } : context;
}

export function activeOtelContext(): otel.Context {
  const context = bridge.activeContext();
  const carried = context.foreign as Carried | undefined;
  if (carried && carried.span === context.span && carried.baggage === context.baggage) return carried.source;
  let view = views.get(context);
  if (!view) {
    view = viewOf(context, carried);
    views.set(context, view);
  }
  return view;
}

function viewOf({ span, baggage, untraced }: BridgeContext, carried: Carried | undefined): otel.Context {
  let view = carried?.source ?? otel.ROOT_CONTEXT;
  if (untraced) view = view.setValue(SUPPRESS_KEY, true);
  if (span && span !== carried?.span) view = view.setValue(SPAN_KEY, wrapperOf(span));
  if (baggage && baggage !== carried?.baggage) view = view.setValue(BAGGAGE_KEY, toOtelBaggage(baggage));
  if (!baggage && carried?.baggage) view = view.deleteValue(BAGGAGE_KEY);
  const request = span?.trace.request;
  // This is where instrumentations of frameworks look for the request's span.
  if (request && !view.getValue(RPC_KEY))
    view = view.setValue(RPC_KEY, { type: 'http', span: wrapperOf(request) });
  return view;
}

function wrapperOf(span: CoreSpan): BridgeSpan {
  let wrapper = wrappers.get(span);
  if (!wrapper) {
    wrapper = new BridgeSpan(span, { span });
    wrappers.set(span, wrapper);
  }
  return wrapper;
}

function toCoreBaggage(baggage: otel.Baggage | undefined): Baggage | undefined {
  if (!baggage) return undefined;
  let entries = coreBaggage.get(baggage);
  if (!entries) {
    entries = new Map(
      baggage
        .getAllEntries()
        .map(([key, entry]) => [
          key,
          { value: String(entry?.value), properties: entry?.metadata?.toString() },
        ]),
    );
    coreBaggage.set(baggage, entries);
  }
  return entries;
}

export function toOtelBaggage(baggage: Baggage): otel.Baggage {
  const entries = Array.from(baggage, ([key, { value, properties }]) => [
    key,
    properties ? { value, metadata: otel.baggageEntryMetadataFromString(properties) } : { value },
  ]);
  return otel.propagation.createBaggage(Object.fromEntries(entries));
}

// What crosses a tracer's edge: the parent that comes in, and the context that goes out.
import type { Context } from '../context/context.ts';
import { AttributeSet } from '../model/attribute-set.ts';
import { INVALID_TRACE_ID, newSpanId } from '../model/ids.ts';
import { type Attributes, SAMPLED_FLAG, type Scope } from '../model/record.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import { validSamplingState } from '../propagation/sampling-state.ts';
import { validSpanContext } from '../propagation/span-context.ts';
import type { RootFacts } from '../sampling/sampling.ts';
import type { SpanOptions } from './types.ts';

export const NOTHING_PROPAGATED: PropagatedContext = Object.freeze({});

/** What the next service is told. Each call from an unsampled trace still gets a parent id of its own. */
export function outgoingContext({ span, baggage, foreign }: Context): PropagatedContext {
  if (foreign?.suppressed) return NOTHING_PROPAGATED;
  if (!span) return { spanContext: foreign?.parent?.spanContext, baggage };
  if (span.trace.traceId === INVALID_TRACE_ID) return { baggage };
  const spanContext = span.spanContext();
  const unsampled = (spanContext.traceFlags & SAMPLED_FLAG) === 0;
  return {
    spanContext: unsampled ? { ...spanContext, spanId: newSpanId() } : spanContext,
    baggage,
    sampling: span.trace.onwardSampling,
  };
}

/** Any parent other than one of the tracer's own spans. */
export function propagatedFrom(parent: SpanOptions['parent']): PropagatedContext {
  if (!parent) return NOTHING_PROPAGATED;
  if (typeof parent.spanContext === 'function')
    return { spanContext: validSpanContext(parent.spanContext()) };
  const { spanContext, baggage, sampling } = parent as PropagatedContext;
  return {
    spanContext: validSpanContext(spanContext ?? parent),
    baggage: typeof baggage?.get === 'function' ? baggage : undefined,
    sampling: validSamplingState(sampling),
  };
}

/** What is known of a root before the sampler is asked. */
export type RootStart = Pick<RootFacts, 'name' | 'kind'> &
  Partial<Pick<RootFacts, 'method' | 'target' | 'attributes'>>;

/** What is known of a span that another API starts. `method` and `target` are a request's. */
export type SpanOrigin = { readonly scope: Scope } & Pick<RootStart, 'method' | 'target'>;

/** A root's attributes for the sampler. Lazy ones are left out: they are for recorded spans alone. */
export function eagerAttributes(input: SpanOptions['attributes']): Attributes {
  const eager = Object.entries(input ?? {}).filter(([, value]) => typeof value !== 'function');
  return new AttributeSet(Infinity).setAll(Object.fromEntries(eager)).values;
}

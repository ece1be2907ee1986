import { RANDOM_FLAG, SAMPLED_FLAG } from '../model/record.ts';
import { b3MultiPropagator, b3Propagator } from './b3.ts';
import { baggagePropagator } from './baggage.ts';
import { checkedPropagator } from './custom.ts';
import { jaegerPropagator } from './jaeger.ts';
import type { Extraction, Propagator } from './propagator.ts';
import { decisionOf } from './sampling-state.ts';
import { sentryPropagator } from './sentry.ts';
import { traceContextPropagator } from './tracecontext.ts';

/** The header formats that are built in. */
export type PropagatorName = 'tracecontext' | 'baggage' | 'b3' | 'b3multi' | 'jaeger' | 'sentry';

const BUILT_IN: Readonly<Record<PropagatorName, Propagator>> = {
  tracecontext: traceContextPropagator,
  baggage: baggagePropagator,
  b3: b3Propagator,
  b3multi: b3MultiPropagator,
  jaeger: jaegerPropagator,
  sentry: sentryPropagator,
};

export const PROPAGATOR_NAMES = Object.keys(BUILT_IN) as readonly PropagatorName[];

type Parent = Pick<Extraction, 'spanContext' | 'sampling'>;

/** The later parent wins, but keeps what only the earlier format could say of the same trace. */
function mergeParents(earlier: Parent, later: Parent): Parent {
  const first = earlier.spanContext;
  const last = later.spanContext;
  if (!last) return first || !later.sampling ? earlier : later;
  if (first?.traceId !== last.traceId) return later;
  const decider = later.sampling === 'undecided' ? earlier : later;
  const sampled = decisionOf(decider.spanContext, decider.sampling);
  return {
    spanContext: {
      ...last,
      traceFlags: ((first.traceFlags | last.traceFlags) & RANDOM_FLAG) | (sampled ? SAMPLED_FLAG : 0),
      traceState: last.traceState ?? first.traceState,
    },
    sampling: sampled && earlier.sampling === 'debug' ? 'debug' : decider.sampling,
  };
}

function merge(earlier: Extraction, later: Extraction): Extraction {
  const { spanContext, sampling } = mergeParents(earlier, later);
  return {
    spanContext,
    sampling,
    baggage:
      earlier.baggage && later.baggage
        ? new Map([...earlier.baggage, ...later.baggage])
        : (later.baggage ?? earlier.baggage),
    invalid: earlier.invalid || later.invalid,
  };
}

/**
 * One propagator that writes every format and reads any; where several find a span, the last wins, as
 * in OpenTelemetry. It never throws: what a propagator or a carrier throws goes to `onError`.
 */
export function combinePropagators(
  list: readonly (PropagatorName | Propagator)[],
  onError: (error: unknown) => void,
): Propagator {
  const chosen = new Set(list);
  // Sentry's propagator handles `baggage` too, adding entries that a second writer would undo.
  if (chosen.has('sentry')) chosen.delete('baggage');
  const propagators = [...chosen].map((item) =>
    typeof item === 'string' ? BUILT_IN[item] : checkedPropagator(item, onError),
  );
  return {
    fields: [...new Set(propagators.flatMap((propagator) => propagator.fields))],

    extract(headers) {
      let all: Extraction | undefined;
      for (const propagator of propagators) {
        try {
          const found = propagator.extract(headers);
          if (found) all = all ? merge(all, found) : found;
        } catch (error) {
          onError(error);
        }
      }
      return all;
    },

    inject(context, set) {
      for (const propagator of propagators) {
        try {
          propagator.inject(context, set);
        } catch (error) {
          onError(error);
        }
      }
    },
  };
}

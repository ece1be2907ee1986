import { baggagePropagator } from './baggage.ts';
import { checkedPropagator } from './custom.ts';
import type { Extraction, Propagator } from './propagator.ts';
import { traceContextPropagator } from './tracecontext.ts';

/** The header formats that are built in. */
export type PropagatorName = 'tracecontext' | 'baggage';

const BUILT_IN: Readonly<Record<PropagatorName, Propagator>> = {
  tracecontext: traceContextPropagator,
  baggage: baggagePropagator,
};

export const PROPAGATOR_NAMES = Object.keys(BUILT_IN) as readonly PropagatorName[];

function merge(earlier: Extraction, later: Extraction): Extraction {
  return {
    spanContext: later.spanContext ?? earlier.spanContext,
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
  const propagators = [...new Set(list)].map((item) =>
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

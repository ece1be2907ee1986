import type * as otel from '@opentelemetry/api';
import { bridge } from '@spanloom/core/bridge';
import { BAGGAGE_KEY, SPAN_KEY, spanIn, toCoreContext, toOtelBaggage } from './context.ts';
import type { OpenTelemetryOptions } from './options.ts';
import { BridgeSpan, backingOf } from './span.ts';

/** Reads and writes the header formats that the tracer is configured with. */
export function createPropagator(options: OpenTelemetryOptions): otel.TextMapPropagator {
  return {
    inject(context, carrier, setter) {
      const call = backingOf(spanIn(context))?.call;
      if (call?.hasHeaders) return;
      const set = (name: string, value: string) => setter.set(carrier, name, value);
      bridge.inject(options.tracer, toCoreContext(context), set, call?.url);
    },

    extract(context, carrier, getter) {
      const { spanContext, baggage } = bridge.extract(options.tracer, {
        get: (name) => getter.get(carrier, name),
        keys: () => getter.keys?.(carrier) ?? [],
      });
      const traced = spanContext
        ? context.setValue(SPAN_KEY, new BridgeSpan(undefined, { remote: spanContext }))
        : context;
      return baggage ? traced.setValue(BAGGAGE_KEY, toOtelBaggage(baggage)) : traced;
    },

    fields: () => [...bridge.fields(options.tracer)],
  };
}

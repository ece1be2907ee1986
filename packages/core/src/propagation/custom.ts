import type { Baggage, BaggageEntry } from '../model/baggage.ts';
import { isToken, safeHeaderValue } from './header-text.ts';
import type { Propagator } from './propagator.ts';
import { validSamplingState } from './sampling-state.ts';
import { validSpanContext } from './span-context.ts';

/** A copy with only the well-formed entries. */
function validBaggage(baggage: Baggage | undefined): Baggage | undefined {
  if (typeof baggage?.get !== 'function') return undefined;
  const valid = new Map<string, BaggageEntry>();
  for (const [key, entry] of baggage) {
    if (typeof key !== 'string' || typeof entry?.value !== 'string') continue;
    const { value, properties } = entry;
    valid.set(key, typeof properties === 'string' ? { value, properties } : { value });
  }
  return valid.size > 0 ? valid : undefined;
}

/** Wraps an app's own propagator, so that only valid ids come in and only valid headers go out. */
export function checkedPropagator(custom: Propagator, onError: (error: unknown) => void): Propagator {
  // An `async` method is a mistake, but its rejection must not end the process.
  const watch = (result: unknown) => {
    if (result instanceof Promise) result.catch(onError);
  };
  return {
    fields: Array.isArray(custom.fields)
      ? custom.fields.filter(isToken).map((name) => name.toLowerCase())
      : [],

    extract(headers) {
      const found = custom.extract(headers);
      watch(found);
      if (!found) return undefined;
      const spanContext = validSpanContext(found.spanContext);
      return {
        spanContext: spanContext && { ...spanContext, isRemote: true },
        baggage: validBaggage(found.baggage),
        sampling: validSamplingState(found.sampling),
        invalid: found.invalid === true || (Boolean(found.spanContext) && !spanContext),
      };
    },

    inject(context, set) {
      watch(
        custom.inject(context, (name, value) => {
          if (isToken(name) && typeof value === 'string') set(name.toLowerCase(), safeHeaderValue(value));
          else onError(new TypeError('A propagator must set a valid header name to a string.'));
        }),
      );
    },
  };
}

import { log } from '../runtime/log.ts';
import { activeContext, runInContext } from './context.ts';

/** The current baggage: what the caller sent, and what `withBaggage()` added. */
export function getBaggage(): Record<string, string> {
  return Object.fromEntries(Array.from(activeContext().baggage ?? [], ([key, { value }]) => [key, value]));
}

/** Runs `work` with more baggage, which its outgoing calls carry. `undefined` removes a key. */
export function withBaggage<Result>(
  entries: Readonly<Record<string, string | undefined>>,
  work: () => Result,
): Result {
  const context = activeContext();
  const baggage = new Map(context.baggage);
  try {
    for (const [key, value] of Object.entries(entries)) {
      if (value === undefined || value === null) baggage.delete(key);
      else baggage.set(key, { value: String(value) });
    }
  } catch {
    log.warnOnce('withBaggage() could not read its entries: pass an object of strings.');
  }
  return runInContext({ ...context, baggage }, work);
}

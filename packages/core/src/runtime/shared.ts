const SLOT = Symbol.for('spanloom.state.v1');

type Holder = { [SLOT]?: Map<string, unknown> };

/**
 * The process's one value of this name, whichever copy of core made it. A value may come from another
 * version, so its shape may gain members but never lose or change one, and `instanceof` fails on it.
 */
export function shared<Value>(name: string, create: () => Value): Value {
  const host = globalThis as Holder & { AsyncLocalStorage?: Holder };
  // Next.js gives its edge sandbox Node's own class, on which @spanloom/next leaves the process's values.
  host[SLOT] ??= host.AsyncLocalStorage?.[SLOT] ?? new Map();
  const values = host[SLOT];
  if (!values.has(name)) values.set(name, create());
  return values.get(name) as Value;
}

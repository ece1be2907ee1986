const SLOT = Symbol.for('spanloom.state.v1');

/**
 * The process's one value of this name, whichever copy of core made it. A value may come from another
 * version, so its shape may gain members but never lose or change one, and `instanceof` fails on it.
 */
export function shared<Value>(name: string, create: () => Value): Value {
  const host = globalThis as { [SLOT]?: Map<string, unknown> };
  host[SLOT] ??= new Map();
  const values = host[SLOT];
  if (!values.has(name)) values.set(name, create());
  return values.get(name) as Value;
}

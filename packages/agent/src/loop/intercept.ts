export type Method = (...args: unknown[]) => unknown;

/**
 * Puts `around` in front of one method of one object, which keeps its identity, class and visible keys.
 * Throws if the object is frozen.
 */
export function intercept(
  target: object,
  name: PropertyKey,
  around: (original: Method, args: unknown[]) => unknown,
): void {
  const method = Reflect.get(target, name) as Method | undefined;
  if (typeof method !== 'function') return;
  const original: Method = (...args) => method.apply(target, args);
  const value: Method = (...args) => around(original, args);
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}

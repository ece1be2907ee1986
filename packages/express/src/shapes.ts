// On Node 20, an object whose prototype Express has swapped gets a hidden class of its own with each property that is
// added to it, so every read misses V8's caches. Objects that are kept as dictionaries share one class instead.

const IS_AFFECTED = globalThis.process?.versions?.v8?.startsWith('11.') === true;
const FIRST = Symbol('spanloom.first');
const SECOND = Symbol('spanloom.second');

/** Makes `object` cheaper to use where that is needed, and leaves it with the properties that it had. */
export function shareShape(object: object): void {
  if (!IS_AFFECTED) return;
  const scratch = object as Record<symbol, unknown>;
  scratch[FIRST] = true;
  scratch[SECOND] = true;
  // Deleting any property but the newest turns an object into a dictionary.
  delete scratch[FIRST];
  delete scratch[SECOND];
}

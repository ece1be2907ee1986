import { shared } from '@spanloom/core/adapter';
import { isObject } from '../values.ts';

const MAX_VALUES = 10_000;
const MAX_CHARACTERS = 1_000_000;
const MAX_DEPTH = 16;

/** Equal for equal inputs in this process, whatever the order of keys. One too large to read has none. */
export function inputHash(input: unknown): string | undefined {
  let [low = 0, high = 0] = shared('agent.salt', () => crypto.getRandomValues(new Uint32Array(2)));
  let values = MAX_VALUES;
  let characters = MAX_CHARACTERS;
  const mix = (part: string) => {
    characters -= part.length;
    if (characters < 0) return false;
    for (let index = 0; index <= part.length; index++) {
      const code = index < part.length ? part.charCodeAt(index) : 0x10000;
      low = Math.imul(low ^ code, 0x9e3779b1);
      high = Math.imul(high ^ code ^ (low >>> 15), 0x5f356495);
    }
    return true;
  };
  const visit = (value: unknown, depth: number): boolean => {
    if (--values < 0 || depth > MAX_DEPTH) return false;
    if (!isObject(value) || value instanceof Date || value instanceof URL)
      return mix(typeof value) && mix(String(value instanceof Date ? value.getTime() : value));
    // What another kind of object holds may not show in its keys.
    if (!Array.isArray(value) && ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
      return false;
    return (
      mix('{') &&
      Object.keys(value)
        .sort()
        .every((key) => mix(key) && visit(value[key], depth + 1)) &&
      mix('}')
    );
  };
  if (!visit(input, 0)) return undefined;
  return [low, high].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

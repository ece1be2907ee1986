import { codeAt } from './characters.ts';

const MAX_ENTRIES = 2000;
const MAX_KEY_LENGTH = 128;

/** A power of two, so that a mask finds a slot. */
const SLOTS = 512;
const MAX_TEXT_LENGTH = 256;
/** A prime, so that it doesn't fall in step with the strings of a span. */
const ADMIT_ONE_IN = 61;

/**
 * The engine's own copy of a property name. Unlike a slice it keeps no parent string alive, and it compares
 * with a literal by address.
 */
const detach = (text: string) => Object.keys({ __proto__: null, [text]: 0 })[0] as string;

/** Remembers the answers for short keys. It starts again when full, so endless new keys can't grow it. */
export function memoize<Answer>(compute: (key: string) => Answer): (key: string) => Answer {
  const answers = new Map<string, Answer>();
  return (key) => {
    if (key.length > MAX_KEY_LENGTH) return compute(key);
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size >= MAX_ENTRIES) answers.clear();
      const copy = detach(key);
      answer = compute(copy);
      answers.set(copy, answer);
    }
    return answer;
  };
}

/**
 * Skips `change` for short strings that it has lately left alone, such as routes and user agents.
 * A string's slot comes from three of its characters, which is cheaper than hashing them all, and only
 * some misses are stored, so one-off strings such as ids cost little and seldom evict a common one.
 */
export function skipUnchanged(change: (text: string) => string): (text: string) => string {
  const unchanged = new Array<string>(SLOTS).fill('');
  let misses = 0;
  return (text) => {
    const { length } = text;
    if (length === 0 || length > MAX_TEXT_LENGTH) return change(text);
    const sample = codeAt(text, length >> 1) * 7 + codeAt(text, (length * 3) >> 2) * 61;
    const slot = (length * 131 + sample + codeAt(text, length - 1)) & (SLOTS - 1);
    if (unchanged[slot] === text) return text;
    const result = change(text);
    if (++misses === ADMIT_ONE_IN) {
      misses = 0;
      if (result === text) unchanged[slot] = detach(text);
    }
    return result;
  };
}

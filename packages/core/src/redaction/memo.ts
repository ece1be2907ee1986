const MAX_ENTRIES = 2000;
const MAX_KEY_LENGTH = 128;

/** Remembers the answers for short keys. It starts again when full, so endless new keys can't grow it. */
export function memoize<Answer>(compute: (key: string) => Answer): (key: string) => Answer {
  const answers = new Map<string, Answer>();
  return (key) => {
    if (key.length > MAX_KEY_LENGTH) return compute(key);
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size >= MAX_ENTRIES) answers.clear();
      // A slice keeps its whole parent string alive; this one's parent is only a character longer.
      const copy = ` ${key}`.slice(1);
      answer = compute(copy);
      answers.set(copy, answer);
    }
    return answer;
  };
}

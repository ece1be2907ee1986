/** Small enough for a copy to stay in V8's young space, where it costs a tenth as much. */
const WINDOW = 48_000;
/** More than any built-in rule reads across a space before it knows that it has a match. */
const OVERLAP = 4000;
/** The longest literal that fits in the overlap with each character escaped three times. */
export const MAX_WINDOWED_LITERAL = 400;

/** Whether `test` holds for any of a long text's overlapping parts. Parts start and end at spaces. */
export function someWindow(text: string, test: (part: string) => boolean): boolean {
  const spaceFrom = (from: number) => text.indexOf(' ', from) + 1 || text.length;
  for (let start = 0; ; ) {
    const next = spaceFrom(start + WINDOW);
    const end = spaceFrom(next + OVERLAP);
    if (test(text.slice(start, end))) return true;
    if (end === text.length) return false;
    start = next - 1;
  }
}

export const isWorthWindows = (text: string) => text.length > 2 * WINDOW;

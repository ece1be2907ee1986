// What a message may say about text that a user typed.

/** Only short, plain text is quoted: any other may be a key or a URL with a password in it. */
export const isQuotable = (text: string): boolean => /^[\w .,%/-]{0,15}$/.test(text);

/** The name that `typed` is a slip or two away from, whatever its case. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const distances = names.map((name) => editDistance(typed.toLowerCase(), name.toLowerCase()));
  const least = Math.min(...distances);
  return least <= Math.min(2, typed.length / 2) ? names[distances.indexOf(least)] : undefined;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const replace = (row[j] as number) + (from[i] === to[j] ? 0 : 1);
      next.push(Math.min(replace, (row[j + 1] as number) + 1, (next[j] as number) + 1));
    }
    row = next;
  }
  return row[to.length] as number;
}

/** V8 tunes a pattern's code to the characters of its first text, so this looks like what will follow. */
const TYPICAL = 'GET http://shop.example/api/orders/42?page=7 user agent ';
/** From this length on, V8 makes machine code at once. */
const LONG_TEXT = 1000;

/**
 * Compiles large patterns that are sure to be used. Left alone, V8 first makes bytecode for a pattern, which it
 * runs once, and which takes four times as long to make as the machine code that replaces it.
 */
export function precompile(...patterns: RegExp[]): void {
  const text = ''.padEnd(LONG_TEXT, TYPICAL);
  for (const pattern of patterns) text.search(pattern);
}

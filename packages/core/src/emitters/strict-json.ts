/** `JSON.stringify` escapes a surrogate only where it is alone. An escaped backslash starts no escape. */
const LONE_SURROGATE = /(\\\\)|\\ud[89a-f][\da-f]{2}/g;

/** JSON in which each lone surrogate is U+FFFD: for its escape, strict parsers refuse the whole request. */
export function strictJson(value: unknown): string {
  const json = JSON.stringify(value);
  return json.includes('\\ud') ? json.replace(LONE_SURROGATE, (_, backslash) => backslash ?? '\ufffd') : json;
}

/**
 * A JSON string.
 * @alias
 */
export const quote: (text: string) => string = strictJson;

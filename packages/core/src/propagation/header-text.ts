const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const NOT_PRINTABLE_ASCII = /[^ -~]+/g;

const isBlank = (code: number) => code === 0x20 || code === 0x09;

/** Whether `text` is an HTTP token, as a header's name and a baggage key must be. */
export function isToken(text: unknown): text is string {
  return typeof text === 'string' && TOKEN.test(text);
}

/** Trims spaces and tabs only: to HTTP, the rest of what `trim()` removes is content. */
export function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The first value of a header that may have been repeated, for formats whose values hold no comma. */
export function firstValue(header: string | undefined): string | undefined {
  if (header === undefined) return undefined;
  const comma = header.indexOf(',');
  return trimBlanks(comma < 0 ? header : header.slice(0, comma));
}

/** Every byte of `text` as `%XX`. Unlike `encodeURIComponent`, it accepts a lone surrogate. */
export function percentEncode(text: string): string {
  let encoded = '';
  for (const byte of new TextEncoder().encode(text)) {
    encoded += `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  }
  return encoded;
}

/** Percent-encodes whatever could end a header or make an HTTP client throw. */
export function safeHeaderValue(value: string): string {
  return value.replace(NOT_PRINTABLE_ASCII, percentEncode);
}

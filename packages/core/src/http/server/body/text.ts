// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
const CONTROL = /[\0-\x08\x0e-\x1a]/;
const TOKEN_CHARACTER = /[\w.+/=%~-]/;
const CUT_NOTE = /\u2026\[truncated from \d+ bytes\]$/;

/** The text in `bytes`, less a character that a cut has split; `undefined` if they are not text. */
export function decode(bytes: Uint8Array, charset: string): string | undefined {
  try {
    const text = new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: true });
    return CONTROL.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Of a text that stops anywhere, the part that can be judged: whole lines, or else whole words. */
export function settledPart(text: string, unit: 'line' | 'word'): string {
  let end = unit === 'line' ? text.lastIndexOf('\n') + 1 : text.length;
  while (end > 0 && TOKEN_CHARACTER.test(text[end - 1] as string)) end--;
  const keyStart = text.lastIndexOf('-----BEGIN ', end);
  const isInKey = keyStart >= 0 && !text.includes('-----END ', keyStart);
  return text.slice(0, isInKey ? keyStart : end);
}

/**
 * `head`, redacted, up to where that differs from redacting the `longer` text that it starts. A secret that
 * the cut falls in is only recognised in the longer one, so the result stops ahead of it.
 */
export function cutOutsideSecrets(head: string, longer: string, redact: (text: string) => string): string {
  const shown = redact(head).replace(CUT_NOTE, '');
  const judged = redact(longer).replace(CUT_NOTE, '');
  let end = 0;
  while (end < shown.length && shown[end] === judged[end]) end++;
  return shown.slice(0, end);
}

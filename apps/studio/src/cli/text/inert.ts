// Controls, line separators, the marks that reorder text, and the tag characters that hide it.
const ACTIVE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029\u{e0000}-\u{e007f}]/gu;
const SHORT_FORMS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const escaped = (character: string) =>
  character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Escapes what a terminal would act on, so that the text stays one line that reads as it is stored. */
export const inert = (text: string) =>
  text.replace(ACTIVE, (character) => SHORT_FORMS[character] ?? escaped(character));

/** The same for any piece of compact JSON lines, which keep their meaning. */
export const inertJson = (json: string) =>
  json.replace(ACTIVE, (character) => (character === '\n' ? character : escaped(character)));

/** Inert, and at most `length` long. */
export function clip(text: string, length: number): string {
  const safe = inert(text.slice(0, length + 1));
  return safe.length <= length ? safe : `${safe.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

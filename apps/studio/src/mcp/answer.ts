// Keeps every answer small enough for a model's context.
import { inert } from '../cli/text/inert.ts';

/** About 4,000 tokens. */
export const MAX_ANSWER_LENGTH = 16_000;
/** Leaves room for the line that says how to go on. */
const PAGE_LENGTH = MAX_ANSWER_LENGTH - 200;

/** Padding lines up columns for people, and only costs a model tokens. */
export const unpadded = (line: string) => line.replace(/ {2,}/g, ' | ');

export const textOf = (lines: readonly string[]) => lines.map(inert).join('\n');

export function answer(text: string) {
  return { content: [{ type: 'text' as const, text: text.slice(0, MAX_ANSWER_LENGTH) }] };
}

/** The heading, then as many whole entries from `offset` on as fit. */
export function pageOfEntries(
  heading: readonly string[],
  entries: readonly string[][],
  offset: number,
): string {
  if (offset > 0 && offset >= entries.length) throw new Error(`offset must be under ${entries.length}.`);
  let text = textOf(heading);
  for (const [index, entry] of entries.slice(offset).entries()) {
    const longer = `${text}\n${textOf(entry)}`;
    if (longer.length > PAGE_LENGTH && index > 0)
      return text + more(entries.length, offset + index, 'entries');
    text = longer;
  }
  return text;
}

/** As much of the text from `offset` on as fits. */
export function pageOfText(text: string, offset: number): string {
  if (offset >= text.length) throw new Error(`offset must be under ${text.length}.`);
  const page = text.slice(offset, offset + PAGE_LENGTH).replace(/(?<=.)[\ud800-\udbff]$/s, '');
  const end = offset + page.length;
  return end < text.length ? page + more(text.length, end, 'characters') : page;
}

const more = (total: number, next: number, unit: string) =>
  `\n[${total - next} more ${unit}: call again with offset ${next}]`;

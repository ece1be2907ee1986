import { isObject } from '../values.ts';

const MAX_DEPTH = 16;
const MAX_VALUES = 10_000;
const MAX_CHARACTERS = 262_144;
const TRUNCATED = '[Truncated]';
const SENSITIVE = Symbol.for('spanloom.sensitive');
const DATA_URI = /^data:([\w.+/-]{0,100})[^,]{0,100};base64,/;
const BASE64_START = /^[A-Za-z0-9+/]{1024}/;

const placeholder = (type: string, bytes: number) => `[${type}, ${bytes} bytes]`;

function textWithoutMedia(value: string): string {
  const uri = DATA_URI.exec(value);
  if (!uri && !(BASE64_START.test(value) && !value.includes(' '))) return value;
  const padding = value.endsWith('==') ? 2 : Number(value.endsWith('='));
  const digits = value.length - (uri?.[0].length ?? 0) - padding;
  return placeholder(uri?.[1] || 'base64', Math.floor(digits * 0.75));
}

/** Half a secret would pass the redaction rules, so the cut falls between words, and not within a number. */
function cut(value: string, length: number): string {
  let end = Math.max(0, length);
  while (end > 0 && /[!-~]/.test(value.charAt(end))) end--;
  while (end > 0 && /[\d -]/.test(value.charAt(end - 1))) end--;
  return value.slice(0, end) + TRUNCATED;
}

function plain(value: object): unknown {
  if (value instanceof Error) return { name: value.name, message: value.message };
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  return 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
}

/** A bounded copy of a prompt or a result, fit for JSON, with a placeholder for each piece of media. */
export function withoutMedia(content: unknown, maxCharacters = MAX_CHARACTERS): unknown {
  let values = MAX_VALUES;
  let characters = maxCharacters;
  const ancestors = new Set<unknown>();
  const copy = (given: unknown): unknown => {
    values--;
    if (typeof given === 'string') {
      const whole = textWithoutMedia(given);
      const kept = whole.length > Math.max(characters, 64) ? cut(whole, characters) : whole;
      characters -= whole.length;
      return kept;
    }
    if (typeof given === 'bigint') return String(given);
    if (!isObject(given)) return typeof given === 'function' ? undefined : given;
    if (ArrayBuffer.isView(given) || given instanceof ArrayBuffer)
      return placeholder('binary', given.byteLength);
    if (SENSITIVE in given) return given;
    if (ancestors.has(given)) return '[Circular]';
    if (values < 0 || ancestors.size >= MAX_DEPTH) return TRUNCATED;
    const value = plain(given);
    if (!isObject(value)) return copy(value);
    ancestors.add(given);
    const entries: [string | number, unknown][] = [];
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      entries.push([key, values < 0 ? TRUNCATED : copy(value[key])]);
      if (values < 0) break;
    }
    ancestors.delete(given);
    return Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries);
  };
  return copy(content);
}

/** Text as it is, and anything else as JSON. */
export const asText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : JSON.stringify(value);

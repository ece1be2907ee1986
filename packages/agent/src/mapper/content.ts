import { isObject } from '../values.ts';

const MAX_DEPTH = 16;
const MAX_VALUES = 10_000;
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

/**
 * A copy of a prompt or a result, with a placeholder for each piece of media. It stays structured,
 * because the redaction rules for keys and paths cannot see into text.
 */
export function withoutMedia(content: unknown): unknown {
  let budget = MAX_VALUES;
  const ancestors = new Set<unknown>();
  const copy = (value: unknown): unknown => {
    budget--;
    if (typeof value === 'string') return textWithoutMedia(value);
    if (!isObject(value)) return value;
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer)
      return placeholder('binary', value.byteLength);
    const isArray = Array.isArray(value);
    // Core knows how to record dates, errors, maps and other instances.
    if (!isArray && ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value;
    if (ancestors.has(value)) return '[Circular]';
    if (budget < 0 || ancestors.size >= MAX_DEPTH) return '[Truncated]';
    ancestors.add(value);
    const result = isArray
      ? value.slice(0, MAX_VALUES).map(copy)
      : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copy(member)]));
    ancestors.delete(value);
    return result;
  };
  return copy(content);
}

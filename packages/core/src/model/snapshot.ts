import type { AttributeValue } from './record.ts';
import { contentOf, isSensitive, sensitive } from './sensitive.ts';

const MAX_DEPTH = 32;
const MAX_NODES = 10_000;
/** In characters. The string that crosses it is kept whole: a cut before redaction leaves half a secret. */
const MAX_TEXT = 1_000_000;

const UNREADABLE = '[Unreadable]';
const TRUNCATED = '[Truncated]';

type Entry = readonly [key: unknown, holder: object, property: PropertyKey];

interface Frame {
  /** The object as it was met, and as `toJSON` gave it. Meeting either again is a cycle. */
  readonly original: object;
  readonly source: object;
  readonly copy: AttributeValue[] | Record<string, AttributeValue>;
  readonly entries: Iterator<Entry>;
}

/**
 * Copies a value into plain data, so that later changes to it don't reach the span. Never throws.
 * What it leaves out, it marks: `[Circular]`, `[Unreadable]`, `[Too deep]` or `[Truncated]`.
 */
export function snapshot(value: unknown): AttributeValue | undefined {
  const stack: Frame[] = [];
  const root = read([value], 0, stack);
  let nodes = 0;
  let text = 0;
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const { copy } = frame;
    try {
      const next = frame.entries.next();
      if (next.done) {
        stack.pop();
      } else if (++nodes > MAX_NODES || text > MAX_TEXT) {
        put(copy, '…', TRUNCATED);
        stack.pop();
      } else {
        const [key, holder, property] = next.value;
        const name = Array.isArray(copy) ? '' : String(key);
        const member = read(holder, property, stack);
        text += name.length + (typeof member === 'string' ? member.length : 0);
        put(copy, name, member);
      }
    } catch {
      put(copy, '…', UNREADABLE);
      stack.pop();
    }
  }
  return root;
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: Record<string, AttributeValue>, key: string, value: AttributeValue): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

function put(copy: Frame['copy'], key: string, value: AttributeValue | undefined): void {
  if (Array.isArray(copy)) copy.push(value ?? null);
  else if (value !== undefined) setOwn(copy, key, value);
}

/** A container comes back empty, with a frame on the stack that will fill it. */
function read(holder: object, property: PropertyKey, stack: Frame[]): AttributeValue | undefined {
  try {
    const original = (holder as Record<PropertyKey, unknown>)[property];
    if (!isObject(original)) return primitive(original);
    const source = isSensitive(original) ? [contentOf(original)] : simplify(original);
    if (!isObject(source)) return primitive(source);
    if (stack.some((frame) => frame.original === original || frame.source === source)) return '[Circular]';
    if (stack.length >= MAX_DEPTH) return '[Too deep]';
    const tag = tagOf(source);
    const copy = Array.isArray(source) || tag === 'Set' ? [] : {};
    stack.push({ original, source, copy, entries: entriesOf(source, tag) });
    // The wrapper stays, around a copy, so that the gate can both hide its content and learn it.
    return isSensitive(original) ? (sensitive(copy) as unknown as AttributeValue) : copy;
  } catch {
    return UNREADABLE;
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

// Unlike `instanceof`, a tag also holds for an object of another realm.
const tagOf = (value: object) => Object.prototype.toString.call(value).slice(8, -1);

const isError = (value: object, tag: string) => tag === 'Error' || value instanceof Error;

function primitive(value: unknown): AttributeValue | undefined {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'function' || typeof value === 'symbol' ? undefined : (value as AttributeValue);
}

/** What stands for an object: a primitive, the result of its `toJSON`, or itself. */
function simplify(value: object): unknown {
  const tag = tagOf(value);
  if (ArrayBuffer.isView(value) || tag.endsWith('ArrayBuffer') || tag === 'Blob' || tag === 'File') {
    const { byteLength, size } = value as { byteLength?: number; size?: number };
    return `[${value.constructor?.name ?? tag}: ${byteLength ?? size} bytes]`;
  }
  switch (tag) {
    case 'Date':
      return (value as Date).toJSON() ?? 'Invalid Date';
    case 'RegExp':
      return String(value);
    case 'URLSearchParams':
      // The question mark tells the gate that these are query parameters.
      return `?${value}`;
    case 'String':
    case 'Number':
    case 'Boolean':
    case 'BigInt':
      return value.valueOf();
    case 'Promise':
    case 'WeakMap':
    case 'WeakSet':
      return `[${tag}]`;
  }
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** Says where each member is without reading it, so that a getter that throws loses only its own value. */
function* entriesOf(source: object, tag: string): Iterator<Entry> {
  if (Array.isArray(source)) {
    for (let index = 0; index < source.length; index++) yield [index, source, index];
  } else if (tag === 'Set') {
    for (const member of source as Set<unknown>) yield ['', [member], 0];
  } else if (tag === 'Map' || tag === 'Headers' || tag === 'FormData') {
    let index = 0;
    for (const pair of source as Map<unknown, unknown>) {
      const [key] = pair;
      const cookies = tag === 'Headers' && key === 'set-cookie' && (source as Headers).getSetCookie?.();
      yield [isObject(key) ? `[Object ${index++}]` : key, cookies ? [key, cookies] : pair, 1];
    }
  } else {
    const keys = Object.keys(source);
    const all = isError(source, tag)
      ? new Set(['name', 'message', 'stack', 'cause', 'errors', ...keys])
      : keys;
    for (const key of all) yield [key, source, key];
  }
}

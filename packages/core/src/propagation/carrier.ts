import type { HeaderReader } from './propagator.ts';

/**
 * Where trace headers are read from or written to: a plain object, such as a request's headers or a
 * message's metadata, or anything with `get` and `set`, such as `Headers` or a `Map`. Names may be in
 * any case; values may be strings, buffers, or arrays of them.
 */
export type Carrier = object;

interface HeaderStore {
  get(name: string): unknown;
  set(name: string, value: string): unknown;
  keys?(): Iterable<unknown>;
  delete?(name: string): unknown;
}

type HeaderObject = Record<string, unknown>;

const isSameName = (key: unknown, name: string): key is string =>
  typeof key === 'string' && key.length === name.length && key.toLowerCase() === name;

const join = (first: string | undefined, second: string | undefined) =>
  first === undefined || second === undefined ? (first ?? second) : `${first},${second}`;

function textOfOne(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  return ArrayBuffer.isView(value) ? new TextDecoder().decode(value as Uint8Array) : undefined;
}

function textOf(value: unknown): string | undefined {
  return Array.isArray(value) ? value.map(textOfOne).reduce(join, undefined) : textOfOne(value);
}

const keysOf = (store: HeaderStore) => (typeof store.keys === 'function' ? store.keys() : []);

const lowercaseNames = (keys: Iterable<unknown>) =>
  new Set([...keys].filter((key) => typeof key === 'string').map((key) => key.toLowerCase()));

class ObjectReader implements HeaderReader {
  readonly #headers: HeaderObject;

  constructor(headers: HeaderObject) {
    this.#headers = headers;
  }

  get(name: string): string | undefined {
    const headers = this.#headers;
    let text: string | undefined;
    for (const key in headers) {
      if (isSameName(key, name) && Object.hasOwn(headers, key)) text = join(text, textOf(headers[key]));
    }
    return text;
  }

  names(): Iterable<string> {
    return lowercaseNames(Object.keys(this.#headers));
  }
}

class StoreReader implements HeaderReader {
  readonly #store: HeaderStore;

  constructor(store: HeaderStore) {
    this.#store = store;
  }

  get(name: string): string | undefined {
    const store = this.#store;
    let text = textOf(store.get(name));
    // `Headers` ignores case by itself, and listing its keys means sorting them.
    if (text !== undefined || 'getSetCookie' in store) return text;
    for (const key of keysOf(store)) {
      if (isSameName(key, name)) text = join(text, textOf(store.get(key)));
    }
    return text;
  }

  names(): Iterable<string> {
    return lowercaseNames(keysOf(this.#store));
  }
}

/** Reads the carrier by lowercase name. */
export function readerOf(carrier: Carrier): HeaderReader {
  return typeof (carrier as HeaderStore).get === 'function'
    ? new StoreReader(carrier as HeaderStore)
    : new ObjectReader(carrier as HeaderObject);
}

/** Writes to the carrier by lowercase name, replacing a key that differs only in case. */
export function writerOf(carrier: Carrier): (name: string, value: string) => void {
  const store = carrier as HeaderStore;
  if (typeof store.set === 'function') {
    return (name, value) => {
      for (const key of [...keysOf(store)]) if (key !== name && isSameName(key, name)) store.delete?.(key);
      store.set(name, value);
    };
  }
  const headers = carrier as HeaderObject;
  return (name, value) => {
    for (const key of Object.keys(headers)) if (key !== name && isSameName(key, name)) delete headers[key];
    headers[name] = value;
  };
}

// Events and replies come from other people's code, so every member is read as if it could be anything.
import { log } from '@spanloom/core/adapter';

export type Fields = Readonly<Record<PropertyKey, unknown>>;

const NO_FIELDS: Fields = Object.freeze({});

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const fields = (value: unknown): Fields => (isObject(value) ? value : NO_FIELDS);

export const list = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

export const text = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);

export const count = (value: unknown) =>
  Number.isSafeInteger(value) && (value as number) >= 0 ? (value as number) : undefined;

export const hasMethod = (value: unknown, name: PropertyKey) => typeof fields(value)[name] === 'function';

/** Copies the members of `source` that have a value. */
export function assignDefined<Target extends object>(target: Target, source: Target): Target {
  for (const key in source) if (source[key] !== undefined) target[key] = source[key];
  return target;
}

/** Keeps a fault in recording, such as a getter that throws, out of the app. */
export function guarded(record: () => void): void {
  try {
    record();
  } catch {
    log.warnOnce('An agent event or a model reply could not be read, so its span may lack details.');
  }
}

/** A price, a duration or a time. */
export const amount = (value: unknown) =>
  Number.isFinite(value) && (value as number) >= 0 ? (value as number) : undefined;

/** The value that a JSON text stands for. Anything else is returned as it is. */
export function parsedJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

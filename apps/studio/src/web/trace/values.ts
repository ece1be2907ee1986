// Reading attribute values, which may be of any type whatever their key promises.
import type { Attributes } from '@spanloom/core';

export type Value = Attributes[string];

/** spanloom's marker, and OpenInference's. */
export const REDACTED = /(\[REDACTED\]|__REDACTED__)/;

export const fieldsOf = (value: Value | undefined): Attributes =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Attributes) : {};

export const listOf = (value: Value | undefined): readonly Value[] => (Array.isArray(value) ? value : []);

export const numberOf = (value: Value | undefined) =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;

export function textOf(value: Value | undefined): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** What JSON text holds. Any other value stays as it is. */
export function parsed(value: Value | undefined): Value | undefined {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

const ONE_LINE = 60;

/** A value for reading. Long JSON is indented, unless that would alter more than its spacing. */
export function display(value: Value): string {
  const text = textOf(value) ?? 'null';
  if (text.length <= ONE_LINE) return text;
  const data = parsed(value);
  try {
    // Parsing rounds a long integer and drops a repeated key.
    return typeof data === 'object' && JSON.stringify(data) === text ? JSON.stringify(data, null, 2) : text;
  } catch {
    // Nested too deeply to write.
    return text;
  }
}

export const countRedactions = (data: unknown) => (JSON.stringify(data).split(REDACTED).length - 1) / 2;

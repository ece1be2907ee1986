// Reads the fields of a parsed message, of either encoding. Absent and `null` both mean the default.
import type { Attributes, AttributeValue } from '@spanloom/core';
import { MalformedError } from './errors.ts';

export type Message = Readonly<Record<string, unknown>>;

/** Of a record's attributes, events and links, each. */
export const MAX_MEMBERS = 4096;
/** As in core. */
const MAX_DEPTH = 32;

const NO_FIELDS: Message = {};
const NO_ITEMS: readonly unknown[] = [];
const HEX = /^[\da-f]*$/i;
const BASE64_ID = /^[\w+/-]+={1,2}$/;
const INTEGER = /^-?\d{1,20}$/;
const DECIMAL = /^(?:-?(?:\d+(?:\.\d*)?(?:[eE][+-]?\d+)?|Infinity)|NaN)$/;

/** How protobufjs gives a 64-bit number. */
interface Halves {
  readonly low: number;
  readonly high: number;
}

/** Unlike `low` and `high`, a method can't come from JSON. */
const isHalves = (value: unknown): value is Halves =>
  typeof (value as { toNumber?: unknown }).toNumber === 'function';

function mustBe(field: string, what: string): never {
  throw new MalformedError(`${field} must be ${what}`);
}

export function message(value: unknown, field: string): Message {
  if (value == null) return NO_FIELDS;
  return typeof value === 'object' && !Array.isArray(value) ? (value as Message) : mustBe(field, 'an object');
}

export function list(value: unknown, field: string): readonly unknown[] {
  if (value == null) return NO_ITEMS;
  return Array.isArray(value) ? value : mustBe(field, 'a list');
}

export function text(value: unknown, field: string): string {
  if (value == null) return '';
  return typeof value === 'string' ? value : mustBe(field, 'a string');
}

function double(value: unknown, field: string): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && DECIMAL.test(value) ? Number(value) : mustBe(field, 'a number');
}

export function count(value: unknown, field: string): number {
  if (value == null) return 0;
  const number = double(value, field);
  return Number.isInteger(number) && number >= 0 && number < 2 ** 32
    ? number
    : mustBe(field, 'a whole number, from 0');
}

/** An enum's code. OTLP asks for the number, but general protobuf printers write the name. */
export function code(value: unknown, field: string, names: readonly string[]): number {
  if (value == null) return 0;
  const named = typeof value === 'string' ? names.indexOf(value) : -1;
  const number = named >= 0 ? named : double(value, field);
  return Number.isInteger(number) ? number : mustBe(field, 'a whole number');
}

/** Lowercase hex; empty if absent or all zeros, and `undefined` if it is no id of that size. */
export function id(value: unknown, field: string, bytes: number): string | undefined {
  let hex = Buffer.isBuffer(value) ? value.toString('hex') : text(value, field);
  if (typeof value === 'string') {
    // General protobuf printers write base64. Its padding tells it from hex.
    if (HEX.test(hex)) hex = hex.toLowerCase();
    else if (BASE64_ID.test(hex)) hex = Buffer.from(hex, 'base64').toString('hex');
    else return undefined;
  }
  if (!/[^0]/.test(hex)) return '';
  return hex.length === bytes * 2 ? hex : undefined;
}

/** Nanoseconds as milliseconds. The whole part and the fraction stay apart until the end, to round only once. */
export function time(value: unknown, field: string): number {
  if (value == null) return 0;
  if (isHalves(value)) {
    // 2^32 is 4294 million and 967,296.
    const high = value.high >>> 0;
    const rest = high * 967_296 + (value.low >>> 0);
    return high * 4294 + Math.floor(rest / 1e6) + (rest % 1e6) / 1e6;
  }
  const nanoseconds = double(value, field);
  if (!(nanoseconds >= 0 && nanoseconds <= 2 ** 64)) mustBe(field, 'nanoseconds since 1970');
  return typeof value === 'string' && INTEGER.test(value)
    ? Number(value.slice(0, -6)) + Number(value.slice(-6)) / 1e6
    : nanoseconds / 1e6;
}

/** One that a double can't hold becomes its digits, as in core. */
function integer(value: unknown): number | string {
  if (isHalves(value)) {
    const number = value.high * 2 ** 32 + (value.low >>> 0);
    return Number.isSafeInteger(number)
      ? number
      : String((BigInt(value.high) << 32n) + BigInt(value.low >>> 0));
  }
  const number = double(value, 'intValue');
  if (!Number.isInteger(number)) mustBe('intValue', 'a whole number');
  return Number.isSafeInteger(number) || typeof value !== 'string' ? number : value;
}

export function anyValue(given: unknown, depth = 0): AttributeValue {
  const value = message(given, 'value');
  if (value.stringValue != null) return text(value.stringValue, 'stringValue');
  if (value.intValue != null) return integer(value.intValue);
  if (value.doubleValue != null) return double(value.doubleValue, 'doubleValue');
  const { boolValue, bytesValue, arrayValue, kvlistValue } = value;
  if (boolValue != null)
    return typeof boolValue === 'boolean' ? boolValue : mustBe('boolValue', 'true or false');
  if (bytesValue != null) {
    // The redaction rules can't read bytes, so only their size is kept, as in core.
    const bytes = Buffer.isBuffer(bytesValue) ? bytesValue : text(bytesValue, 'bytesValue');
    return `[Buffer: ${Buffer.byteLength(bytes, 'base64')} bytes]`;
  }
  if (arrayValue == null && kvlistValue == null) {
    const isMisspelt = Object.keys(value).some((key) => key.endsWith('_value'));
    return isMisspelt ? mustBe("a value's key", 'in lowerCamelCase, such as stringValue') : null;
  }
  if (depth >= MAX_DEPTH) return '[Too deep]';
  if (arrayValue != null)
    return list(message(arrayValue, 'arrayValue').values, 'values').map((item) => anyValue(item, depth + 1));
  return keyValues(list(message(kvlistValue, 'kvlistValue').values, 'values'), depth + 1);
}

function keyValues(pairs: readonly unknown[], depth: number): Attributes {
  const values: Record<string, AttributeValue> = {};
  for (const item of pairs) {
    const pair = message(item, 'an attribute');
    const key = text(pair.key, 'key');
    const value = anyValue(pair.value, depth);
    if (key !== '__proto__') values[key] = value;
    else Object.defineProperty(values, key, { value, enumerable: true, writable: true, configurable: true });
  }
  return values;
}

/** The part of a list that is kept. */
export function members(value: unknown, field: string): readonly unknown[] {
  const all = list(value, field);
  return all.length > MAX_MEMBERS ? all.slice(0, MAX_MEMBERS) : all;
}

/** How many of a list's members are not kept. */
export const excess = (value: unknown): number =>
  Array.isArray(value) ? Math.max(0, value.length - MAX_MEMBERS) : 0;

export const attributes = (value: unknown): Attributes => keyValues(members(value, 'attributes'), 0);

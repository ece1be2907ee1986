// Values and times for the backends that take ordinary JSON.
import type { Attributes, AttributeValue } from '../model/record.ts';
import { quote } from './strict-json.ts';

/** RFC 3339 has four digits for the year. */
const MAX_TIME_MS = Date.UTC(9999, 11, 31);

/** JSON that strict parsers accept. A number that JSON can't hold becomes text, such as `"NaN"`. */
export function plainJson(value: AttributeValue): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : `"${value}"`;
  if (typeof value === 'boolean') return `${value}`;
  if (!value) return 'null';
  if (Array.isArray(value)) return `[${Array.from(value, plainJson).join(',')}]`;
  let members = '';
  for (const key of Object.keys(value)) {
    members += `${members && ','}${quote(key)}:${plainJson((value as Attributes)[key] as AttributeValue)}`;
  }
  return `{${members}}`;
}

/** The whole milliseconds of a time, within what a date can say. */
export function epochMs(time: number): number {
  return time > 0 ? Math.floor(Math.min(time, MAX_TIME_MS)) : 0;
}

/** RFC 3339, with microseconds if there are any. */
export function isoTime(time: number): string {
  const whole = epochMs(time);
  const text = new Date(whole).toISOString();
  const micros = Math.min(Math.round((time - whole) * 1000), 999);
  return micros > 0 ? `${text.slice(0, -1)}${String(micros).padStart(3, '0')}Z` : text;
}

/** To the microsecond: the digits after that are noise from the subtraction. */
export function durationMs(start: number, end: number): number {
  return Math.round((end - start) * 1000) / 1000;
}

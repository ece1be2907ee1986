import type { Baggage, BaggageEntry } from '../model/baggage.ts';
import { log } from '../runtime/log.ts';
import { isToken, percentEncode, trimBlanks } from './header-text.ts';
import type { Extraction, Propagator } from './propagator.ts';

export const MAX_MEMBERS = 180;
export const MAX_BYTES = 8192;

/** Printable ASCII but for space, `"`, `,`, `;` and backslash. */
const VALUE = /^[!#-+\--:<-[\]-~]*$/;
/** What `VALUE` forbids, with `%`, and with `+`, which some readers take for a space. */
const NEEDS_ESCAPE = /[^!#$&-*\--:<-[\]-~]+/g;
const ESCAPES = /(?:%[0-9a-f]{2})+/gi;

/** Unlike `decodeURIComponent`, it gives U+FFFD for bad UTF-8. */
function decodeEscapes(escapes: string): string {
  const bytes = Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16));
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

export const percentDecode = (text: string) => text.replace(ESCAPES, decodeEscapes);

/** Splits `key=value`, or a bare `key`; `undefined` if either part breaks the grammar. */
function parsePair(text: string): [key: string, value: string | undefined] | undefined {
  const split = text.indexOf('=');
  const key = trimBlanks(split < 0 ? text : text.slice(0, split));
  const value = split < 0 ? undefined : trimBlanks(text.slice(split + 1));
  return isToken(key) && VALUE.test(value ?? '') ? [key, value] : undefined;
}

const areProperties = (text: string) => text.split(';').every(parsePair);

function parseMember(member: string): [key: string, entry: BaggageEntry] | undefined {
  const split = member.indexOf(';');
  const [key, encoded] = parsePair(split < 0 ? member : member.slice(0, split)) ?? [];
  if (key === undefined || encoded === undefined) return undefined;
  const value = percentDecode(encoded);
  if (split < 0) return [key, { value }];
  const properties = trimBlanks(member.slice(split + 1));
  return areProperties(properties) ? [key, { value, properties }] : undefined;
}

/** Members that are malformed or past the limits are left out, and make the result `invalid`. */
function parseBaggage(header: string): Extraction {
  const baggage = new Map<string, BaggageEntry>();
  let invalid = false;
  let count = 0;
  let bytes = -1;
  for (const part of header.split(',')) {
    const member = trimBlanks(part);
    if (member === '') continue;
    const fits = ++count <= MAX_MEMBERS && bytes + 1 + member.length <= MAX_BYTES;
    const parsed = fits ? parseMember(member) : undefined;
    if (parsed) {
      baggage.set(parsed[0], parsed[1]);
      bytes += 1 + member.length;
    } else invalid = true;
  }
  return { baggage: baggage.size > 0 ? baggage : undefined, invalid };
}

function formatBaggage(baggage: Baggage): string {
  const members: string[] = [];
  let bytes = -1;
  for (const [key, { value, properties }] of baggage) {
    if (!isToken(key)) {
      log.warnOnce("A baggage entry was not sent: a key may hold only letters, digits and !#$%&'*+-.^_`|~");
      continue;
    }
    const suffix = properties && areProperties(properties) ? `;${properties}` : '';
    const member = `${key}=${value.replace(NEEDS_ESCAPE, percentEncode)}${suffix}`;
    if (members.length < MAX_MEMBERS && bytes + 1 + member.length <= MAX_BYTES) {
      members.push(member);
      bytes += 1 + member.length;
    } else {
      log.warnOnce(
        `A baggage entry was not sent: the limits are ${MAX_MEMBERS} entries and ${MAX_BYTES} bytes.`,
      );
    }
  }
  return members.join(',');
}

/** W3C Baggage. */
export const baggagePropagator: Propagator = {
  fields: ['baggage'],

  extract(headers) {
    const header = headers.get('baggage');
    return header === undefined ? undefined : parseBaggage(header);
  },

  inject({ baggage }, set) {
    const header = baggage && formatBaggage(baggage);
    if (header) set('baggage', header);
  },
};

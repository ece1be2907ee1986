// What a trace is found by. A term is a short hash that stands for one filter with one value; a phrase is a
// name or an error message, in lower case. Both are part of the stored format.
import type { Attributes } from '@spanloom/core';
import { sessionOf } from '../conventions.ts';
import type { StoredSpan } from '../model.ts';
import { clip, type Labels } from './series.ts';

/** Hashes start from these, so that no filter's term is another's. */
const SEEDS = { attribute: 1, service: 2, route: 3, model: 4, session: 5 };
const DIGITS = Buffer.from('0123456789abcdefghijklmnopqrstuv');
const MAX_PHRASE_LENGTH = 4096;

/** Two 32-bit lanes, of which a term keeps 45 bits. It is stateful so that `key=value` goes on from `key`. */
class Hash {
  low: number;
  high: number;

  constructor(low: number, high = ~low) {
    this.low = low;
    this.high = high;
  }

  add(text: string): this {
    let { low, high } = this;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      low = Math.imul(low ^ unit, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high + unit, 0x85ebca6b);
      high ^= high >>> 13;
    }
    this.low = low;
    this.high = high;
    return this;
  }

  term(): string {
    const { low, high } = this;
    return String.fromCharCode(
      digit(low),
      digit(low >>> 5),
      digit(low >>> 10),
      digit(low >>> 15),
      digit(low >>> 20),
      digit(high),
      digit(high >>> 5),
      digit(high >>> 10),
      digit(high >>> 15),
    );
  }
}

const digit = (bits: number) => DIGITS[bits & 31] as number;
const start = (filter: keyof typeof SEEDS) => new Hash(Math.imul(SEEDS[filter], 0x27d4eb2f));

/** For an attribute, `value` is `key=value` or `key`. */
export function termOf(filter: keyof typeof SEEDS, value: string): string {
  return start(filter)
    .add(filter === 'attribute' ? value : clip(value))
    .term();
}

/** Control characters become spaces: a line break parts phrases, and SQLite ends a text at a zero. */
export const phraseOf = (text: string) =>
  text
    .slice(0, MAX_PHRASE_LENGTH)
    .toLowerCase()
    .replace(/[\p{Cc}\p{Cs}]/gu, ' ');

/** A list matches by any of its items, and an object by dotted paths. */
function addValue(terms: Set<string>, key: Hash, value: Attributes[string]): void {
  if (Array.isArray(value)) for (const item of value) addValue(terms, key, item);
  else if (typeof value === 'object' && value !== null) {
    addAttributes(terms, new Hash(key.low, key.high).add('.'), value as Attributes);
  } else terms.add(new Hash(key.low, key.high).add('=').add(String(value)).term());
}

function addAttributes(terms: Set<string>, prefix: Hash, attributes: Attributes): void {
  for (const name of Object.keys(attributes)) {
    const key = new Hash(prefix.low, prefix.high).add(name);
    terms.add(key.term());
    addValue(terms, key, attributes[name] ?? null);
  }
}

export function addTerms(terms: Set<string>, span: StoredSpan, [service, , route, model]: Labels): void {
  terms.add(termOf('service', service));
  if (route !== null) terms.add(termOf('route', route));
  const template = span.attributes['http.route'];
  if (typeof template === 'string') terms.add(termOf('route', template));
  if (model !== null) terms.add(termOf('model', model));
  const session = sessionOf(span);
  if (session !== undefined) terms.add(termOf('session', session));
  addAttributes(terms, start('attribute'), span.attributes);
}

export function addPhrases(phrases: Set<string>, span: StoredSpan): void {
  phrases.add(phraseOf(span.name));
  if (span.status.message) phrases.add(phraseOf(span.status.message));
  for (const { attributes } of span.events) {
    const message = attributes['exception.message'];
    if (typeof message === 'string') phrases.add(phraseOf(message));
  }
}

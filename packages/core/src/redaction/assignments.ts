import { REDACTED } from '../model/marker.ts';
import { codeAt, sliceOf } from './characters.ts';
import { findCookieValues } from './cookies.ts';
import type { Finding } from './findings.ts';

/** What may join a key to its value: `=`, `:`, or the space or comma after a `--flag`. */
export const SEPARATOR = /[=:]|--[A-Za-z][\w-]{1,60}(?: (?!-)|["'],(?= ?["'][^-]))/g;

const SPACE = 32;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
const MAX_KEY_LENGTH = 100;
const KEY_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.%[\]-]/.test(String.fromCharCode(code))),
);

// Where a value with no quotes ends. Punctuation inside a password doesn't end it: only punctuation
// before a space or another key does.
const END_OF_WORD =
  /[\s]|\\[nrt]|[;&,](?=[\w.%[\]-]{1,40}(?: \w{1,20}){0,2}=|["'])|(?:\\?["'`])?[,;.)}]{0,3}(?!\S)|\\?["'`](?=[,;:)}\]>/])|<\//g;
const END_OF_PARAMETER = /[\s&#"<>]|\\["nrt]|'?[,;.)]?(?!\S)|'[,)}\]>]/g;
const END_OF_QUERY_PARAMETER = /&/g;
/** A header ends with its line, or with the string around it, but not at the quotes of `realm="a"`. */
const END_OF_LINE = /[\r\n]|\\[nr]|(?=\\?["'](?:[\s,)}\]]|$))(?<!=\\?|=\\?"[^"\n]{0,500})/g;
const END_OF_JSON_LITERAL = /[\s,}\]]/g;

const LABEL = /(?<="(?:name|key)": ?"([\w .-]{1,100})",\s{0,40}")/y;
/** A proxy's header lists several. */
const ADDRESSES = /(?:(?:, ?)?(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}:[\da-f]{0,4}:[\da-f:.]{1,40})){1,50}/iy;
const GAP = /[ \t]{0,20}/y;
/** A quote that closes the string around the key, as in `"Enter your password:",`. */
const CLOSING_QUOTE = /.(?:[}\])]|, ?["'\n]|$)/y;
const SCHEME = /(?:bearer|basic|token|digest) +/iy;
const ANY_SCHEME = /[A-Za-z][A-Za-z\d-]{1,20} +(?=\S)/y;
const PARAMETER_LIST = /[\w-]{1,100}=[^=\s]/y;
const NO_VALUE = /^(?:null|undefined|true|false|none|\*+|[:$]\w{1,2}|\?)$/i;
const PROSE =
  /^(?:\W+|required|missing|invalid|expired|incorrect|empty|failed|must|should|cannot|is|not|no|too|the|an?|string|await|new)$/i;
/** Keys that prose puts before a colon too: "Unexpected token: identifier". */
const EVERYDAY_KEY = /^(?:token|auth|authentication|jwt|pass|bearer)$/i;

/** What the scan asks about names. A kind that it doesn't know is plain. */
export interface KeyRules {
  readonly kindOf: (key: string) => string;
  readonly isAllowedCookie: (name: string) => boolean;
}

const HIDDEN_KINDS = new Set(['secret', 'declared', 'header', 'address', 'cookie', 'set-cookie']);

/**
 * Finds the values of secret keys in prose, JSON, forms, query strings, headers and command lines.
 * It reads outwards from each separator, and goes on from the end of any value that it has read.
 */
export function findAssignments(
  text: string,
  { kindOf, isAllowedCookie }: KeyRules,
  isQuery: boolean,
  findings: Finding[],
): void {
  SEPARATOR.lastIndex = 0;
  while (SEPARATOR.test(text)) {
    const at = SEPARATOR.lastIndex - 1;
    let keyEnd = at;
    while (keyEnd > 0 && codeAt(text, keyEnd - 1) === SPACE && at - keyEnd < 20) keyEnd--;
    if (keyEnd === 0) continue;
    const last = codeAt(text, keyEnd - 1);
    const isQuoted = last === DOUBLE_QUOTE || last === SINGLE_QUOTE;
    if (isQuoted) keyEnd--;
    let keyStart = keyEnd;
    while (keyStart > 0 && keyEnd - keyStart < MAX_KEY_LENGTH) {
      const code = codeAt(text, keyStart - 1);
      if (code > 127 || (KEY_CHARACTERS[code] === 0 && !(isQuoted && code === SPACE))) break;
      keyStart--;
    }
    if (keyStart === keyEnd) continue;

    const key = sliceOf(text, keyStart, keyEnd);
    const kind = kindOf((isQuoted && key === 'value' && labelBefore(text, keyStart)) || key);
    if (kind === 'plain' && key !== 'code') continue;
    const before = text[keyStart - 1] ?? (isQuery ? '?' : ' ');
    const isParameter = text[at] === '=' && keyEnd === at && '?&#'.includes(before);
    let end = 0;
    const isHidden = HIDDEN_KINDS.has(kind);
    if (isParameter && (isHidden || kind === 'parameter' || kind === 'plain')) {
      end = endOf(isQuery ? END_OF_QUERY_PARAMETER : END_OF_PARAMETER, text, at + 1);
      if (!isQuery && end === at + 1 && !matchEnd(CLOSING_QUOTE, text, end) && text[end] === '"') {
        end = readValue(text, { key, kind, at, before, isAllowedCookie, quoteAt: -1 }, findings);
        // An OAuth code is long; a country's or a coupon's is short.
      } else if (end - at > (kind === 'plain' ? 16 : 1))
        findings.push({ start: at + 1, end, isDelimited: true });
    } else if (isHidden) {
      end = readValue(
        text,
        { key, kind, at, before, isAllowedCookie, quoteAt: isQuoted ? keyEnd : -1 },
        findings,
      );
    }
    SEPARATOR.lastIndex = Math.max(end, at + 1);
  }
}

/** In `{"name":"password","value":…}`, the name is the key. */
function labelBefore(text: string, keyStart: number): string | undefined {
  LABEL.lastIndex = keyStart;
  return LABEL.exec(text)?.[1];
}

interface Assignment {
  readonly key: string;
  readonly kind: string;
  readonly isAllowedCookie: KeyRules['isAllowedCookie'];
  /** Where the separator is. */
  readonly at: number;
  /** The character before the key. */
  readonly before: string;
  /** Where the key's closing quote is, or -1. */
  readonly quoteAt: number;
}

/** Adds the value after a secret key, if there is one, and says where to go on from. */
function readValue(text: string, assignment: Assignment, findings: Finding[]): number {
  const { key, kind, at, before, quoteAt, isAllowedCookie } = assignment;
  const isArrow = text.startsWith('=>', at);
  const isColon = text[at] === ':' || isArrow;
  const isCookie = kind === 'cookie' || kind === 'set-cookie';
  const afterSeparator = at + (isArrow ? 2 : 1);
  let start = matchEnd(GAP, text, afterSeparator);
  const first = text[start];
  const isSpaced = start > afterSeparator;
  const addressesEnd = kind === 'address' ? matchEnd(ADDRESSES, text, start) : 0;
  if (addressesEnd) {
    findings.push({ start, end: addressesEnd });
    return addressesEnd;
  }
  // A comparison, `Secret::new`, an empty `password= next`, or a file, host or ARN before a colon.
  if (first === text[at] && (isColon || /[ =]/.test(text[start + 1] ?? ''))) return 0;
  if (text[at] === '=' && !isArrow && isSpaced && text[at - 1] !== ' ' && !isQuote(first)) return 0;
  const endsPath = isColon && quoteAt < 0 && (before === '/' || (!isSpaced && '\\:@'.includes(before)));
  // Unless what follows can only be a header's value.
  if (endsPath && !matchEnd(isCookie ? PARAMETER_LIST : SCHEME, text, start)) return 0;

  const add = (end: number, quote?: Finding['quote']) => {
    if (isCookie && !quote)
      findCookieValues(text.slice(start, end), kind === 'set-cookie', isAllowedCookie, start, findings);
    else if (end > start) findings.push({ start, end, quote, isDelimited: first === '"' });
    return end;
  };
  const keyQuote = quoteAt < 0 ? undefined : ([quoteAt, quoteAt + 1] as const);

  if (isQuote(first)) {
    if (quoteAt < 0 && matchEnd(CLOSING_QUOTE, text, start)) return 0;
    return add(endOfString(text, start++));
  }
  if ((first === '{' || (first === '[' && isColon)) && !text.startsWith(REDACTED, start)) {
    const end = endOfContainer(text, start);
    findings.push({ start, end, quote: keyQuote });
    return end;
  }
  if (keyQuote && isColon && /[\d-]/.test(first ?? ''))
    return add(endOf(END_OF_JSON_LITERAL, text, start), keyQuote);
  if (keyQuote && /^(?:null|true|false)\b/.test(text.slice(start, start + 6))) return 0;
  if (isCookie && matchEnd(PARAMETER_LIST, text, start)) return add(endOf(END_OF_LINE, text, start));
  if (isCookie && isColon) return 0;

  const afterScheme = matchEnd(isColon && /authorization$/i.test(key) ? ANY_SCHEME : SCHEME, text, start);
  if (afterScheme) {
    start = afterScheme;
    return add(endOf(matchEnd(PARAMETER_LIST, text, start) ? END_OF_LINE : END_OF_WORD, text, start));
  }
  // Only a short value is judged, so that one which is passed over is never read twice.
  const sample = text.slice(start, start + 24);
  const word = sample.slice(0, endOf(END_OF_WORD, sample, 0));
  if (NO_VALUE.test(word) || ((isSpaced || text[at] !== '=') && PROSE.test(word))) return 0;
  if (isColon && quoteAt < 0) {
    if (EVERYDAY_KEY.test(key) && (!isSpaced || (word.length < 20 && !/\d/.test(word)))) return 0;
    // `secrets.ts:10:5` is a place in a file.
    if (!isSpaced && /^\d+:\d/.test(word)) return 0;
  }
  return add(endOf(END_OF_WORD, text, start));
}

const isQuote = (character: string | undefined) => character === '"' || character === "'";

/** Where a sticky pattern's match at `from` ends, or 0. */
function matchEnd(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function endOf(terminator: RegExp, text: string, from: number): number {
  terminator.lastIndex = from;
  return terminator.exec(text)?.index ?? text.length;
}

/** Where the quote at `open` closes. One that never does takes the rest of the text. */
function endOfString(text: string, open: number): number {
  let index = open + 1;
  while (index < text.length && text[index] !== text[open]) index += text[index] === '\\' ? 2 : 1;
  return Math.min(index, text.length);
}

function endOfContainer(text: string, open: number): number {
  let depth = 0;
  for (let index = open; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (isQuote(character)) index = endOfString(text, index);
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return index + 1;
  }
  return text.length;
}

import { REDACTED } from '../model/marker.ts';
import { findAssignments } from './assignments.ts';
import { findCards } from './cards.ts';
import { cut, cutNote, cutNoteStart, fits } from './cut.ts';
import { findDataUris } from './data-uris.ts';
import { findEmails } from './emails.ts';
import { findSqlLiterals } from './embedded-sql.ts';
import {
  MAX_ESCAPE_DEPTH,
  mayHaveEscapes,
  toEscapedPlaces,
  unescapeOnce,
  withFormSpaces,
} from './escapes.ts';
import { type Finding, findLiteral, replaceFindings } from './findings.ts';
import { harvest, mayMarkSecret } from './harvest.ts';
import { mayMatchBuiltIn, precompileHints, SURROGATE } from './hints.ts';
import { skipUnchanged } from './memo.ts';
import { findShapes } from './shapes.ts';
import { findVendorKeys } from './vendor-keys.ts';
import { isWorthWindows, MAX_WINDOWED_LITERAL, someWindow } from './windows.ts';

/** A text that still changes after this many passes is withheld. */
const MAX_PASSES = 5;
/** No built-in rule matches less than `pwd=x`. */
const SHORTEST_MATCH = 5;
/** Past this a text nearly always holds a colon, and the hint would only add a pass. */
const MAX_HINTED_LENGTH = 1024;

export interface TextOptions {
  readonly patterns?: readonly RegExp[] | undefined;
  readonly secrets?: readonly (string | undefined)[] | undefined;
  readonly hasDeclaredKeys?: boolean | undefined;
  /** Whether to remove email addresses. */
  readonly emails: boolean;
  readonly maxValueBytes: number;
  readonly isAllowedCookie: (name: string) => boolean;
}

export interface TextRedactor {
  /**
   * Removes the secrets in a string, then cuts it to size. `isQuery` says that it is a query string, and
   * `known` holds the spellings of one request's own secrets.
   */
  readonly redact: (text: string, isQuery?: boolean, known?: readonly string[]) => string;
  /** Reports, decoded, the values that their key, a URL or `Bearer` marks as secret. */
  readonly harvest: (text: string, isQuery: boolean, add: (value: string) => void) => void;
}

const NONE: readonly string[] = [];

export function createTextRedactor(options: TextOptions, kindOf: (key: string) => string): TextRedactor {
  precompileHints();
  const { emails, maxValueBytes, isAllowedCookie } = options;
  const keyRules = { kindOf, isAllowedCookie };
  // A client's address is no secret of the request's: the server's may be the same.
  const harvestRules = {
    kindOf: (key: string) => (kindOf(key) === 'address' ? 'allowed' : kindOf(key)),
    isAllowedCookie,
  };
  const patterns = (options.patterns ?? []).map(
    ({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`),
  );
  const secrets = [...new Set(options.secrets?.flatMap((secret) => (secret ? spellingsOf(secret) : [])))];
  const shortestMatch = options.hasDeclaredKeys ? 0 : SHORTEST_MATCH;

  function mayMatch(text: string, isQuery: boolean): boolean {
    if (text.length > MAX_HINTED_LENGTH || mayMatchDeclared(text)) return true;
    return text.length < shortestMatch ? SURROGATE.test(text) : mayMatchBuiltIn(text, keyRules, isQuery);
  }

  function mayMatchDeclared(text: string): boolean {
    for (const secret of secrets) if (text.includes(secret)) return true;
    for (const pattern of patterns) if (text.search(pattern) >= 0) return true;
    return false;
  }

  /** A `+` may be a space or part of a secret, so a form is read both ways. */
  function find(text: string, isQuery: boolean, known: readonly string[], depth: number): Finding[] {
    const findings = findAsWritten(text, isQuery, known, depth);
    const spaced = withFormSpaces(text);
    if (spaced === text) return findings;
    return findings.concat(
      outsideDelimited(findAsWritten(spaced, isQuery, known, depth), findings, text.length),
    );
  }

  function findAsWritten(text: string, isQuery: boolean, known: readonly string[], depth: number): Finding[] {
    const findings: Finding[] = [];
    findAssignments(text, keyRules, isQuery, findings);
    findShapes(text, findings);
    findVendorKeys(text, findings);
    findCards(text, findings);
    findDataUris(text, findings);
    findSqlLiterals(text, findings);
    if (emails) findEmails(text, findings);
    for (const secret of secrets) findLiteral(text, secret, findings);
    for (const secret of known) findLiteral(text, secret, findings);
    for (const pattern of patterns) {
      for (const { 0: match, index } of text.matchAll(pattern)) {
        if (match) findings.push({ start: index, end: index + match.length });
      }
    }
    if (depth === MAX_ESCAPE_DEPTH || !mayHaveEscapes(text)) return findings;

    if (findings.length === 0 && isWorthWindows(text) && isCleanUnescaped(text, isQuery, known, depth))
      return findings;
    const inner = findUnescaped(text, isQuery, known, depth);
    if (inner.length === 0) return findings;
    // Inner findings go first: at the same place, theirs is the quote with the right escapes.
    return outsideDelimited(toEscapedPlaces(text, inner), findings, text.length).concat(findings);
  }

  function findUnescaped(text: string, isQuery: boolean, known: readonly string[], depth: number): Finding[] {
    const unescaped = unescapeOnce(text);
    return unescaped.length < text.length ? find(unescaped, isQuery, known, depth + 1) : [];
  }

  /** Spares a long text its unescaped copy, unless a user's rule could reach across two windows. */
  function isCleanUnescaped(
    text: string,
    isQuery: boolean,
    known: readonly string[],
    depth: number,
  ): boolean {
    if (patterns.length > 0 || [...secrets, ...known].some(({ length }) => length > MAX_WINDOWED_LITERAL))
      return false;
    return !someWindow(text, (part) => findUnescaped(part, isQuery, known, depth).length > 0);
  }

  /** A marker can give the text beside it a new meaning, so this goes on until nothing changes. */
  function redact(text: string, isQuery: boolean, known: readonly string[]): string {
    let current = text;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const findings = find(current, isQuery, known, 0);
      const next = wellFormed(findings.length === 0 ? current : replaceFindings(current, findings));
      if (next === current) return current;
      current = next;
    }
    return REDACTED;
  }

  function redactAndCut(text: string, isQuery: boolean, known: readonly string[]): string {
    const noteStart = cutNoteStart(text);
    const note = noteStart < 0 ? '' : text.slice(noteStart);
    const body = redact(note ? text.slice(0, noteStart) : text, isQuery, known);
    if (fits(body + note, maxValueBytes)) return body + note;
    return cut(body, note || cutNote(text), maxValueBytes, (part) => redact(part, isQuery, known));
  }

  const scan = (text: string, isQuery: boolean) =>
    text.length * 3 > maxValueBytes || mayMatch(text, isQuery) ? redactAndCut(text, isQuery, NONE) : text;
  const scanText = skipUnchanged((text) => scan(text, false));
  const scanQuery = skipUnchanged((text) => scan(text, true));

  return {
    redact(text, isQuery = false, known = NONE) {
      try {
        if (known.length > 0 && mayHold(text, known)) return redactAndCut(text, isQuery, known);
        return isQuery ? scanQuery(text) : scanText(text);
      } catch {
        return REDACTED;
      }
    },
    harvest(text, isQuery, add) {
      try {
        if (!mayMarkSecret(text)) return;
        // A text with nothing to remove is usually in the cache, or about to be wanted there.
        if (text.length <= MAX_HINTED_LENGTH && (isQuery ? scanQuery(text) : scanText(text)) === text) return;
        harvest(text, harvestRules, isQuery, add);
      } catch {
        // `redact` withholds a text that can't be read.
      }
    },
  };
}

/** A lone surrogate can't be written as UTF-8, and a strict backend refuses the whole batch for one. */
const wellFormed = (text: string) => (text as string & { toWellFormed(): string }).toWellFormed();

/** Drops what another reading found inside a value whose ends are already certain. */
function outsideDelimited(others: Finding[], findings: Finding[], length: number): Finding[] {
  if (others.length === 0) return others;
  const settled = new Uint8Array(length);
  for (const { start, end, isDelimited } of findings) if (isDelimited) settled.fill(1, start, end);
  return others.filter(({ start }) => !settled[start]);
}

function mayHold(text: string, known: readonly string[]): boolean {
  let hasRoom = false;
  for (const secret of known) {
    // Undoing escapes only shortens a text.
    if (secret.length > text.length) continue;
    if (text.includes(secret)) return true;
    hasRoom = true;
  }
  return hasRoom && mayHaveEscapes(text);
}

/** A secret as it is, and as JSON, a URL and a form would write it. */
export function spellingsOf(secret: string): string[] {
  const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
  const inUrl = encodeURIComponent(wellFormed(secret));
  const inJson = JSON.stringify(secret).slice(1, -1);
  const inAsciiJson = inJson.replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return [...new Set([secret, inJson, inAsciiJson, inForm, inUrl])];
}

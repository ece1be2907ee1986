import { findAssignments, SEPARATOR } from './assignments.ts';
import { clip, cutNote, cutNoteStart, fittingLength } from './cut.ts';
import { ESCAPE, MAX_ESCAPE_DEPTH, mayHaveEscapes, toEscapedPlaces, unescapeOnce } from './escapes.ts';
import { harvest } from './harvest.ts';
import { type Finding, findLiteral, REDACTED, replaceFindings } from './marker.ts';
import { skipUnchanged } from './memo.ts';
import { findShapes, SHAPE_HINT } from './shapes.ts';

/** A text that still changes after this many passes is withheld. */
const MAX_PASSES = 5;
/** The note's ellipsis is one character and three bytes. */
const NOTE_EXTRA_BYTES = 2;
/** No built-in rule matches less than `pwd=x`. */
const SHORTEST_MATCH = 5;
/** Past this a text nearly always holds a colon, and the hint would only add a pass. */
const MAX_HINTED_LENGTH = 1024;

/** Made of the rules' own patterns, so where it doesn't match, none of them can. */
const HINT = new RegExp(`${SEPARATOR.source}|${ESCAPE.source}|${SHAPE_HINT}`);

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
  const { maxValueBytes, isAllowedCookie } = options;
  const keyRules = { kindOf, isAllowedCookie };
  const patterns = (options.patterns ?? []).map(
    ({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`),
  );
  const secrets = [...new Set(options.secrets?.flatMap((secret) => (secret ? spellingsOf(secret) : [])))];
  const shortestMatch = options.hasDeclaredKeys ? 0 : SHORTEST_MATCH;

  const mayMatchBuiltIn = (text: string) =>
    text.length >= shortestMatch && (text.length > MAX_HINTED_LENGTH || HINT.test(text));

  function mayMatchDeclared(text: string): boolean {
    for (const secret of secrets) if (text.includes(secret)) return true;
    for (const pattern of patterns) if (text.search(pattern) >= 0) return true;
    return false;
  }

  function find(text: string, isQuery: boolean, known: readonly string[], depth: number): Finding[] {
    const findings: Finding[] = [];
    findAssignments(text, keyRules, isQuery, findings);
    findShapes(text, findings);
    for (const secret of secrets) findLiteral(text, secret, findings);
    for (const secret of known) findLiteral(text, secret, findings);
    for (const pattern of patterns) {
      for (const { 0: match, index } of text.matchAll(pattern)) {
        if (match) findings.push({ start: index, end: index + match.length });
      }
    }
    if (depth === MAX_ESCAPE_DEPTH || !mayHaveEscapes(text)) return findings;

    const unescaped = unescapeOnce(text);
    const inner = unescaped.length < text.length ? find(unescaped, isQuery, known, depth + 1) : [];
    if (inner.length === 0) return findings;
    const settled = new Uint8Array(text.length);
    for (const { start, end, isDelimited } of findings) if (isDelimited) settled.fill(1, start, end);
    // Inner findings go first: at the same place, theirs is the quote with the right escapes.
    return toEscapedPlaces(text, inner)
      .filter(({ start }) => !settled[start])
      .concat(findings);
  }

  /** A marker can give the text beside it a new meaning, so this goes on until nothing changes. */
  function redact(text: string, isQuery: boolean, known: readonly string[]): string {
    let current = text;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const findings = find(current, isQuery, known, 0);
      const next = findings.length === 0 ? current : replaceFindings(current, findings);
      if (next === current) return current;
      current = next;
    }
    return REDACTED;
  }

  function redactAndCut(text: string, isQuery: boolean, known: readonly string[]): string {
    const noteStart = cutNoteStart(text);
    let note = noteStart < 0 ? '' : text.slice(noteStart);
    let body = redact(note ? text.slice(0, noteStart) : text, isQuery, known);
    const whole = body + note;
    if (fittingLength(whole, maxValueBytes) === whole.length) return whole;

    note ||= cutNote(text);
    const room = maxValueBytes - note.length - NOTE_EXTRA_BYTES;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      // The new end can look like a secret, and its marker then needs room too.
      body = redact(clip(body, fittingLength(body, room - pass * 2 * REDACTED.length)), isQuery, known);
      if (fittingLength(body, room) === body.length) return body + note;
    }
    return REDACTED + note;
  }

  const scan = (text: string, isQuery: boolean) =>
    text.length * 3 > maxValueBytes || mayMatchBuiltIn(text) || mayMatchDeclared(text)
      ? redactAndCut(text, isQuery, NONE)
      : text;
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
        // A text with nothing to remove is usually in the cache, or about to be wanted there.
        if (text.length <= MAX_HINTED_LENGTH && (isQuery ? scanQuery(text) : scanText(text)) === text) return;
        harvest(text, keyRules, isQuery, add);
      } catch {
        // `redact` withholds a text that can't be read.
      }
    },
  };
}

function mayHold(text: string, known: readonly string[]): boolean {
  for (const secret of known) if (text.includes(secret)) return true;
  return mayHaveEscapes(text);
}

/** A secret as it is, and as JSON, a URL and a form would write it. */
export function spellingsOf(secret: string): string[] {
  const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
  const inUrl = encodeURIComponent(secret.replace(/\p{Cs}/gu, '\ufffd'));
  return [secret, JSON.stringify(secret).slice(1, -1), inForm, inUrl];
}

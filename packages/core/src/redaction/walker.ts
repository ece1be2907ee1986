import { REDACTED } from '../model/marker.ts';
import type { Attributes, AttributeValue } from '../model/record.ts';
import { isSensitive } from '../model/sensitive.ts';
import { setOwn } from '../model/snapshot.ts';
import { isConventional, isStructural } from './conventions.ts';
import { hideCookieValues } from './cookies.ts';
import { clip } from './cut.ts';
import { isStatementKey, type KeyKind } from './keys.ts';
import {
  type Container,
  isCookie,
  isHidden,
  isPair,
  kindOfMember,
  looksLikeJson,
  parseJson,
} from './members.ts';
import { memoize } from './memo.ts';
import { descend, markOf, mayHoldSensitive, type PathState } from './paths.ts';
import { jsonBytes, placeholderFor, prune } from './size.ts';
import { maskStatement } from './statements.ts';
import type { TextRedactor } from './text.ts';

// Beyond what a snapshot holds: only data that skipped it, such as a cycle, meets these.
const MAX_DEPTH = 64;
const MAX_NODES_PER_ATTRIBUTE = 100_000;
/** The quick check leaves longer strings to the walk, so that none is scanned twice. */
const MAX_QUICK_LENGTH = 512;
/** JSON writes no character in more bytes than this. */
const MAX_BYTES_PER_CHARACTER = 6;
const MAX_PRUNES = 3;
/** Above every timestamp in milliseconds, and below every card number. */
const SMALLEST_CARD = 1e13;
const SMALLEST_SECRET_NUMBER = 1e5;
const CUT_NOTE = /\u2026\[truncated from \d{1,10} bytes\]$/;

/** What the walker applies. */
export interface Rules {
  readonly kindOf: (key: string) => KeyKind;
  readonly text: TextRedactor;
  readonly paths: PathState;
  readonly maxValueBytes: number;
  readonly isAllowedCookie: (name: string) => boolean;
}

/** A request's own secrets, in each spelling. */
type Known = readonly string[] | undefined;

/** Redacts a value, then clips its strings to `maxLength`. What has not changed is not copied. */
export type Walker = (value: AttributeValue, maxLength: number, known?: Known) => AttributeValue;

interface Pass {
  readonly maxLength: number;
  readonly known: Known;
  /** Inside JSON text only paths and schemas apply: the rules for text read it afterwards. */
  readonly isInText: boolean;
  /** How many times this value has been cut to size. */
  readonly prunes: number;
}

const IN_TEXT: Pass = { maxLength: Infinity, known: undefined, isInText: true, prunes: 0 };

interface Frame extends Container {
  /** Absent for an array. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  index: number;
  /** The members so far, kept only once one of them has changed. */
  members: AttributeValue[] | undefined;
}

export function createWalker({ kindOf, text, paths, maxValueBytes, isAllowedCookie }: Rules): Walker {
  const cleanKey = memoize((key) => text.redact(key));
  const isStatement = memoize(isStatementKey);
  const isOurs = memoize(isConventional);
  /** How the quick check reads a key's value, or `false` where it needs the walk. */
  const quickPlan = memoize((key) => {
    const kind = kindOf(key);
    const below = descend(paths, key);
    if (kind !== 'plain' && kind !== 'query' && kind !== 'parameter' && kind !== 'allowed') return false;
    if (key === 'value' || key === 'Value' || cleanKey(key) !== key || isStatement(key) || markOf(below))
      return false;
    return {
      isQuery: kind === 'query',
      hasPaths: below.length > 0,
      isStructural: isStructural(key),
      isOurs: isOurs(key),
    };
  });
  const longestInList = (maxValueBytes - 4) / MAX_BYTES_PER_CHARACTER;

  /** Proves, with no frame or key list, that flat attributes need no change. Most spans end here. */
  function isClean(attributes: Attributes, maxLength: number, secrets: Known): boolean {
    const longest = Math.min(maxLength, MAX_QUICK_LENGTH, longestInList);
    for (const key in attributes) {
      const value = attributes[key];
      const plan = quickPlan(key);
      if (!plan || (secrets && !plan.isOurs && text.redact(key, false, secrets) !== key)) return false;
      const known = plan.isStructural ? undefined : secrets;
      // A captured header is a list of one string.
      const only = Array.isArray(value) && value.length === 1 && !plan.hasPaths ? value[0] : value;
      if (typeof only === 'string') {
        if (only.length > longest || (plan.hasPaths && looksLikeJson(only))) return false;
        if (text.redact(only, plan.isQuery, known) !== only) return false;
      } else if (
        typeof only === 'number' ? isSecretNumber(only, known) : typeof only === 'object' && only !== null
      ) {
        return false;
      }
    }
    return true;
  }

  function isSecretNumber(value: number, known: Known): boolean {
    if (value < SMALLEST_SECRET_NUMBER || !Number.isInteger(value)) return false;
    if (known?.includes(String(value))) return true;
    return value >= SMALLEST_CARD && text.redact(String(value)) !== String(value);
  }

  function leaf(value: AttributeValue, kind: KeyKind, maxLength: number, known: Known): AttributeValue {
    if (typeof value === 'number') return isCookie(kind) || isSecretNumber(value, known) ? REDACTED : value;
    if (typeof value !== 'string') return value;
    const shown = isCookie(kind) ? hideCookieValues(value, kind === 'set-cookie', isAllowedCookie) : value;
    return clip(text.redact(shown, kind === 'query', known), maxLength);
  }

  /** Applies paths and schemas to JSON text, which is written anew only if they hide something. */
  function withinJson(json: string, state: PathState): string {
    const parsed = parseJson(json);
    if (!parsed) return mayHoldSensitive(state, json) ? REDACTED : json;
    const result = walk(parsed, state, IN_TEXT);
    return result === parsed ? json : JSON.stringify(result);
  }

  function close(
    { source, keys, members }: Frame,
    { known, isInText }: Pass,
    isRoot: boolean,
  ): AttributeValue {
    if (!keys) return members ?? source;
    const nameOf = (key: string) => {
      if (isInText) return key;
      return known && !(isRoot && isOurs(key)) ? text.redact(key, false, known) : cleanKey(key);
    };
    if (!members && keys.every((key) => nameOf(key) === key)) return source;
    const copy: Record<string, AttributeValue> = {};
    keys.forEach((key, index) => {
      let name = nameOf(key);
      // Two secret keys can redact to one name; neither value is lost.
      while (name !== key && (Object.hasOwn(copy, name) || Object.hasOwn(source, name))) name += ` #${index}`;
      setOwn(copy, name, (members ? members[index] : source[key]) as AttributeValue);
    });
    return copy;
  }

  /** Bounds a redacted array or object as a whole. */
  function fit(result: AttributeValue, raw: Attributes, key: string | undefined, pass: Pass): AttributeValue {
    if (jsonBytes(result) <= maxValueBytes) return result;
    let trueBytes: number;
    try {
      trueBytes = jsonBytes(raw);
    } catch {
      trueBytes = jsonBytes(result);
    }
    // The new end can look like a secret, so it is walked again, and its marker then needs room too.
    for (let prunes = 1; prunes <= MAX_PRUNES; prunes++) {
      const start = prune(result, maxValueBytes - (prunes - 1) * 4 * REDACTED.length, trueBytes);
      const [again = null] = Object.values(
        walk(key === undefined ? [start] : { [key]: start }, paths, { ...pass, prunes }) as Attributes,
      );
      if (jsonBytes(again) <= maxValueBytes) return again;
    }
    return placeholderFor(result);
  }

  function walk(root: object, state: PathState, pass: Pass): AttributeValue {
    const stack = [open(root, 'plain', state, false)];
    const mayPrune = !pass.isInText && pass.prunes === 0;
    let nodes = 0;
    let characters = 0;
    for (;;) {
      const frame = stack.at(-1) as Frame;
      if (frame.index === frame.length) {
        stack.pop();
        const parent = stack.at(-1);
        let result = close(frame, pass, !parent);
        if (!parent) return result;
        if (mayPrune && stack.length === 1 && characters * MAX_BYTES_PER_CHARACTER > maxValueBytes)
          result = fit(result, frame.source, parent.keys?.[parent.index], pass);
        accept(parent, result, result !== frame.source);
        continue;
      }
      const isAttribute = stack.length === 1;
      nodes = isAttribute ? 0 : nodes + 1;
      if (isAttribute) characters = 0;
      try {
        const key = frame.keys?.[frame.index] ?? frame.index;
        const value = frame.source[key] as AttributeValue;
        const below = descend(frame.paths, key);
        const mark = markOf(below);
        const kind = pass.isInText && mark !== 'sensitive' ? 'plain' : kindOfMember(frame, key, mark, kindOf);
        // Enough for punctuation, a number or a marker.
        characters += REDACTED.length + (typeof key === 'string' ? key.length : 0);
        let result = value;
        if (isHidden(value, kind)) {
          result = REDACTED;
        } else if (mark === 'large') {
          const placeholder = placeholderFor(value);
          // Sensitive wins, even where only the value's parts would have gone.
          result = isCookie(kind) || isHidden(placeholder, kind) ? REDACTED : placeholder;
        } else if (typeof value !== 'object' || value === null) {
          if (typeof value === 'string' && below.length > 0 && looksLikeJson(value))
            result = withinJson(value, below);
          if (!pass.isInText) {
            const isNamed = typeof key === 'string';
            if (typeof result === 'string' && isNamed && kind === 'plain' && isStatement(key))
              result = mask(result, frame.source);
            result = leaf(
              result,
              kind,
              pass.maxLength,
              isAttribute && isNamed && isStructural(key) ? undefined : pass.known,
            );
          }
          if (typeof result === 'string') characters += result.length;
        } else if (stack.length > MAX_DEPTH || nodes > MAX_NODES_PER_ATTRIBUTE) {
          result = REDACTED;
        } else {
          stack.push(open(value, kind, below, isPair(value, key)));
          continue;
        }
        accept(frame, result, !Object.is(result, value));
      } catch {
        accept(frame, REDACTED, true);
      }
    }
  }

  return (value, maxLength, known) => {
    if (typeof value !== 'object' || value === null) return leaf(value, 'plain', maxLength, known);
    if (isSensitive(value)) return REDACTED;
    try {
      if (!Array.isArray(value) && isClean(value as Attributes, maxLength, known)) return value;
    } catch {
      // The walk withholds only the member that throws.
    }
    return walk(value, paths, { maxLength, known, isInText: false, prunes: 0 });
  };
}

function mask(statement: string, siblings: Attributes): string {
  if (statement === REDACTED) return statement;
  const system = siblings['db.system.name'] ?? siblings['db.system'];
  // The size in the note of an earlier cut is not a literal.
  const note = CUT_NOTE.exec(statement.slice(-40))?.[0] ?? '';
  const body = statement.slice(0, statement.length - note.length);
  return maskStatement(body, typeof system === 'string' ? system : undefined) + note;
}

function open(value: object, kind: KeyKind, paths: PathState, isPair: boolean): Frame {
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  const { length } = keys ?? (value as unknown[]);
  return { source: value as Attributes, keys, length, kind, paths, isPair, index: 0, members: undefined };
}

function accept(frame: Frame, member: AttributeValue, isChanged: boolean): void {
  if (isChanged && !frame.members) {
    frame.members = [];
    for (let index = 0; index < frame.index; index++) {
      frame.members.push(frame.source[frame.keys?.[index] ?? index] as AttributeValue);
    }
  }
  frame.members?.push(member);
  frame.index++;
}

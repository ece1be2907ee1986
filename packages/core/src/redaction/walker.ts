import type { Attributes, AttributeValue } from '../model/record.ts';
import { setOwn } from '../model/snapshot.ts';
import { hideCookieValues } from './cookies.ts';
import { clip } from './cut.ts';
import type { KeyKind } from './keys.ts';
import { REDACTED } from './marker.ts';
import { memoize } from './memo.ts';
import { descend, isMatched, type PathState } from './paths.ts';

// Beyond what a snapshot holds: only data that skipped it, such as a cycle, meets these.
const MAX_DEPTH = 64;
const MAX_NODES_PER_ATTRIBUTE = 100_000;
/** The quick check leaves longer strings to the walk, so that none is scanned twice. */
const MAX_QUICK_LENGTH = 512;

/** What the walker applies. */
export interface Rules {
  readonly kindOf: (key: string) => KeyKind;
  readonly text: (text: string, isQuery?: boolean) => string;
  readonly paths: PathState;
}

/** Redacts a value, then clips its strings to `maxLength`. What has not changed is not copied. */
export type Walker = (value: AttributeValue, maxLength: number) => AttributeValue;

interface Frame {
  readonly source: Attributes;
  /** Absent for an array. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  readonly kind: KeyKind;
  readonly paths: PathState;
  index: number;
  /** The members so far, kept only once one of them has changed. */
  members: AttributeValue[] | undefined;
}

export function createWalker({ kindOf, text, paths }: Rules): Walker {
  /** A key's kind, or `false` where the key itself needs the walk. */
  const quickKind = memoize(
    (key) => key !== 'value' && text(key) === key && !isMatched(descend(paths, key)) && kindOf(key),
  );
  const cleanKey = memoize((key) => text(key));

  /** Proves, with no frame or key list, that flat attributes need no change. Most spans end here. */
  function isClean(attributes: Attributes, maxLength: number): boolean {
    const longest = Math.min(maxLength, MAX_QUICK_LENGTH);
    for (const key in attributes) {
      const value = attributes[key];
      const kind = quickKind(key);
      if (kind !== 'plain' && kind !== 'query' && kind !== 'parameter') return false;
      // A captured header is a list of one string.
      const only = Array.isArray(value) && value.length === 1 && paths.length === 0 ? value[0] : value;
      if (typeof only === 'object' && only !== null) return false;
      if (typeof only === 'string' && (only.length > longest || text(only, kind === 'query') !== only))
        return false;
    }
    return true;
  }

  function kindOfMember({ source, index, kind }: Frame, key: string | number): KeyKind {
    if (typeof key === 'number') {
      // In a command's arguments, `--password` names the member after it.
      const flag = source[index - 1];
      const isFlag = kind === 'plain' && typeof flag === 'string' && /^--[\w-]+$/.test(flag);
      return isFlag && !String(source[index]).startsWith('--') ? kindOf(flag) : kind;
    }
    if (kind === 'cookie' || kind === 'set-cookie') return 'secret';
    // In `{ name: 'password', value }`, the name is the key.
    const label = key === 'value' && kindOf(key) === 'plain' ? (source.name ?? source.key) : undefined;
    const own = kindOf(typeof label === 'string' ? label : key);
    return own === 'parameter' && kind === 'query' ? 'secret' : own;
  }

  function leaf(value: AttributeValue, kind: KeyKind, maxLength: number): AttributeValue {
    const isCookie = kind === 'cookie' || kind === 'set-cookie';
    if (typeof value !== 'string') return isCookie && typeof value === 'number' ? REDACTED : value;
    const shown = isCookie ? hideCookieValues(value, kind === 'set-cookie') : value;
    return clip(text(shown, kind === 'query'), maxLength);
  }

  function close({ source, keys, members }: Frame): AttributeValue {
    if (!keys) return members ?? source;
    if (!members && keys.every((key) => cleanKey(key) === key)) return source;
    const copy: Record<string, AttributeValue> = {};
    keys.forEach((key, index) => {
      let name = cleanKey(key);
      // Two secret keys can redact to one name; neither value is lost.
      while (name !== key && (Object.hasOwn(copy, name) || Object.hasOwn(source, name))) name += ` #${index}`;
      setOwn(copy, name, (members ? members[index] : source[key]) as AttributeValue);
    });
    return copy;
  }

  function walk(root: object, maxLength: number): AttributeValue {
    const stack = [open(root, 'plain', paths)];
    let nodes = 0;
    for (;;) {
      const frame = stack.at(-1) as Frame;
      if (frame.index === frame.length) {
        stack.pop();
        const parent = stack.at(-1);
        const result = close(frame);
        if (!parent) return result;
        accept(parent, result, result !== frame.source);
        continue;
      }
      nodes = stack.length === 1 ? 0 : nodes + 1;
      try {
        const key = frame.keys?.[frame.index] ?? frame.index;
        const value = frame.source[key] as AttributeValue;
        const kind = kindOfMember(frame, key);
        const below = frame.paths.length === 0 ? frame.paths : descend(frame.paths, key);
        if (isMatched(below) || isHidden(value, kind)) {
          accept(frame, REDACTED, value !== REDACTED);
        } else if (typeof value !== 'object' || value === null) {
          const result = leaf(value, kind, maxLength);
          accept(frame, result, !Object.is(result, value));
        } else if (stack.length > MAX_DEPTH || nodes > MAX_NODES_PER_ATTRIBUTE) {
          accept(frame, REDACTED, true);
        } else {
          stack.push(open(value, kind, below));
        }
      } catch {
        accept(frame, REDACTED, true);
      }
    }
  }

  return (value, maxLength) => {
    if (typeof value !== 'object' || value === null) return leaf(value, 'plain', maxLength);
    try {
      if (!Array.isArray(value) && isClean(value as Attributes, maxLength)) return value;
    } catch {
      // The walk withholds only the member that throws.
    }
    return walk(value, maxLength);
  };
}

function isHidden(value: AttributeValue, kind: KeyKind): boolean {
  // `hasPassword: true` gives nothing away.
  if (kind === 'secret') return typeof value !== 'boolean' && value !== null;
  return kind === 'declared' || (kind === 'header' && !Array.isArray(value));
}

function open(value: object, kind: KeyKind, paths: PathState): Frame {
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  const { length } = keys ?? (value as unknown[]);
  return { source: value as Attributes, keys, length, kind, paths, index: 0, members: undefined };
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

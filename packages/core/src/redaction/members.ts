import type { Attributes, AttributeValue } from '../model/record.ts';
import { isSensitive } from '../model/sensitive.ts';
import type { KeyKind } from './keys.ts';
import type { Mark, PathState } from './paths.ts';

/** An array or object, as far as it bears on what its members are. */
export interface Container {
  readonly source: Attributes;
  readonly kind: KeyKind;
  readonly paths: PathState;
  /** An array of two in an array, such as `['authorization', '…']`. */
  readonly isPair: boolean;
}

export const isCookie = (kind: KeyKind): boolean => kind === 'cookie' || kind === 'set-cookie';

export const isPair = (value: object, key: string | number): boolean =>
  typeof key === 'number' && Array.isArray(value) && value.length === 2;

/** What a member's key, or the member that names it, says about it. */
export function kindOfMember(
  container: Container,
  key: string | number,
  mark: Mark | undefined,
  kindOf: (key: string) => KeyKind,
): KeyKind {
  if (mark === 'sensitive') return 'declared';
  const label = labelOf(container, key, kindOf);
  if (label === undefined) return container.kind;
  const own = kindOf(label);
  if (isCookie(container.kind)) return own === 'allowed' ? own : 'secret';
  if (mark === 'allowed' && (own === 'secret' || own === 'parameter' || own === 'address' || own === 'plain'))
    return 'allowed';
  return own === 'parameter' && container.kind === 'query' ? 'secret' : own;
}

function labelOf(
  { source, kind, isPair }: Container,
  key: string | number,
  kindOf: (key: string) => KeyKind,
): string | undefined {
  if (typeof key === 'string') {
    if ((key !== 'value' && key !== 'Value') || kindOf(key) !== 'plain') return key;
    const label = source.name ?? source.key ?? source.Name ?? source.Key;
    return typeof label === 'string' ? label : key;
  }
  const before = source[key - 1];
  if (typeof before !== 'string' || (kind !== 'plain' && kind !== 'query' && kind !== 'parameter'))
    return undefined;
  // In a command's arguments, `--password` names the member after it.
  if (/^--[\w-]+$/.test(before)) return String(source[key]).startsWith('--') ? undefined : before;
  return isPair && /^[\w.-]{1,100}$/.test(before) ? before : undefined;
}

export function isHidden(value: AttributeValue, kind: KeyKind): boolean {
  if (kind === 'declared' || isSensitive(value)) return true;
  if (kind === 'header') return !Array.isArray(value);
  if (kind === 'address') return typeof value === 'string';
  // `hasPassword: true` gives nothing away.
  return kind === 'secret' && typeof value !== 'boolean' && value !== null;
}

const JSON_START = /^\s*(?:\{\s*"|\[\s*[[{"\d-])/;

export const looksLikeJson = (text: string): boolean => JSON_START.test(text);

export function parseJson(text: string): object | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

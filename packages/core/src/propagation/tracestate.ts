// The W3C `tracestate` header, kept as text: most traces pass it on without looking inside.
import { trimBlanks } from './header-text.ts';

const MAX_MEMBERS = 32;
/** Twice the least that W3C asks for; its grammar alone would allow more than servers accept. */
const MAX_LENGTH = 1024;
const LONG_MEMBER = 128;

const KEY = /^[a-z0-9][a-z0-9_*/@-]{0,255}$/;
/** Printable ASCII but for `,` and `=`, not ending in a space. */
const VALUE = /^[ -+\--<>-~]{0,255}[!-+\--<>-~]$/;

const membersOf = (state: string | undefined) => (state ? state.split(',') : []);

const hasKey = (member: string, key: string) => member[key.length] === '=' && member.startsWith(key);

/** Joins the members, dropping whole ones to fit: the long ones first, then from the right. */
function joinWithinLimits(all: readonly string[]): string {
  const members = all.slice(0, MAX_MEMBERS);
  let state = members.join(',');
  while (state.length > MAX_LENGTH) {
    // With no long member the index is -1, which is the last.
    const index = members.findLastIndex((member) => member.length > LONG_MEMBER);
    members.splice(index, 1);
    state = members.join(',');
  }
  return state;
}

/**
 * The header without blanks, empty members or repeated keys (the leftmost, being newest, stays).
 * Returns `undefined` if it is malformed, and `''` if it has no members.
 */
export function parseTraceState(header: string): string | undefined {
  const members: string[] = [];
  let count = 0;
  for (const part of header.split(',')) {
    const member = trimBlanks(part);
    if (member === '') continue;
    const split = member.indexOf('=');
    if (++count > MAX_MEMBERS || split < 0) return undefined;
    const key = member.slice(0, split);
    if (!KEY.test(key) || !VALUE.test(member.slice(split + 1))) return undefined;
    if (!members.some((earlier) => hasKey(earlier, key))) members.push(member);
  }
  return joinWithinLimits(members);
}

/** One member's value in a parsed state. */
export function getTraceStateMember(state: string | undefined, key: string): string | undefined {
  return membersOf(state)
    .find((member) => hasKey(member, key))
    ?.slice(key.length + 1);
}

/**
 * A parsed state with one member set, and moved leftmost, or removed if `value` is `undefined`.
 * A key or value that the grammar forbids changes nothing.
 */
export function withTraceStateMember(
  state: string | undefined,
  key: string,
  value: string | undefined,
): string | undefined {
  if (value !== undefined && !(KEY.test(key) && VALUE.test(value))) return state;
  if (value === getTraceStateMember(state, key)) return state;
  const others = membersOf(state).filter((member) => !hasKey(member, key));
  return joinWithinLimits(value === undefined ? others : [`${key}=${value}`, ...others]) || undefined;
}

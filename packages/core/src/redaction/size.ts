import { REDACTED } from '../model/marker.ts';
import type { Attributes, AttributeValue } from '../model/record.ts';
import { setOwn } from '../model/snapshot.ts';
import { clip } from './cut.ts';

const PLACEHOLDER = /^\[(?:string|number|boolean|array|object): \d{1,16} bytes\]$/;
/** Room for the member that says how large the value was. */
const NOTE_BYTES = 56;

const bytesOf = (text: string) =>
  globalThis.Buffer?.byteLength(text) ?? new TextEncoder().encode(text).length;

export const jsonBytes = (value: AttributeValue): number => bytesOf(JSON.stringify(value) ?? '');

/** What stands for a large value: its type and size. */
export function placeholderFor(value: AttributeValue): AttributeValue {
  if (value === null || value === REDACTED) return value;
  if (typeof value === 'string') return PLACEHOLDER.test(value) ? value : `[string: ${bytesOf(value)} bytes]`;
  return `[${Array.isArray(value) ? 'array' : typeof value}: ${jsonBytes(value)} bytes]`;
}

/** The start of a redacted array or object, within `maxBytes` of JSON, and a last member with its size. */
export function prune(value: AttributeValue, maxBytes: number, trueBytes: number): AttributeValue {
  let room = maxBytes - NOTE_BYTES;

  function takeText(text: string): string | undefined {
    // Half of a JSON text would be of no use.
    const canCut = !/^\s*[[{]/.test(text);
    let kept = text;
    for (let size = jsonBytes(kept); size > room; size = jsonBytes(kept)) {
      const length = Math.floor((kept.length * room) / size) - 4;
      if (!canCut || length < 1) return undefined;
      kept = `${clip(text, length)}…`;
    }
    room = kept === text ? room - jsonBytes(kept) : 0;
    return kept;
  }

  // The walk has bounded the depth.
  function take(member: AttributeValue): AttributeValue | undefined {
    if (typeof member === 'string') return takeText(member);
    const isLeaf = typeof member !== 'object' || member === null;
    room -= isLeaf ? jsonBytes(member) : 2;
    if (room < 0) return undefined;
    if (isLeaf) return member;
    const copy: AttributeValue[] | Record<string, AttributeValue> = Array.isArray(member) ? [] : {};
    for (const [key, child] of Object.entries(member)) {
      room -= Array.isArray(copy) ? 1 : jsonBytes(key) + 2;
      const kept = take(child);
      if (kept === undefined) {
        room = 0;
        break;
      }
      if (Array.isArray(copy)) copy.push(kept);
      else setOwn(copy, key, kept);
    }
    return copy;
  }

  const note = `…[truncated from ${trueBytes} bytes]`;
  const start = take(value) ?? [];
  return Array.isArray(start) ? [...start, note] : { ...(start as Attributes), '…': note };
}

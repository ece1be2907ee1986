// What the protobuf and JSON forms of OTLP share.
import type { Scope, SpanKind, SpanStatus } from '../../model/record.ts';
import type { Run } from '../delivery/backend.ts';

export const KIND_CODES: Readonly<Record<SpanKind, number>> = {
  internal: 1,
  server: 2,
  client: 3,
  producer: 4,
  consumer: 5,
};

export const STATUS_CODES: Readonly<Record<SpanStatus['code'], number>> = { unset: 0, ok: 1, error: 2 };

const REMOTENESS_IS_KNOWN = 0x100;
const IS_REMOTE = 0x200;
/** Nanoseconds in 64 bits end a little after this. */
const MAX_TIME_MS = 18_000_000_000_000;

/** For a span, `isRemote` describes its parent. */
export function flagsOf(traceFlags: number, isRemote: boolean | undefined): number {
  return (traceFlags & 0xff) | REMOTENESS_IS_KNOWN | (isRemote ? IS_REMOTE : 0);
}

/** The whole milliseconds of a time, within what OTLP can carry. */
export function wholeMilliseconds(time: number): number {
  return time > 0 ? Math.floor(Math.min(time, MAX_TIME_MS)) : 0;
}

/** The nanoseconds past `wholeMilliseconds`. The two stay apart because their sum exceeds 2^53. */
export function extraNanoseconds(time: number): number {
  return time > 0 && time < MAX_TIME_MS ? Math.floor((time - Math.floor(time)) * 1e6) : 0;
}

/** The encoded records of each distinct scope. */
export function groupByScope(runs: readonly Run<Scope>[]): { scope: Scope; parts: Uint8Array[] }[] {
  const groups = new Map<string, { scope: Scope; parts: Uint8Array[] }>();
  for (const { group: scope, bytes } of runs) {
    const key = `${scope.name}\0${scope.version ?? ''}`;
    const group = groups.get(key);
    if (group) group.parts.push(bytes);
    else groups.set(key, { scope, parts: [bytes] });
  }
  return [...groups.values()];
}

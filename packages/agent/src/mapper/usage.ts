import type { TokenUsage } from '../events.ts';
import { count, fields } from '../values.ts';

const COUNTS = [
  'inputTokens',
  'outputTokens',
  'cacheReadTokens',
  'cacheWriteTokens',
  'reasoningTokens',
] as const;

/** Combines each count that `right` has with that of `left`. What is no count stays unknown, never zero. */
function combine(
  left: TokenUsage,
  right: unknown,
  merge: (left: number, right: number) => number,
): TokenUsage {
  const usage = { ...left };
  for (const key of COUNTS) {
    const value = count(fields(right)[key]);
    if (value !== undefined) usage[key] = merge(left[key] ?? 0, value);
  }
  return usage;
}

export const updateUsage = (usage: TokenUsage, latest: unknown) =>
  combine(usage, latest, (_, value) => value);

export const addUsage = (total: TokenUsage, usage: TokenUsage) =>
  combine(total, usage, (sum, value) => sum + value);

/** What a running total grew by. A total that fell was reset, so all of it is new. */
export function usageBetween(before: TokenUsage, after: TokenUsage): TokenUsage | undefined {
  if (COUNTS.every((key) => before[key] === after[key])) return undefined;
  if (COUNTS.some((key) => (after[key] ?? 0) < (before[key] ?? 0))) return after;
  return combine(before, after, (old, value) => value - old);
}

export const hasUsage = (usage: TokenUsage) =>
  usage.inputTokens !== undefined || usage.outputTokens !== undefined;

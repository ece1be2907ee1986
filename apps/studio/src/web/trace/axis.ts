import { durationOf, type TimeRange } from './tree.ts';

/** Where a time falls, from 0 at the range's start to 1 at its end. */
export const shareOf = (time: number, range: TimeRange) =>
  Math.min(1, Math.max(0, (time - range.startTime) / (durationOf(range) || 1)));

export const percent = (share: number) => `${(share * 100).toFixed(3)}%`;

const UNITS = [
  [1000, 's'],
  [1, 'ms'],
  [0, 'µs'],
] as const;

/** At most `room` round times in the range, counted from `origin`, with the digits that tell them apart. */
export function ticksOf(range: TimeRange, origin: number, room: number) {
  const rough = Math.max(durationOf(range) / room, 0.001);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil((range.startTime - origin) / step);
  const [size, unit] = UNITS.find(([size]) => range.endTime - origin >= size) ?? UNITS[2];
  return Array.from({ length: room }, (_, index) => (first + index) * step)
    .filter((offset) => origin + offset <= range.endTime)
    .map((offset) => ({
      share: shareOf(origin + offset, range),
      label: offset === 0 ? '0' : `${Number((offset / (size || 0.001)).toFixed(6))} ${unit}`,
    }));
}

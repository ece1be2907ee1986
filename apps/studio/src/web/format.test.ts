import { expect, test } from 'vitest';
import {
  colorOf,
  formatCost,
  formatCount,
  formatDuration,
  formatRate,
  formatShare,
  formatTime,
} from './format.ts';

test.each([
  [0, '0 ms'],
  [0.42, '420 µs'],
  [0.9999, '1 ms'],
  [12.34, '12.3 ms'],
  [999.7, '1 s'],
  [59_990, '1m 00s'],
  [125_000, '2m 05s'],
  [3_599_900, '1h 00m'],
  [-5, '-5 ms'],
  [Number.NaN, '–'],
])('%d ms is written %s', (ms, text) => {
  expect(formatDuration(ms)).toBe(text);
});

test.each([
  [undefined, '–'],
  [0, '$0.00'],
  [0.000_012_34, '$0.0000123'],
  [0.1001, '$0.10'],
  [0.9999, '$1.00'],
  [1234.5, '$1,234.50'],
])('a cost of %s is written %s', (cost, text) => {
  expect(formatCost(cost)).toBe(text);
});

test('counts are exact until they get long', () => {
  expect([99_999, 1_234_567].map(formatCount)).toEqual(['99,999', '1.23M']);
});

test('a rare error is not rounded to none', () => {
  expect([formatShare(0, 0), formatShare(1, 1e6), formatShare(1, 3)]).toEqual(['0%', '<0.1%', '33.3%']);
});

test('a low rate takes a longer unit', () => {
  expect([12, 0.5, 0.001].map(formatRate)).toEqual(['12/s', '30/min', '3.6/h']);
});

test('a time on another day has its date', () => {
  expect(formatTime(new Date(2020, 2, 4, 5, 6, 7, 8).getTime(), 'millisecond')).toBe('Mar 4, 05:06:07.008');
  expect(formatTime(1e20)).toBe('–');
});

test('eight names get eight colours and keep them, however many follow', () => {
  const names = Array.from({ length: 20 }, (_, index) => `service ${index * 8}`);
  const colors = names.map(colorOf);
  expect(new Set(colors.slice(0, 8)).size).toBe(8);
  expect(names.toReversed().map(colorOf).toReversed()).toEqual(colors);
});

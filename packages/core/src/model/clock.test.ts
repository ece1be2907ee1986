import { afterEach, expect, test, vi } from 'vitest';
import { wallClockOffset } from './clock.ts';

afterEach(() => vi.restoreAllMocks());

test('a fake clock is heeded at once, and so is the real one after it', () => {
  const now = performance.now();
  wallClockOffset(now);
  const fake = vi.spyOn(Date, 'now').mockReturnValue(5000);
  expect(wallClockOffset(now + 0.1) + now).toBeCloseTo(5000, 0);
  fake.mockReturnValue(9000);
  expect(wallClockOffset(now + 0.2) + now).toBeCloseTo(9000, 0);
  fake.mockRestore();
  expect(Math.abs(wallClockOffset(now + 0.3) + now - Date.now())).toBeLessThan(60_000);
});

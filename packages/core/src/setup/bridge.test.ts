import { expect, test, vi } from 'vitest';
import { bridge } from '../bridge.ts';
import { createTracer } from '../index.ts';
import { memory } from '../memory.ts';

test.each([
  ['a listed host', 'https://shop.example/', true],
  ['another host', 'https://other.example/', false],
  ['no URL', '/orders', false],
  ['a host too long to parse', `https://${'A'.repeat(20_000)}.com`, false],
])('inject heeds propagateTo, given %s', (_, url, writes) => {
  const tracer = createTracer({ emitters: [memory()], propagateTo: ['shop.example'] });
  const set = vi.fn();
  tracer.span('call', () => bridge.inject(tracer, bridge.activeContext(), set, url));
  expect(set.mock.calls.length > 0).toBe(writes);
});

import { expect, test } from 'vitest';
import { HOST_RULE, mayPropagateTo } from './propagate-to.ts';
import { targetOfUrl } from './target.ts';

test.each([
  ['Orders', 'http://orders:8080/', true],
  ['orders', 'http://orders.example.com/', false],
  ['orders:443', 'https://orders/', true],
  ['orders:443', 'http://orders/', false],
  ['*.example.com', 'https://a.b.example.com/', true],
  ['*.example.com', 'https://example.com/', false],
  ['*.example.com', 'https://notexample.com/', false],
  ['*.example.com:81', 'http://a.example.com:82/', false],
  ['[::1]:81', 'http://[::1]:81/', true],
  [/^orders$/g, 'http://orders:81/', true],
  [/orders/, 'http://orders@example.com/orders?orders', false],
])('%s against %s is %s, every time', (rule, url, expected) => {
  expect(HOST_RULE.accepts(rule)).toBe(true);
  const matches = () => mayPropagateTo([rule], targetOfUrl(new URL(url)));
  expect([matches(), matches()]).toEqual([expected, expected]);
});

test.each(['', 'https://orders', 'orders/api', 'api.*.com', 80])('%j is refused as a rule', (rule) => {
  expect(HOST_RULE.accepts(rule)).toBe(false);
});

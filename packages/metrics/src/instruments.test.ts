import { expect, it } from 'vitest';
import { rig } from '../test/rig.ts';

it('adds, sets, reads and records', () => {
  const { metrics, numbers, histogram } = rig();
  metrics.counter('orders').add(2, { plan: 'pro', size: 1 });
  metrics.counter('orders').add(undefined, { size: '1', plan: 'pro', note: undefined });
  const depth = metrics.gauge('depth');
  depth.set(5);
  depth.add(-7);
  let size = 0;
  metrics.gauge('pool', { read: () => ++size });
  for (const value of [0, 10, 11, 500]) metrics.histogram('cart', { bounds: [10, 100] }).record(value);

  expect([numbers('pool')[0]?.value, numbers('pool')[0]?.value]).toEqual([1, 2]);
  expect(numbers('orders')).toEqual([{ attributes: { plan: 'pro', size: 1 }, value: 3 }]);
  expect(numbers('depth')).toEqual([{ attributes: {}, value: -2 }]);
  expect(histogram('cart')).toMatchObject([{ counts: [2, 1, 1], sum: 521, min: 0, max: 500 }]);
});

it('keeps the total exact past the cap', () => {
  const { metrics, numbers } = rig({}, { maxSeries: 1 });
  for (let user = 0; user < 5; user++) metrics.counter('visits').add(1, { user });
  expect(numbers('visits')).toEqual([
    { attributes: { user: 0 }, value: 1 },
    { attributes: { 'otel.metric.overflow': true }, value: 4 },
  ]);
});

it('counts a bad measurement, and never throws', () => {
  const { metrics, numbers } = rig();
  for (const bad of [-1, Number.NaN, Infinity, '3', null, Symbol()] as number[]) {
    metrics.counter('orders').add(bad);
    metrics.histogram('cart').record(bad);
  }
  metrics.counter('orders').add(1, {
    get plan(): string {
      throw new Error('no');
    },
  });
  metrics.gauge('throws', { read: () => JSON.parse('{') });
  metrics.gauge('rejects', { read: (() => Promise.reject(new Error('no'))) as never });
  expect(numbers('spanloom.invalid_measurements')[0]?.value).toBe(15);
  expect(['orders', 'cart', 'throws', 'rejects'].flatMap(numbers)).toEqual([]);
});

it('refuses a definition that would spoil a scrape', () => {
  const { metrics } = rig();
  metrics.histogram('cart.size');
  expect(() => metrics.gauge('cart_size_count')).toThrow('clashes with the metric "cart.size"');
  expect(() => metrics.counter('cart.size')).toThrow('exists already');
  expect(() => metrics.gauge('http_server_request_duration', { unit: 's' })).toThrow('clashes');
  expect(() => metrics.counter('spanloom.spans.started')).toThrow('clashes');
  expect(() => metrics.counter('my orders')).toThrow('name must be a letter');
  expect(() => metrics.histogram('a', { bounds: [2, 2] })).toThrow('options.bounds must be');
});

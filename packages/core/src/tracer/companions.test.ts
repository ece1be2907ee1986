import { expect, it, vi } from 'vitest';
import { discardSpan } from '../bridge.ts';
import { createTracer } from '../index.ts';
import { memory } from '../memory.ts';
import { attachTo, watchSpans } from '../signals.ts';

it.each([0, 1])('a watcher hears of every span at ratio %i, and of those kept', async (ratio) => {
  const tracer = createTracer({ emitters: [memory()], sampling: { ratio } });
  const ended = [];
  const kept = [];
  watchSpans(tracer, {
    ended: (name, kind, durationMs, failed) =>
      ended.push([name, kind, name === 'dated' ? durationMs : 0, failed]),
    kept: ({ name }) => kept.push(name),
  });
  await tracer.span('root', async () => {
    await expect(tracer.span('call', { kind: 'client' }, () => Promise.reject(1))).rejects.toBe(1);
    tracer.startSpan('draft', { startTime: 1000 }).updateName('dated').end(1250);
    discardSpan(tracer.startSpan('discarded'));
  });
  expect(ended).toEqual([
    ['call', 'client', 0, true],
    ['dated', 'internal', 250, false],
    ['root', 'internal', 0, false],
  ]);
  expect(kept).toEqual(ratio ? ['call', 'dated', 'root'] : []);
  expect(tracer.stats()).toMatchObject({ spansOpen: 0, spansSampledOut: ratio ? 1 : 4 });
});

it('companions are flushed and shut down, and one that hangs or throws costs no span', async () => {
  const warned = vi.spyOn(console, 'error').mockImplementation(() => {});
  const out = memory();
  const tracer = createTracer({ emitters: [out] });
  const never = () => new Promise(() => {});
  attachTo(tracer, { flush: never, shutdown: () => JSON.parse('{') });
  attachTo(tracer, { shutdown: async () => tracer.span('last', () => {}) });
  expect(await tracer.shutdown({ timeoutMs: 20 })).toEqual({ delivered: 1, dropped: 0, pending: 0 });
  expect(tracer.stats().callbackErrors).toBe(1);
  warned.mockRestore();
});

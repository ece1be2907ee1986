import { createTracer } from '@spanloom/core';
import { createEmitter } from '@spanloom/core/emitter';
import { expect, onTestFinished, test, vi } from 'vitest';
import { flushOnClose } from './delivery.ts';

test('an open span and a silent backend hold up the exit for two seconds in all', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const send = vi.fn(() => new Promise(() => {}));
  const tracer = createTracer({ emitters: [createEmitter({ name: 'silent', send })] });
  tracer.startSpan('open');
  tracer.span('ended', () => {});
  const server = { close: (callback) => callback() };
  flushOnClose(server, tracer);
  const exit = vi.fn();
  server.close(exit);
  await vi.advanceTimersByTimeAsync(1900);
  expect([send.mock.calls.length, exit.mock.calls.length]).toEqual([1, 0]);
  await vi.advanceTimersByTimeAsync(100);
  expect(exit).toHaveBeenCalledOnce();
  void tracer.shutdown({ timeoutMs: 0 });
  await vi.advanceTimersByTimeAsync(100);
});

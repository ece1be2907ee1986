import { expect, onTestFinished, test, vi } from 'vitest';
import { createEmitter } from '../emitter.ts';
import { createTracer } from '../index.ts';
import { memory } from '../memory.ts';

test('send gets the records that other emitters get, again after a failure', async () => {
  const warned = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => warned.mockRestore());
  const kept = memory();
  const send = vi.fn().mockRejectedValueOnce(new Error('https://user:pass@host'));
  const tracer = createTracer({ emitters: [kept, createEmitter({ name: 'mine', send })] });
  const attributes = { nan: Number.NaN, low: -Infinity, marked: '\0NaN', nested: { list: [null, 'é'] } };
  tracer.span('a', { attributes }, () => tracer.span('b', () => {}));
  expect(await tracer.shutdown()).toEqual({ delivered: 4, dropped: 0, pending: 0 });
  expect(send.mock.calls.map(([spans]) => spans)).toEqual([kept.spans, kept.spans]);
  expect(warned.mock.calls.join()).not.toContain('pass@');
});

test('it closes with the last tracer that uses it', async () => {
  const close = vi.fn();
  const emitters = [createEmitter({ name: 'mine', send() {}, close })];
  const [first, second] = [createTracer({ emitters }), createTracer({ emitters })];
  await first.shutdown();
  expect(close).not.toHaveBeenCalled();
  await second.shutdown();
  expect(close).toHaveBeenCalledOnce();
});

test('a missing send is named', () => {
  expect(() => createEmitter({ name: 'mine' } as never)).toThrow(/options\.send/);
});

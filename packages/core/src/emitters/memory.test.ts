import { expect, test } from 'vitest';
import { memory } from './memory.ts';
import { captureLog, start } from './test-support.ts';

test.each([{ maxSpans: 2 }, { maxBytes: 3000 }])('keeps spans in order, up to %o', (limit) => {
  const log = captureLog();
  const emitter = memory(limit);
  const { add, counts } = start(emitter);
  for (const name of 'abcd') add({ name, attributes: { nested: ['x'.repeat(1000)] } });
  expect(emitter.spans.map((span) => span.name)).toEqual(['a', 'b']);
  expect(counts).toEqual({ delivered: 2, queue_full: 2 });
  expect(log).toHaveLength(1);

  emitter.clear();
  add({ name: 'e' });
  expect(emitter.spans.map((span) => span.name)).toEqual(['e']);
});

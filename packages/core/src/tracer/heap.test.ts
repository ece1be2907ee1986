import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createTracer } from '@spanloom/core';
import { gate } from '@spanloom/testkit/contract';
import { expect, onTestFinished, test } from 'vitest';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heapUsed() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

test.each([0, 1])('the heap stays flat under a timer that outlives its span, at ratio %i', async (ratio) => {
  const tracer = createTracer({ emitters: [], sampling: { ratio } });
  onTestFinished(async () => void (await tracer.shutdown()));
  const heaps: number[] = [];
  const done = gate();
  tracer.span('start-up', () => {
    const timer = setInterval(() => {
      for (let n = 0; n < 25_000; n++) tracer.span('tick', () => {});
      if (heaps.push(heapUsed()) < 5) return;
      clearInterval(timer);
      done.open();
    }, 1);
  });
  await done.opened;
  // 20 bytes for each of the last 100,000 spans, which is less than any object.
  expect(heaps[4] - heaps[0]).toBeLessThan(2_000_000);
});

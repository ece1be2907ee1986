import { setImmediate as tick } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { span } from '@spanloom/core';
import { expect, onTestFinished, vi } from 'vitest';
import { type Behaviours, eventually, gate } from './harness.ts';

const HOUR = 3_600_000;

export const clocks = {
  async 'follows a wall-clock jump between requests, but not within one'({ start, scene }) {
    const app = await start();
    await app.trace('/users/1');
    const realNow = Date.now;
    let offset = HOUR;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + offset);
    onTestFinished(() => clock.mockRestore());
    scene.act = () =>
      span('child', () => {
        offset = -HOUR;
        return 'ok';
      });
    const began = performance.now();
    await app.send('/users/2');
    const [, ...spans] = await app.spans(3);
    const elapsed = performance.now() - began;
    for (const record of spans) {
      expect(Math.abs(record.startTime - (realNow() + HOUR))).toBeLessThan(60_000);
      expect(record.endTime - record.startTime).toBeGreaterThanOrEqual(0);
      expect(record.endTime - record.startTime).toBeLessThanOrEqual(elapsed);
    }
  },

  async 'does not hold the spans of work that outlives a request'({ start, scene }) {
    setFlagsFromString('--expose-gc');
    const collectGarbage: () => void = runInNewContext('gc');
    const app = await start();
    const [answered, checked] = [gate(), gate()];
    const children: WeakRef<object>[] = [];
    scene.act = () => {
      void answered.opened.then(async () => {
        for (let n = 0; n < 200; n++) span('tick', (child) => children.push(new WeakRef(child)));
        // Like an interval timer, this keeps the request's context alive.
        await checked.opened;
      });
      return 'ok';
    };
    await app.trace('/users/1');
    answered.open();
    await app.spans(201);
    await eventually(async () => {
      await tick();
      collectGarbage();
      expect(children.filter((child) => child.deref()).length).toBeLessThan(5);
    });
    checked.open();
  },
} satisfies Behaviours;

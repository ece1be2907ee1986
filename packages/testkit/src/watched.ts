import { init, type Tracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { watchSpans } from '@spanloom/core/signals';
import { expect, onTestFinished } from 'vitest';

/** The sampling ratios at which a watcher must hear the same. */
export const ALL_AND_NONE = [1, 0];

/** Sets up the default tracer with a watcher. `ended` gets a line for each span, such as `client GET failed`. */
export function watched(ratio: number): { tracer: Tracer; ended: string[] } {
  const emitter = memory();
  const tracer = init({ emitters: [emitter], sampling: { ratio } });
  const ended: string[] = [];
  const stop = watchSpans(tracer, {
    ended: (name, kind, _ms, failed) => void ended.push(`${kind} ${name}${failed ? ' failed' : ''}`),
  });
  onTestFinished(() => {
    stop();
    expect(emitter.spans.length > 0, 'whether spans were sampled').toBe(ratio > 0);
  });
  return { tracer, ended };
}

import type { Span } from '@spanloom/core';
import { builtin, log } from '@spanloom/core/adapter';
import { type AgentOptions, variable } from '../options.ts';
import type { RunObserver, RunRecord } from '../record.ts';
import { warnOfFailure } from './disk.ts';
import { BundleWriter } from './writer.ts';

function safely<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    warnOfFailure(error);
    return undefined;
  }
}

/** Starts a run's bundle, if bundles are on. Neither it nor its observer ever throws. */
export function openBundle(
  run: RunRecord,
  span: Span,
  options: Pick<AgentOptions, 'bundleDir'>,
): RunObserver | undefined {
  const root = options.bundleDir ?? variable('SPANLOOM_BUNDLE_DIR');
  if (!root || run.capture === 'off') return undefined;
  if (!builtin('fs')) {
    log.warnOnce('This runtime has no file system, so no run bundles are written.');
    return undefined;
  }
  const writer = safely(() => new BundleWriter(root, run, span));
  return (
    writer && {
      stepStarted: (step) => safely(() => writer.step(step)),
      stepFinished: (step, content) => safely(() => writer.step(step, content)),
      attachment: (event) => safely(() => writer.attach(event)),
      annotation: (event) => safely(() => writer.annotate(event)),
      runFinished: (_run, content, findings) => safely(() => writer.finish(content, findings)),
    }
  );
}

import { checkArgument, is } from '@spanloom/core/adapter';
import type { RunRecord, StepRecord } from '../record.ts';
import { type DiagnosticsOptions, type Finding, isDiagnosticsOption } from './rules.ts';
import { watchRun } from './watch.ts';

const endOf = (step: StepRecord) => step.endTime ?? Number.MAX_VALUE;

/** Applies the diagnostic rules to a finished run, such as a bundle's. */
export function diagnose(
  run: RunRecord,
  steps: readonly StepRecord[],
  options?: DiagnosticsOptions,
): Finding[] {
  checkArgument('diagnose', 'run', run, is.object);
  checkArgument('diagnose', 'steps', steps, is.listOf(is.object));
  if (options !== undefined) checkArgument('diagnose', 'options', options, isDiagnosticsOption);
  const watch = watchRun(options);
  // In the order in which a live run shows them.
  for (const step of [...steps].sort((a, b) => endOf(a) - endOf(b))) watch.step(step);
  return watch.finish(run);
}

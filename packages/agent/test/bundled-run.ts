import type { Span } from '@spanloom/core';
import { openBundle } from '../src/bundle/open.ts';
import type { CaptureMode } from '../src/options.ts';
import type { Content, RunObserver, RunRecord, StepRecord } from '../src/record.ts';

/** Drives a bundle as the mapper does. */
export function bundledRun(bundleDir: string, span: Span, runId = 'run', capture: CaptureMode = 'full') {
  const { traceId, spanId } = span.spanContext();
  const run: RunRecord = {
    runId,
    name: 'support',
    traceId,
    spanId,
    startTime: 1000,
    capture,
    usage: {},
    retries: 0,
    stepCount: 0,
  };
  const observer = openBundle(run, span, { bundleDir }) as Required<RunObserver>;
  return {
    observer,
    step(content: Content, more: Partial<StepRecord> = {}) {
      const index = run.stepCount++;
      const step: StepRecord = {
        index,
        stepId: `s${index}`,
        kind: 'LLM',
        spanId: String(index + 1).padStart(16, '0'),
        startTime: 1001,
        status: 'open',
        usage: {},
        ...more,
      };
      observer.stepStarted(step);
      observer.stepFinished({ ...step, status: 'ok', endTime: 1002 }, content);
    },
    finish() {
      observer.runFinished(Object.assign(run, { endTime: 1003, outcome: 'success' }), {}, []);
    },
  };
}

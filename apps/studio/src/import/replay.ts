// Has the agent package's own mapper describe a stored run, so that it reads exactly as a live one does.
import { type RunEvent, traceAgentRun } from '@spanloom/agent';
import type { Bundle, BundleStep } from '@spanloom/agent/bundle';
import { createTracer, type SpanRecord, type Tracer } from '@spanloom/core';
import { MAX_MEMBERS } from '../ingest/fields.ts';
import { MAX_VALUE_BYTES } from '../ingest/redact.ts';

let tracer: Tracer | undefined;

/** Set in code, so that no `OTEL_*` variable meant for an app drops or cuts a span. */
const replayTracer = () =>
  (tracer ??= createTracer({
    emitters: [],
    enabled: true,
    outgoing: false,
    sampling: { ratio: 1 },
    redaction: { maxValueBytes: MAX_VALUE_BYTES },
    limits: { attributes: MAX_MEMBERS, attributeValueLength: MAX_VALUE_BYTES },
  }));

/** What never ended was cut short. */
const endingOf = (
  { error, endTime }: Bundle['run'] | BundleStep,
  isAborted: boolean | undefined,
  lastTime: number,
) => ({
  time: endTime ?? lastTime,
  error: error && { name: error.type, message: error.message },
  aborted: isAborted || endTime === undefined,
});

function* eventsOf({ run, steps }: Bundle): Generator<RunEvent> {
  const { runId, name, parentRunId, sessionId, userId, input, output } = run;
  const lastTime = steps.reduce(
    (last, step) => Math.max(last, step.endTime ?? step.startTime),
    run.startTime,
  );
  yield { kind: 'run_started', time: run.startTime, runId, name, parentRunId, sessionId, userId, input };
  // Each ends before the next starts, so that their spans come in order. The bundle has their parents.
  for (const step of steps) {
    const ids = { runId, stepId: String(step.index) };
    yield {
      ...step,
      ...ids,
      kind: 'step_started',
      stepKind: step.kind,
      parentStepId: undefined,
      time: step.startTime,
    };
    yield { ...ids, kind: 'step_finished', ...endingOf(step, step.status === 'aborted', lastTime) };
  }
  yield { kind: 'run_finished', runId, output, ...endingOf(run, run.aborted, lastTime) };
}

/** A span for each step, in order, and then the run's. Their ids are new. */
export function replay(bundle: Bundle): SpanRecord[] {
  const spans: SpanRecord[] = [];
  const stopListening = replayTracer().addSpanListener({ close: (span) => void spans.push(span) });
  try {
    const subscribe = (handle: (event: RunEvent) => void) => {
      for (const event of eventsOf(bundle)) handle(event);
    };
    traceAgentRun(subscribe, {
      tracer: replayTracer(),
      capture: 'content',
      diagnostics: false,
      bundleDir: false,
    })();
  } finally {
    stopListening();
  }
  if (spans.length !== bundle.steps.length + 1) throw new Error('its steps could not all be read as spans');
  return spans;
}

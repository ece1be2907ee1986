import { createTracer, type TracerOptions } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { expect, onTestFinished } from 'vitest';

/** A tracer for one test, which fails if the test leaves a span open. */
export function recording(options?: TracerOptions) {
  const { spans, ...emitter } = memory();
  const tracer = createTracer({ emitters: [emitter], ...options });
  onTestFinished(async () => {
    const { spansOpen } = tracer.stats();
    await tracer.shutdown();
    expect(spansOpen).toBe(0);
  });
  const ofKind = (kind: string) =>
    spans.filter((span) => span.attributes['openinference.span.kind'] === kind);
  const only = (kind: string) => {
    expect(ofKind(kind)).toHaveLength(1);
    return ofKind(kind)[0] as (typeof spans)[number];
  };
  const parentOf = (name: string) => {
    const child = spans.find((span) => span.name === name);
    return spans.find((span) => span.spanId === child?.parentSpanId)?.name;
  };
  return { tracer, spans, ofKind, only, parentOf };
}

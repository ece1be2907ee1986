import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { span } from '@spanloom/core';
import { ALL_AND_NONE, watched } from '@spanloom/testkit/watched';
import { describe, expect, onTestFinished, test } from 'vitest';
import { registerOpenTelemetry } from './index.ts';

describe.each(ALL_AND_NONE)('at a sampling ratio of %d', (ratio) => {
  test("a watcher hears how a library's spans ended", () => {
    const { ended } = watched(ratio);
    onTestFinished(registerOpenTelemetry());
    const library = trace.getTracer('library');
    library.startActiveSpan('outer', (outer) => {
      const query = library.startSpan('query', { kind: SpanKind.CLIENT });
      query.updateName('SELECT').setStatus({ code: SpanStatusCode.ERROR }).end();
      query.end();
      span('own', () => trace.getActiveSpan()?.setStatus({ code: SpanStatusCode.ERROR }));
      outer.end();
    });
    expect(ended).toEqual(['client SELECT failed', 'internal own failed', 'internal outer']);
  });

  test("but not of an instrumentation's request span", () => {
    const { ended } = watched(ratio);
    onTestFinished(registerOpenTelemetry());
    const http = trace.getTracer('@opentelemetry/instrumentation-http');
    http.startActiveSpan('GET', { kind: SpanKind.SERVER }, (request) => {
      span('work', () => {});
      request.end();
    });
    expect(ended).toEqual(['internal work']);
  });
});

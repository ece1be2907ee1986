import type { Span as PeerSpan } from '@opentelemetry/api';
import type { Span, TracerOptions } from '@spanloom/core';

interface Ended {
  setAttribute(key: string, value: string | number | boolean): unknown;
  end(): void;
}

/** A tracer that exports OTLP protobuf, in batches, to `OTEL_EXPORTER_OTLP_ENDPOINT`. */
export interface Contender {
  startRoot(): Ended;
  /** Runs `work` under a new root. It gets the function that starts a child. */
  underRoot(work: (startChild: () => Ended) => void): void;
  flush(): Promise<unknown>;
}

async function spanloom(sampling: NonNullable<TracerOptions['sampling']>): Promise<Contender> {
  const { flush, init, startSpan, withSpan } = await import('@spanloom/core');
  init({ sampling });
  const start = (): Span => startSpan('load user');
  return {
    startRoot: start,
    underRoot(work) {
      const root = startSpan('request');
      withSpan(root, () => work(start));
      root.end();
    },
    flush: () => flush({ timeoutMs: 120_000 }),
  };
}

async function openTelemetry(ratio: number): Promise<Contender> {
  const { context, trace } = await import('@opentelemetry/api');
  const { AsyncLocalStorageContextManager } = await import('@opentelemetry/context-async-hooks');
  const { OTLPTraceExporter } = await import('@opentelemetry/exporter-trace-otlp-proto');
  const sdk = await import('@opentelemetry/sdk-trace');
  const exporter = new OTLPTraceExporter();
  const provider = new sdk.TracerProvider({
    ...(ratio < 1 && {
      sampler: new sdk.ParentBasedSampler({ root: new sdk.TraceIdRatioBasedSampler(ratio) }),
    }),
    spanProcessors: [new sdk.BatchSpanProcessor({ exporter })],
  });
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  const tracer = provider.getTracer('bench');
  const start = (): PeerSpan => tracer.startSpan('load user');
  return {
    startRoot: start,
    underRoot(work) {
      const root = tracer.startSpan('request');
      context.with(trace.setSpan(context.active(), root), () => work(start));
      root.end();
    },
    async flush() {
      await provider.forceFlush();
      // The provider doesn't wait for an export that was already under way.
      await exporter.forceFlush();
    },
  };
}

export const contenders = {
  spanloom: (ratio: number) => spanloom({ ratio }),
  // The rule matches nothing, so each trace is held until its root ends, and then kept.
  'spanloom with a tail rule': () => spanloom({ relevant: [{ when: { error: true }, keep: 1 }] }),
  OpenTelemetry: openTelemetry,
};

export type ContenderName = keyof typeof contenders;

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
  const { startSdk } = await import('../harness/opentelemetry-sdk.ts');
  const flush = startSdk({ unsampled: ratio === 0 });
  const tracer = trace.getTracer('bench');
  const start = (): PeerSpan => tracer.startSpan('load user');
  return {
    startRoot: start,
    underRoot(work) {
      const root = tracer.startSpan('request');
      context.with(trace.setSpan(context.active(), root), () => work(start));
      root.end();
    },
    flush,
  };
}

export const contenders = {
  spanloom: (ratio: number) => spanloom({ ratio }),
  // The rule matches nothing, so a trace waits for its decision and is then kept.
  'spanloom with a tail rule': () => spanloom({ relevant: [{ when: { error: true }, keep: 1 }] }),
  OpenTelemetry: openTelemetry,
};

export type ContenderName = keyof typeof contenders;

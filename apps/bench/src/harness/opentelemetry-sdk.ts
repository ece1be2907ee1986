import { context, propagation, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { CompositePropagator, W3CBaggagePropagator, W3CTraceContextPropagator } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from '@opentelemetry/sdk-trace';

const DEFAULT_QUEUE_SPANS = 2048;

/** Registers the OpenTelemetry SDK with its defaults, batches and OTLP protobuf, and returns its flush. */
export function startSdk({
  unsampled = false,
  maxQueueSize = DEFAULT_QUEUE_SPANS,
} = {}): () => Promise<void> {
  const exporter = new OTLPTraceExporter();
  const provider = new TracerProvider({
    spanProcessors: [new BatchSpanProcessor({ exporter, maxQueueSize })],
    ...(unsampled && { sampler: new ParentBasedSampler({ root: new TraceIdRatioBasedSampler(0) }) }),
  });
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(
    new CompositePropagator({ propagators: [new W3CTraceContextPropagator(), new W3CBaggagePropagator()] }),
  );
  trace.setGlobalTracerProvider(provider);
  return async () => {
    await provider.forceFlush();
    // The provider doesn't wait for an export that was already under way.
    await exporter.forceFlush();
  };
}

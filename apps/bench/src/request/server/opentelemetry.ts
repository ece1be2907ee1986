import { context, propagation, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { CompositePropagator, W3CBaggagePropagator, W3CTraceContextPropagator } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from '@opentelemetry/sdk-trace';
import { requireLate } from './serve.ts';
import { type AppName, OTEL_QUEUE_SPANS, type ServerPlan, type Tracing } from './spec.ts';

const express = async () =>
  new (await import('@opentelemetry/instrumentation-express')).ExpressInstrumentation();

// An instrumentation turns itself on when it is made. Fastify's and Hono's are added by their apps.
const instrumentations: Partial<Record<AppName, () => Promise<unknown>>> = {
  express,
  heavy: express,
  koa: async () => new (await import('@opentelemetry/instrumentation-koa')).KoaInstrumentation(),
  async nest() {
    // It is Express's instrumentation that gives the request's span its route.
    await express();
    new (await import('@opentelemetry/instrumentation-nestjs-core')).NestInstrumentation();
  },
};

/** The OpenTelemetry SDK with its defaults: every request sampled, batches, OTLP protobuf. */
export async function startOpenTelemetry({ app, tracer: name, unsampled }: ServerPlan): Promise<Tracing> {
  const exporter = new OTLPTraceExporter();
  const provider = new TracerProvider({
    spanProcessors: [new BatchSpanProcessor({ exporter, maxQueueSize: OTEL_QUEUE_SPANS })],
    ...(unsampled && { sampler: new ParentBasedSampler({ root: new TraceIdRatioBasedSampler(0) }) }),
  });
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(
    new CompositePropagator({ propagators: [new W3CTraceContextPropagator(), new W3CBaggagePropagator()] }),
  );
  trace.setGlobalTracerProvider(provider);

  // Hono's middleware makes the request's span itself, and its manual adds nothing else.
  if (app !== 'hono') {
    new HttpInstrumentation();
    requireLate('node:http');
  }
  if (name === 'otel') await instrumentations[app]?.();

  const tracer = trace.getTracer('bench');
  return {
    async flush() {
      await provider.forceFlush();
      // The provider doesn't wait for an export that was already under way.
      await exporter.forceFlush();
    },
    child: (step, work) =>
      tracer.startActiveSpan(step, { attributes: { step } }, (span) => {
        try {
          return work();
        } finally {
          span.end();
        }
      }),
  };
}

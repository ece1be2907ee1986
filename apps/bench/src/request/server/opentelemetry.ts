import { trace } from '@opentelemetry/api';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { startSdk } from '../../harness/opentelemetry-sdk.ts';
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
  const flush = startSdk({ unsampled, maxQueueSize: OTEL_QUEUE_SPANS });

  // Hono's middleware makes the request's span itself, and its manual adds nothing else.
  if (app !== 'hono') {
    new HttpInstrumentation();
    requireLate('node:http');
  }
  if (name === 'otel') await instrumentations[app]?.();

  const tracer = trace.getTracer('bench');
  return {
    flush,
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

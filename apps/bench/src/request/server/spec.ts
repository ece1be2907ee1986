export type AppName = 'express' | 'heavy' | 'wide' | 'koa' | 'fastify' | 'hono' | 'nest' | 'next';

/** `otel` is OpenTelemetry with the instrumentation for the app's framework, and on Next `@vercel/otel`. */
export type TracerName = 'none' | 'spanloom' | 'otel-http' | 'otel' | 'sentry' | 'dd-trace';

/** Eight times OpenTelemetry's default, with which a saturated server can drop spans and void its run. */
export const OTEL_QUEUE_SPANS = 16_384;

/** What one measured process runs. */
export interface ServerSpec {
  app: AppName;
  tracer: TracerName;
  /** Samples at ratio 0, unless the caller sampled. */
  unsampled?: boolean;
  /** For the `heavy` and `wide` apps. */
  routes?: number;
}

/** A spec with the loopback addresses of one round. */
export interface ServerPlan extends ServerSpec {
  /** Where its spans go. */
  endpoint: string;
  /** What the `heavy` app calls. */
  upstream: string;
}

/** A started tracer. */
export interface Tracing {
  flush?(): Promise<unknown>;
  /** Runs `work` in a child span with one attribute. */
  child?<Result>(name: string, work: () => Result): Result;
}

/** The default export of a file in apps/. It adds the tracer's middleware, if any, and gives its port. */
export type App = (plan: ServerPlan, tracing: Tracing) => Promise<number>;

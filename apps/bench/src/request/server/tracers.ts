import { requireLate } from './serve.ts';
import type { ServerPlan, TracerName, Tracing } from './spec.ts';

const SERVICE = 'bench';

// dd-trace's other products and its reports about itself, which would call hosts other than the receiver.
export const DATADOG_TRACING_ONLY = {
  DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
  DD_REMOTE_CONFIGURATION_ENABLED: 'false',
  DD_CRASHTRACKING_ENABLED: 'false',
  DD_FEATURE_FLAGS_ENABLED: 'false',
  DD_TRACE_STARTUP_LOGS: 'false',
};

const openTelemetry = async (plan: ServerPlan) =>
  (await import('./opentelemetry.ts')).startOpenTelemetry(plan);

const tracers: Record<TracerName, (plan: ServerPlan) => Promise<Tracing>> = {
  none: async () => ({}),
  'otel-http': openTelemetry,
  otel: openTelemetry,

  async spanloom({ unsampled }) {
    const { flush, init, span } = await import('@spanloom/core');
    if (unsampled) init({ sampling: { ratio: 0 } });
    return {
      flush: () => flush(),
      child: (name, work) => span(name, { attributes: { step: name } }, work) as ReturnType<typeof work>,
    };
  },

  async sentry({ endpoint }) {
    const sentry: { init(options: object): void } = requireLate('@sentry/node');
    const dsn = `http://key@${new URL(endpoint).host}/1`;
    sentry.init({ dsn, tracesSampleRate: 1, sendClientReports: false });
    // No flush: sending everything at once overflows Sentry's queue. It sends each trace by itself.
    return {};
  },

  async 'dd-trace'({ endpoint }) {
    Object.assign(process.env, DATADOG_TRACING_ONLY, { DD_TRACE_AGENT_URL: endpoint });
    const tracer: { init(options: object): void } = requireLate('dd-trace');
    tracer.init({ service: SERVICE });
    // It has no public flush, and sends every two seconds.
    return {};
  },
};

/** Runs before the framework and `node:http` are loaded. */
export const startTracer = (plan: ServerPlan) => tracers[plan.tracer](plan);

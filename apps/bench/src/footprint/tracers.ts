import { DATADOG_TRACING_ONLY } from '../request/server/tracers.ts';

interface Tracer {
  label: string;
  /** The settings that point it at a receiver. */
  environment(endpoint: string): Record<string, string>;
}

const otlp = (endpoint: string) => ({ OTEL_EXPORTER_OTLP_ENDPOINT: endpoint });

/** Each has its set-up in the file of the same name in app/. */
export const tracers = {
  bare: { label: 'Express alone', environment: () => ({}) },
  spanloom: { label: 'spanloom', environment: otlp },
  opentelemetry: { label: 'OpenTelemetry http + express', environment: otlp },
  sentry: {
    label: 'Sentry',
    environment: (endpoint) => ({ SENTRY_DSN: `http://key@${new URL(endpoint).host}/1` }),
  },
  'dd-trace': {
    label: 'dd-trace',
    environment: (endpoint) => ({ ...DATADOG_TRACING_ONLY, DD_TRACE_AGENT_URL: endpoint }),
  },
} satisfies Record<string, Tracer>;

export type TracerName = keyof typeof tracers;

export const TRACED = ['spanloom', 'opentelemetry', 'sentry', 'dd-trace'] as const;

export const tracersFlag = { help: 'what to compare', default: TRACED.join(',') };

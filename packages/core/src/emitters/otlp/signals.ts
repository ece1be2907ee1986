/** OTLP's signals, as its URLs name them. */
export type OtlpSignal = 'traces' | 'logs' | 'metrics';

const SERVICES = { traces: 'trace.v1.Trace', logs: 'logs.v1.Logs', metrics: 'metrics.v1.Metrics' };

export const grpcPath = (signal: OtlpSignal): string =>
  `/opentelemetry.proto.collector.${SERVICES[signal]}Service/Export`;

/** How the variables for each signal's batches begin. */
export const BATCH_VARIABLES = { traces: 'OTEL_BSP_', logs: 'OTEL_BLRP_', metrics: false } as const;

export { traceFlows } from './bullmq/flows.ts';
export { type BullmqTelemetryOptions, bullmqTelemetry } from './bullmq/telemetry.ts';

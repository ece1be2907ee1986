export { type OpenTelemetryLogsOptions, registerOpenTelemetryLogs } from './otel/register.ts';

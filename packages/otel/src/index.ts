export type { AdaptSpan, OpenTelemetryOptions, SpanRequest } from './options.ts';
export { registerOpenTelemetry } from './register.ts';

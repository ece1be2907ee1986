export { fromSpanExporter, type SpanExporterLike, type SpanExporterOptions } from './exporter.ts';
export type { AdaptSpan, OpenTelemetryOptions, SpanRequest } from './options.ts';
export { registerOpenTelemetry } from './register.ts';

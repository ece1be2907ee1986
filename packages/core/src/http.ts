export type { BodyCaptureOptions, HttpTracingOptions, RequestMatcher } from './http/types.ts';
export { traceHandler } from './setup/http.ts';

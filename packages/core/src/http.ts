export type { BodyCaptureOptions, HttpTracingOptions, RequestMatcher } from './http/types.ts';
export { traceFetchHandler, traceHandler } from './setup/http.ts';

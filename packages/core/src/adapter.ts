// What an adapter for a framework is built from.
export { type Check, type Checks, checkArgument, checkOptions, is } from './config/check.ts';
export { exchangeOf, type NodeHttpTracing } from './http/server/node.ts';
export type { BodyCaptureOptions, Exchange, HttpTracingOptions, RequestMatcher } from './http/types.ts';
export { log } from './runtime/log.ts';
export { shared } from './runtime/shared.ts';
export { nodeHttpTracing } from './setup/http.ts';
export { failSpan } from './tracer/follow.ts';
export { isTracer } from './tracer/tracer.ts';

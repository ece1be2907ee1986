// What an adapter for a framework is built from.
export { type Check, type Checks, checkArgument, checkOptions, is } from './config/check.ts';
export { traceFetch } from './http/client/fetch.ts';
export { exchangeOf, type NodeHttpTracing } from './http/server/node.ts';
export { deliverBeforeFreeze, type WaitUntil } from './http/server/wait-until.ts';
export type { FetchHost, FetchTracing } from './http/server/web/tracing.ts';
export type {
  Exchange,
  HeaderLists,
  HttpTracing,
  HttpTracingOptions,
  OpenExchange,
  RequestFacts,
  ResponseFacts,
} from './http/types.ts';
export { isControlFlow } from './model/control-flow.ts';
export { log } from './runtime/log.ts';
export { builtin } from './runtime/platform.ts';
export { shared } from './runtime/shared.ts';
export { type SideTable, sideTable } from './runtime/side-table.ts';
export { fetchTracing, httpTracing, nodeHttpTracing } from './setup/http.ts';
export { type Redactor, redactorFor } from './setup/redact.ts';
export { failSpan } from './tracer/follow.ts';
export { awaitOnFlush } from './tracer/other-writes.ts';
export { isTracer } from './tracer/tracer.ts';

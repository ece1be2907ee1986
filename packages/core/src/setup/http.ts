import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkArgument, is } from '../config/check.ts';
import { ServerExchange } from '../http/server/exchange.ts';
import { type NodeHttpTracing, nodeTracing } from '../http/server/node.ts';
import { ServerPolicy } from '../http/server/policy.ts';
import { waitUntilOf } from '../http/server/wait-until.ts';
import { type FetchTracing, webTracing } from '../http/server/web/tracing.ts';
import type { HttpTracing, HttpTracingOptions } from '../http/types.ts';
import { adapterTracer } from './registry.ts';

/** Checks an adapter's options, naming `caller` in any error, and returns what traces its requests. */
export function nodeHttpTracing<Request, Response>(
  caller: string,
  options?: HttpTracingOptions<Request, Response>,
): NodeHttpTracing<Request, Response> {
  return nodeTracing(new ServerPolicy(caller, options, adapterTracer()));
}

/** As {@link nodeHttpTracing}, for an adapter that describes each request and response itself. */
export function httpTracing<Request, Response>(
  caller: string,
  options?: HttpTracingOptions<Request, Response>,
): HttpTracing<Request, Response> {
  const policy = new ServerPolicy(caller, options, adapterTracer());
  return { begin: (facts, request) => new ServerExchange(policy, facts, request) };
}

/** As {@link nodeHttpTracing}, for web Requests and Responses. `Subject` is what hooks get as the request. */
export function fetchTracing<Subject extends object = Request>(
  caller: string,
  options?: HttpTracingOptions<Subject, Response | undefined>,
): FetchTracing<Subject> {
  return webTracing(new ServerPolicy(caller, options, adapterTracer()));
}

/**
 * Traces a `(Request) => Response` handler. A streamed body keeps the span open until it ends. Further
 * arguments pass through, and if one has a `waitUntil`, the host is kept awake until the spans are delivered.
 *
 * @example export default { fetch: traceFetchHandler((request) => new Response('hello')) }
 */
export function traceFetchHandler<
  Req extends Request,
  Rest extends unknown[],
  Result extends Response | undefined,
>(
  handler: (request: Req, ...rest: Rest) => Result | Promise<Result>,
  options?: HttpTracingOptions<Req, Response | undefined>,
): (request: Req, ...rest: Rest) => Promise<Response | Extract<Result, undefined>> {
  checkArgument('traceFetchHandler', 'handler', handler, is.function);
  const tracing = fetchTracing('traceFetchHandler', options);
  return function traced(this: unknown, request, ...rest) {
    const host = { env: rest[0], waitUntil: waitUntilOf(rest) };
    return tracing.trace(request, request, () => handler.call(this, request, ...rest), host);
  };
}

/**
 * Traces a plain `node:http` handler. To name its spans by route, set `http.route` on `requestSpan()`.
 *
 * @example createServer(traceHandler((req, res) => res.end('hello')))
 */
export function traceHandler<Req extends IncomingMessage, Res extends ServerResponse, Result>(
  handler: (req: Req, res: Res) => Result,
  options?: HttpTracingOptions<Req, Res>,
): (req: Req, res: Res) => Result {
  checkArgument('traceHandler', 'handler', handler, is.function);
  const tracing = nodeHttpTracing('traceHandler', options);
  return function traced(this: unknown, req, res) {
    const exchange = tracing.begin(req, res, req, res);
    const rethrow = (error: unknown): never => {
      exchange.recordError(error);
      throw error;
    };
    try {
      const result = exchange.run(() => handler.call(this, req, res));
      return exchange.observed && result instanceof Promise ? (result.catch(rethrow) as Result) : result;
    } catch (error) {
      return rethrow(error);
    }
  };
}

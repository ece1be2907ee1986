import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkArgument, is } from '../config/check.ts';
import { type NodeHttpTracing, nodeTracing } from '../http/server/node.ts';
import { ServerPolicy } from '../http/server/policy.ts';
import type { HttpTracingOptions } from '../http/types.ts';
import { defaultTracer } from './registry.ts';

/** Checks an adapter's options, naming `caller` in any error, and returns what traces its requests. */
export function nodeHttpTracing<Request, Response>(
  caller: string,
  options?: HttpTracingOptions<Request, Response>,
): NodeHttpTracing<Request, Response> {
  return nodeTracing(new ServerPolicy(caller, options, defaultTracer()));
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

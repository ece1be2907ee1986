import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type Context, runInContext } from '../../context/context.ts';
import type { Exchange, HeaderLists, RequestFacts, ResponseFacts } from '../types.ts';
import { tapRequest, tapResponse } from './body/node-taps.ts';
import { breakingError, type Connection, SWITCHED, wasAborted, watchEnding } from './ending.ts';
import { ServerExchange } from './exchange.ts';
import type { ServerPolicy } from './policy.ts';

const EXCHANGE = Symbol.for('spanloom.exchange');

type TracedRequest = IncomingMessage & { originalUrl?: string; [EXCHANGE]?: Exchange };

/** Traces the requests of a framework that is built on `node:http`. */
export interface NodeHttpTracing<Request, Response> {
  /**
   * Starts tracing a request, or finds the exchange that already does. It ends when the response closes.
   * `request` and `response` are what the user's hooks get. `beforeEnd` is a last chance to set the route.
   * `parsedBody` is what a parser has already made of the body, if one has run.
   * On a request that is traced already, only `sensitive` and `captureBody` apply.
   */
  begin(
    req: IncomingMessage,
    res: ServerResponse,
    request: Request,
    response: Response,
    beforeEnd?: (exchange: Exchange, request: Request) => void,
    parsedBody?: unknown,
  ): Exchange;
}

/** The exchange that traces this request, if one does. */
export function exchangeOf(req: IncomingMessage): Exchange | undefined {
  return (req as TracedRequest)[EXCHANGE];
}

export function nodeTracing<Request, Response>(
  policy: ServerPolicy<Request, Response>,
): NodeHttpTracing<Request, Response> {
  const { bodyBytes } = policy;

  function tapBodies(
    exchange: ServerExchange<Request, Response>,
    req: IncomingMessage,
    res: ServerResponse,
    parsed: unknown,
  ) {
    const request =
      bodyBytes.request > 0 &&
      hasBody(req.headers, req.httpVersion) &&
      exchange.captureBody('request', bodyBytes.request);
    if (request) tapRequest(req, request.sample, parsed, () => exchange.requestBodyEnded());
    const response = !res.headersSent && exchange.captureBody('response', bodyBytes.response);
    if (response) tapResponse(res, response.sample);
  }

  const capturesBodies = bodyBytes.request + bodyBytes.response > 0;
  return {
    begin(req: TracedRequest, res, request, response, beforeEnd, parsedBody) {
      const existing = req[EXCHANGE] as ServerExchange<Request, Response> | undefined;
      if (existing) {
        existing.applySensitive(policy, request);
        if (capturesBodies) tapBodies(existing, req, res, parsedBody);
        return existing;
      }
      const facts = new NodeRequestFacts(req);
      const exchange = new ServerExchange(policy, facts, request);
      req[EXCHANGE] = exchange;
      if (facts.hasBody) keepContext(req, exchange.context);
      const { traceIdHeader } = exchange;
      if (traceIdHeader && !res.headersSent) res.setHeader(traceIdHeader, exchange.span.trace.traceId);
      if (!exchange.observed) return exchange;
      if (capturesBodies) tapBodies(exchange, req, res, parsedBody);

      const end = (how?: unknown) => {
        try {
          beforeEnd?.(exchange, request);
        } catch (error) {
          policy.tracer.callbackFailed('Finding the route', error);
        }
        const sent = new NodeResponseFacts(res, facts, how === SWITCHED);
        const error = sent.aborted && breakingError(req, res, facts);
        if (error) exchange.recordError(error);
        exchange.end(sent, response);
      };
      watchEnding(res, facts, end);
      return exchange;
    },
  };
}

const HTTP_2 = '2.0';

function hasBody(headers: IncomingHttpHeaders, httpVersion: string): boolean {
  return (
    httpVersion === HTTP_2 ||
    headers['content-length'] !== undefined ||
    headers['transfer-encoding'] !== undefined
  );
}

/**
 * A body's events come from the socket, outside the request's context, and a body parser goes on from them.
 * Wrapping `emit`, and not the listeners, leaves `removeListener` working.
 */
function keepContext(req: IncomingMessage, context: Context): void {
  const emit = req.emit;
  Object.defineProperty(req, 'emit', {
    value(this: IncomingMessage, ...args: unknown[]) {
      return runInContext(context, Reflect.apply, emit, this, args);
    },
    configurable: true,
    writable: true,
  });
}

/** Reads each property once: on Node 20 every Express request has a shape of its own, and no read is cached. */
class NodeRequestFacts implements RequestFacts, Connection {
  readonly method: string;
  readonly target: string;
  readonly headers: NodeHeaders;
  readonly protocolVersion: string;
  readonly peer: (Socket & { encrypted?: boolean }) | undefined;
  readonly hasBody: boolean;
  readonly isHttp2: boolean;
  readonly asksToUpgrade: boolean;

  constructor(req: TracedRequest) {
    const { headers, httpVersion } = req;
    this.method = req.method ?? '';
    this.target = req.originalUrl ?? req.url ?? '/';
    this.headers = new NodeHeaders(headers);
    this.isHttp2 = httpVersion === HTTP_2;
    this.asksToUpgrade = headers.upgrade !== undefined;
    this.protocolVersion = this.isHttp2 ? '2' : httpVersion;
    this.peer = req.socket;
    this.hasBody = hasBody(headers, httpVersion);
  }

  get scheme(): string {
    return this.peer?.encrypted ? 'https' : 'http';
  }
}

class NodeResponseFacts implements ResponseFacts {
  readonly status: number | undefined;
  readonly aborted: boolean;
  private readonly res: ServerResponse;

  constructor(res: ServerResponse, connection: Connection, hasSwitched: boolean) {
    this.status = hasSwitched ? 101 : res.headersSent ? res.statusCode : undefined;
    this.aborted = !hasSwitched && wasAborted(res, connection);
    this.res = res;
  }

  headers(): HeaderLists {
    return new NodeHeaders(sentHeaders(this.res));
  }
}

/** Headers that were only passed to `writeHead` are kept nowhere but in the text that was sent. */
function sentHeaders(res: ServerResponse & { _header?: unknown }): OutgoingHttpHeaders {
  const headers = res.getHeaders();
  if (Object.keys(headers).length > 0 || typeof res._header !== 'string') return headers;
  const sent: Record<string, string[]> = Object.create(null);
  for (const [, name = '', value = ''] of res._header.matchAll(/\r\n([^:\r]+): ([^\r]*)/g)) {
    sent[name.toLowerCase()] = [...(sent[name.toLowerCase()] ?? []), value];
  }
  return sent;
}

class NodeHeaders implements HeaderLists {
  private readonly headers: OutgoingHttpHeaders;

  constructor(headers: OutgoingHttpHeaders) {
    this.headers = headers;
  }

  get(name: string): string | undefined {
    const value = this.headers[name];
    return typeof value === 'string' || value === undefined ? value : this.all(name).join(',');
  }

  all(name: string): string[] {
    return Object.hasOwn(this.headers, name) ? [this.headers[name] ?? []].flat().map(String) : [];
  }

  names(): string[] {
    return Object.keys(this.headers);
  }
}

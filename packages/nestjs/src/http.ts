import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { CanActivate } from '@nestjs/common';
import type { AbstractHttpAdapter, ApplicationConfig } from '@nestjs/core';
import { requestSpan, type Span } from '@spanloom/core';
import { type Exchange, exchangeOf, log, type NodeHttpTracing } from '@spanloom/core/adapter';

type Tracing = NodeHttpTracing<unknown, unknown>;

const HANDLED = Symbol('spanloom.handled');

interface ExpressRequest extends IncomingMessage {
  baseUrl?: string;
  route?: { path?: unknown };
  [HANDLED]?: true;
}

interface FastifyRequest {
  raw: IncomingMessage;
  routeOptions: { url?: string };
}

type FastifyHook = (request: FastifyRequest, reply: { raw: ServerResponse }, done: () => void) => void;

interface Fastify {
  server: Server;
  addHook(name: 'onRequest', hook: FastifyHook): void;
  [internal: symbol]: { onRequest?: FastifyHook[] } | undefined;
}

// A WeakMap would keep each request alive through the collector's quick passes, as the exchange refers to its key.
const EXCHANGE = Symbol('spanloom.nestjs.exchange');

type RequestSpan = Span & { [EXCHANGE]?: Exchange };

function remember(exchange: Exchange): void {
  (exchange.span as RequestSpan)[EXCHANGE] = exchange;
}

/** The exchange of the request being served, if anybody will read it. */
export function currentExchange(): Exchange | undefined {
  return (requestSpan() as RequestSpan)[EXCHANGE];
}

/** Starts each request's span ahead of the app's middleware. */
export function traceRequests(adapter: AbstractHttpAdapter, tracing: Tracing): void {
  const platform = adapter.getType();
  if (platform === 'express') traceExpress(adapter, tracing);
  else if (platform === 'fastify') traceFastify(adapter.getInstance(), tracing);
  else log.warnOnce(`TracingModule traces requests on Express and Fastify, and not on "${platform}".`);
}

function traceExpress(adapter: AbstractHttpAdapter, tracing: Tracing): void {
  adapter.use((req: ExpressRequest, res: ServerResponse, next: () => void) => {
    const exchange = tracing.begin(req, res, req, res, (ending) => nameOtherRoute(ending, req, res));
    if (exchange.observed) remember(exchange);
    exchange.run(next);
  });
}

/** Names a route that is no controller's. Nest's middleware and its 404 handler are routes too, with wildcards. */
function nameOtherRoute(exchange: Exchange, req: ExpressRequest, res: ServerResponse): void {
  if (req[HANDLED] || req.baseUrl || res.statusCode === 404) return;
  const path = req.route?.path;
  if (typeof path === 'string' && !path.includes('*')) exchange.setRoute(path);
}

function traceFastify(app: Fastify, tracing: Tracing): void {
  const hook: FastifyHook = (request, reply, done) => {
    const exchange = tracing.begin(request.raw, reply.raw, request, reply);
    if (exchange.observed) {
      remember(exchange);
      // Middleware answers a preflight, whichever route it matches.
      if (request.raw.method !== 'OPTIONS') exchange.setRoute(request.routeOptions.url);
    }
    exchange.run(done);
  };
  // Nest has already added the hooks that run CORS and middleware, and `addHook` can only follow them.
  const key = Object.getOwnPropertySymbols(app).find((symbol) => symbol.description === 'fastify.hooks');
  const hooks = key && app[key]?.onRequest;
  if (hooks) hooks.unshift(hook);
  else app.addHook('onRequest', hook);

  // Fastify turns a malformed URL away before any hook.
  app.server.on('request', (raw: IncomingMessage, res: ServerResponse) => {
    if (!res.writableEnded || exchangeOf(raw)) return;
    const { headers, method, url } = raw;
    tracing.begin(raw, res, { raw, headers, method, url }, { raw: res, statusCode: res.statusCode });
  });
}

const namingGuard: CanActivate = {
  canActivate(context) {
    if (context.getType() !== 'http') return true;
    const request = context.getArgByIndex<(ExpressRequest & Partial<FastifyRequest>) | undefined>(0);
    const exchange = request && (exchangeOf(request) ?? (request.raw && exchangeOf(request.raw)));
    if (!request || !exchange?.observed) return true;
    if (request.routeOptions) exchange.setRoute(request.routeOptions.url);
    else if (request.route) {
      request[HANDLED] = true;
      exchange.setRoute(String(request.route.path));
    }
    exchange.span.setAttribute('nestjs.controller', context.getClass().name);
    exchange.span.setAttribute('nestjs.handler', context.getHandler().name);
    return true;
  },
};

/** Puts a guard that refuses nothing ahead of the app's, so that a refused request is named too. */
export function nameHandlers(config: ApplicationConfig): void {
  const guards = config.getGlobalGuards.bind(config);
  config.getGlobalGuards = () => [namingGuard, ...guards()];
}

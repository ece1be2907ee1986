import type { IncomingMessage, ServerResponse } from 'node:http';
import { getTracer } from '@spanloom/core';
import { exchangeOf, type HttpTracingOptions, nodeHttpTracing } from '@spanloom/core/adapter';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

const CLOSE_FLUSH_MS = 2000;

/** The options of {@link tracingPlugin}. Hooks receive Fastify's `request` and `reply`. */
export type TracingPluginOptions = HttpTracingOptions<FastifyRequest, FastifyReply>;

/**
 * Traces each request as one server span, named for its route, with any error that was raised.
 *
 * @example
 * app.register(tracingPlugin); // before other plugins and hooks
 */
export async function tracingPlugin(app: FastifyInstance, options: TracingPluginOptions): Promise<void> {
  const tracing = nodeHttpTracing('tracingPlugin', options);

  app.addHook('onRequest', (request, reply, done) => {
    const exchange = tracing.begin(request.raw, reply.raw, request, reply);
    if (exchange.observed && request.method !== 'OPTIONS') exchange.setRoute(request.routeOptions.url);
    exchange.run(done);
  });

  // A preflight that a CORS hook answers never gets this far, and belongs to no route.
  app.addHook('preHandler', (request, _reply, done) => {
    if (request.method === 'OPTIONS') exchangeOf(request.raw)?.setRoute(request.routeOptions.url);
    done();
  });

  app.addHook('onError', (request, _reply, error, done) => {
    exchangeOf(request.raw)?.recordError(error);
    done();
  });

  // Fastify turns some requests away before any hook, and makes no request object for them.
  app.server.on('request', (raw: IncomingMessage, res: ServerResponse) => {
    if (!res.writableEnded || exchangeOf(raw)) return;
    const { headers, method, url } = raw;
    const request = { raw, headers, method, url } as FastifyRequest;
    tracing.begin(raw, res, request, { raw: res, statusCode: res.statusCode } as FastifyReply);
  });

  app.addHook('onClose', async () => {
    await (options.tracer ?? getTracer()).flush({ timeoutMs: CLOSE_FLUSH_MS });
  });
}

Object.assign(tracingPlugin, {
  // Not encapsulated: the hooks are for the app that registers it, and not for a scope of their own.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: '@spanloom/fastify' },
});

/**
 * A hook that sets `sensitive` or `captureBody` for one route or scope of an app that has the plugin.
 *
 * @example
 * app.post('/login', { onRequest: tracingHook({ sensitive: true }) }, logIn);
 */
export function tracingHook(
  options: Pick<TracingPluginOptions, 'sensitive' | 'captureBody'>,
): (request: FastifyRequest, reply: FastifyReply, done: () => void) => void {
  const tracing = nodeHttpTracing<FastifyRequest, FastifyReply>('tracingHook', options);
  return (request, reply, done) => {
    if (exchangeOf(request.raw))
      tracing.begin(request.raw, reply.raw, request, reply, undefined, request.body);
    done();
  };
}

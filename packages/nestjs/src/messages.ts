// Global interceptors miss guards, and a hybrid app's messages altogether. So each span is made around the
// function that Nest builds for a handler, which runs its guards, pipes and filters.
import type { WebSocketAdapter } from '@nestjs/common';
import type { ApplicationConfig, ExternalContextCreator, ModulesContainer } from '@nestjs/core';
import type { Carrier, SpanOptions, Tracer } from '@spanloom/core';
import { isObservable } from 'rxjs';
import { watchHandler } from './exceptions.ts';
import { follow } from './follow.ts';

type Handler = (...args: never[]) => unknown;

interface MessageServer {
  addHandler(pattern: unknown, handler: Handler, isEvent?: boolean, ...rest: unknown[]): void;
}

/** A proxy, because Nest chains the handlers of one event through their properties. */
function traced<Work extends Handler>(
  handler: Work,
  tracer: Tracer,
  name: string,
  optionsFor: (args: unknown[]) => SpanOptions,
): Work {
  return new Proxy(handler, {
    apply: (target, self, args) =>
      follow({ tracer, name, options: optionsFor(args), isStream: isObservable }, () =>
        Reflect.apply(target, self, args),
      ),
  });
}

/** Makes a span for each message and event that a microservice handles. */
export function traceMicroservices(modules: ModulesContainer, tracer: Tracer, trusted: boolean): void {
  modules.getRpcTargetRegistry<MessageServer>().subscribe((server) => {
    const addHandler = server.addHandler.bind(server);
    server.addHandler = (pattern, handler, isEvent, ...rest) => {
      const name =
        typeof pattern === 'object' && !(pattern instanceof RegExp)
          ? JSON.stringify(pattern)
          : String(pattern);
      const kind = isEvent ? 'consumer' : 'server';
      const attributes = isEvent
        ? { 'nestjs.type': 'rpc', 'messaging.operation.type': 'process', 'messaging.destination.name': name }
        : { 'nestjs.type': 'rpc', 'rpc.system.name': 'nestjs', 'rpc.method': name };
      const optionsFor = ([, context]: unknown[]): SpanOptions => {
        const metadata = trusted && (context as { getMetadata?(): Carrier } | undefined)?.getMetadata?.();
        // Never the current span, which may be left from whatever opened the connection.
        return { kind, attributes, parent: metadata ? tracer.extract(metadata) : null };
      };
      addHandler(
        pattern,
        traced(handler, tracer, isEvent ? `process ${name}` : name, optionsFor),
        isEvent,
        ...rest,
      );
    };
  });
}

/** Makes a span for each message that a WebSocket gateway handles. */
export function traceGateways(config: ApplicationConfig, tracer: Tracer): void {
  const wrapped = new WeakSet<WebSocketAdapter>();
  const currentAdapter = config.getIoAdapter.bind(config);
  config.getIoAdapter = () => {
    const adapter = currentAdapter();
    if (!adapter || wrapped.has(adapter)) return adapter;
    wrapped.add(adapter);
    const bindHandlers = adapter.bindMessageHandlers.bind(adapter);
    adapter.bindMessageHandlers = (client, handlers, ...rest) => {
      const tracedHandlers = handlers.map((handler) => {
        const event = String(handler.message);
        const attributes = { 'nestjs.type': 'ws', 'websocket.event': event };
        const options: SpanOptions = { kind: 'server', attributes, parent: null };
        return { ...handler, callback: traced(handler.callback, tracer, `ws ${event}`, () => options) };
      });
      return bindHandlers(client, tracedHandlers, ...rest);
    };
    return adapter;
  };
}

/** Makes a span for each call of a GraphQL resolver that Nest runs with its guards and pipes. */
export function traceResolvers(contexts: ExternalContextCreator, tracer: Tracer): void {
  const create = contexts.create.bind(contexts);
  contexts.create = (...args) => {
    const [instance, callback, method, , , , , , type] = args;
    if (type !== 'graphql') return create(...args);
    watchHandler(callback);
    const resolver = instance.constructor.name;
    return traced(create(...args), tracer, `${resolver}.${method}`, (call) => {
      const info = call.at(-1) as { fieldName?: string; parentType?: { name: string } } | undefined;
      const attributes = {
        'nestjs.type': 'graphql',
        'graphql.field.name': info?.fieldName,
        'graphql.parent.name': info?.parentType?.name,
      };
      return { attributes };
    });
  };
}

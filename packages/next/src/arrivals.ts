// Next's request span holds only a method and a URL. Just before it starts, though, Next hands the request's
// headers to the propagator; and on `node:http`, that object leads to the request and the response.
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { type Context, createContextKey, propagation, type TextMapPropagator } from '@opentelemetry/api';
import { shared, sideTable } from '@spanloom/core/adapter';
import type { NextTracingOptions } from './options.ts';
import { diagnosticsChannels } from './runtime.ts';

/** What `node:http` publishes as a request arrives. */
export interface NodeArrival {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly server: Server;
}

const CARRIER = createContextKey('spanloom.next.carrier');
const OTEL_GLOBALS = Symbol.for('opentelemetry.js.api.1');
const WATCHED = Symbol.for('spanloom.next.propagator');

type Watching = TextMapPropagator & { [WATCHED]?: TextMapPropagator };

const nodeArrivals = shared('next arrivals', () => sideTable<object, NodeArrival>());

export function watchNodeRequests(): void {
  const channels = diagnosticsChannels();
  if (!channels) return;
  shared('next channel', () => {
    const channel = channels.channel('http.server.request.start');
    channel.subscribe((message) => {
      const arrival = message as NodeArrival;
      nodeArrivals.set(arrival.request.headers, arrival);
    });
    return channel;
  });
}

type Trust = NextTracingOptions['trustIncoming'];

function isTrusted(trust: Trust = true, headers: object): boolean {
  if (typeof trust === 'boolean') return trust;
  try {
    const arrival = nodeArrivalOf(headers);
    return arrival !== undefined && trust(arrival.request) === true;
  } catch {
    return false;
  }
}

/** Has the registered propagator note its carrier, and drop the baggage of a caller not known to be trusted. */
export function watchExtraction(trust: Trust): void {
  const globals = (globalThis as { [OTEL_GLOBALS]?: { propagation?: Watching } })[OTEL_GLOBALS];
  if (!globals?.propagation) return;
  // `register` may run more than once.
  const inner = globals.propagation[WATCHED] ?? globals.propagation;
  globals.propagation = {
    [WATCHED]: inner,
    fields: () => inner.fields(),
    inject: (context, carrier, setter) => inner.inject(context, carrier, setter),
    extract(context, carrier, getter) {
      const extracted = inner.extract(context, carrier, getter).setValue(CARRIER, carrier);
      return propagation.getBaggage(extracted) && !isTrusted(trust, carrier)
        ? propagation.deleteBaggage(extracted)
        : extracted;
    },
  };
}

/** The headers from which `context` was extracted: a plain object or a `Headers`. */
export function carrierOf(context: Context): object | undefined {
  return (context.getValue(CARRIER) as object | null | undefined) ?? undefined;
}

export function nodeArrivalOf(headers: object | undefined): NodeArrival | undefined {
  return headers && nodeArrivals.get(headers);
}

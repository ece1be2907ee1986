import { requestSpan, type Tracer } from '@spanloom/core';
import {
  type Exchange,
  type HttpTracingOptions,
  httpTracing,
  nodeHttpTracing,
  shared,
  sideTable,
} from '@spanloom/core/adapter';
import { type NodeArrival, nodeArrivalOf } from './arrivals.ts';
import { flushOnClose, holdHost } from './delivery.ts';
import type { TracedRequest, TracedResponse } from './options.ts';
import { matchedRoute, templateOf } from './routes.ts';

/** A request that Next is serving. With a proxy, Next goes through it twice. */
export interface Served {
  readonly exchange: Pick<Exchange, 'span' | 'setRoute' | 'recordError'>;
  route: string | undefined;
  /** Set where there is no response to watch, so that the end of Next's span must end the request. */
  end?: (status: number | undefined) => void;
  /** Unknown for a request that another adapter traces. */
  hasEnded?: () => boolean;
}

/** Begins the request that has these headers, or finds it. */
export interface RequestTracing {
  begin(headers: object | undefined, method: string, target: string): Served;
}

const NO_TRACE = /^0+$/;

/** By the request's span, and by its headers. */
const served = shared('next requests', () => sideTable<object, Served>());

/** The request that has these headers, or else the one that the running code is in. */
export function findServed(headers: object | undefined): Served | undefined {
  return (headers && served.get(headers)) ?? served.get(requestSpan());
}

/** Whether the request can still take an error. An unsampled span can't tell, as it is never recording. */
export function isOpen({ exchange: { span }, hasEnded }: Served): boolean {
  const isSampled = (span.spanContext().traceFlags & 1) === 1;
  return isSampled ? span.isRecording() : !hasEnded?.();
}

/** The first route counts: later ones are of an error page, or of a page that this request revalidates. */
export function noteRoute(request: Served, route: unknown): void {
  request.route ??= templateOf(route);
  request.exchange.setRoute(request.route);
}

/** The request that another adapter is tracing, as in a custom server. Next adds its route and its errors. */
export function joinOuterRequest(): Served | undefined {
  const span = requestSpan();
  if (NO_TRACE.test(span.spanContext().traceId)) return undefined;
  const request: Served = {
    route: undefined,
    exchange: {
      span,
      setRoute: (route) => route && span.setAttribute('http.route', route),
      recordError: (error) => span.recordException(error),
    },
  };
  served.set(span, request);
  return request;
}

export function requestTracing(
  tracer: Tracer,
  options: HttpTracingOptions<TracedRequest, TracedResponse>,
): RequestTracing {
  const ignore = [/^\/_next\/(?:static\/|webpack-hmr|hmr)|^\/__nextjs/, options.ignore ?? []].flat();
  // Checked as given first, so that an error names the user's own value.
  httpTracing('createRegister', options);
  const onNode = nodeHttpTracing<TracedRequest, TracedResponse>('createRegister', { ...options, ignore });
  const elsewhere = httpTracing<TracedRequest, TracedResponse>('createRegister', { ...options, ignore });

  function beginOnNode({ request, response, server }: NodeArrival): Served {
    const exchange: Exchange = onNode.begin(request, response, request, response, () =>
      exchange.setRoute(matchedRoute(request) ?? result.route),
    );
    const hasEnded = () => response.writableFinished || response.destroyed;
    const result: Served = { exchange, route: undefined, hasEnded };
    flushOnClose(server, tracer);
    return result;
  }

  function beginElsewhere(carrier: object | undefined, method: string, url: string): Served {
    const request = { method, url: originForm(url), headers: recordOf(carrier) };
    const scheme = url.startsWith('https:') ? 'https' : 'http';
    const facts = { method, target: request.url, scheme, headers: listsOf(request.headers) };
    const exchange = elsewhere.begin(facts, request);
    let ended = false;
    return {
      exchange,
      route: undefined,
      hasEnded: () => ended,
      end(status) {
        ended = true;
        exchange.end({ status, aborted: false, headers: () => listsOf({}) }, { statusCode: status });
      },
    };
  }

  return {
    begin(headers, method, target) {
      const arrival = nodeArrivalOf(headers);
      const request = arrival ? beginOnNode(arrival) : beginElsewhere(headers, method, target);
      holdHost(request.exchange.span);
      served.set(request.exchange.span, request);
      if (headers && arrival) served.set(headers, request);
      if (headers && 'next-action' in headers) request.exchange.span.setAttribute('next.action', true);
      return request;
    },
  };
}

/** The edge runtime gives a whole URL. */
function originForm(url: string): string {
  return url.replace(/^https?:\/\/[^/?]*/, '') || '/';
}

function recordOf(carrier: object = {}): TracedRequest['headers'] {
  return Symbol.iterator in carrier
    ? Object.fromEntries(carrier as Iterable<[string, string]>)
    : (carrier as TracedRequest['headers']);
}

function listsOf(headers: TracedRequest['headers']) {
  const all = (name: string) => (Object.hasOwn(headers, name) ? [headers[name] ?? []].flat() : []);
  return { all, get: (name: string) => all(name).join(',') || undefined, names: () => Object.keys(headers) };
}

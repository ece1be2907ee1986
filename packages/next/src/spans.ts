import type { OpenTelemetryOptions } from '@spanloom/otel';
import { carrierOf } from './arrivals.ts';
import { holdHost } from './delivery.ts';
import type { NextTracingOptions } from './options.ts';
import { findServed, joinOuterRequest, noteRoute, type RequestTracing } from './requests.ts';
import { isNextsOwn, RequestView, StepView } from './views.ts';

type AdaptSpan = NonNullable<OpenTelemetryOptions['adaptSpan']>;

const REQUEST = 'BaseServer.handleRequest';
const MIDDLEWARE = 'Middleware.execute';

/** Core records the call itself, and sends the trace headers, which Next does not. */
const FETCHES = new Set<unknown>(['AppRender.fetch', 'NextNodeServer.internalFetch']);

/** The steps that run the app's own code. */
const APP_STEPS = new Set<unknown>([
  MIDDLEWARE,
  'Next.request',
  'AppRender.getBodyResult',
  'AppRouteRouteHandlers.runHandler',
  'Node.runHandler',
  'Render.getServerSideProps',
  'Render.getStaticProps',
  'Render.renderDocument',
  'ResolveMetadata.generateMetadata',
]);

/** Decides what becomes of each span that Next starts. Other libraries' spans pass as they are. */
export function spanAdapter(requests: RequestTracing, steps: NextTracingOptions['steps']): AdaptSpan {
  return ({ scope, name, options, parent, context }, start) => {
    if (scope.name !== 'next.js') return start(name, options);
    const attributes = options.attributes ?? {};
    const type = attributes['next.span_type'];
    const method = String(attributes['http.method']);

    if (type === REQUEST) {
      const headers = carrierOf(context);
      const known = findServed(headers) ?? joinOuterRequest();
      if (known) return new RequestView(known, false);
      return new RequestView(requests.begin(headers, method, String(attributes['http.target'])), true);
    }
    const request = findServed(undefined);
    if (request) noteRoute(request, attributes['next.route']);
    const isKept = steps === 'all' ? !FETCHES.has(type) : steps === 'app' && APP_STEPS.has(type);
    if (!isKept) return undefined;

    const kept = Object.entries(attributes).filter(([key]) => !isNextsOwn(key));
    // Next 15 names the middleware's span for the raw path.
    const tidyName = type === MIDDLEWARE ? `middleware ${method}` : (name.split('?', 1)[0] as string);
    const step = start(tidyName, { ...options, attributes: Object.fromEntries(kept) });
    if (!parent) holdHost(step);
    return new StepView(step);
  };
}

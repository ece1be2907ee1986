import { type Context, runInContext, untraced } from '../../context/context.ts';
import { AttributeSet } from '../../model/attribute-set.ts';
import { wallClockOffset } from '../../model/clock.ts';
import { describeException, type ExceptionFacts, exceptionAttributes } from '../../model/exception.ts';
import { REDACTED } from '../../model/marker.ts';
import { NOTHING_PROPAGATED } from '../../tracer/boundary.ts';
import type { RecordingSpan } from '../../tracer/recording-span.ts';
import type { UnrecordedSpan } from '../../tracer/silent-span.ts';
import type { RequestSummary } from '../../tracer/types.ts';
import { httpSpanName, knownMethod, routeSpanName } from '../method.ts';
import type { OpenExchange, RequestFacts, ResponseFacts } from '../types.ts';
import { captureHeaders, describeClient, describeRequest, pathOf } from './attributes.ts';
import { BodyCapture } from './body/capture.ts';
import type { ServerPolicy } from './policy.ts';

/** One request, from its arrival to the end of its response, whatever serves it. */
export class ServerExchange<Request, Response> implements OpenExchange<Response> {
  readonly span: RecordingSpan | UnrecordedSpan;
  readonly observed: boolean;
  readonly ignored: boolean;
  readonly context: Context;
  /** What `onResponse` gets if `end` is given nothing: a web Response is unknown until its handler returns. */
  answer: Response | undefined;
  private readonly policy: ServerPolicy<Request, Response>;
  private readonly request: Request;
  private readonly method: string;
  private readonly target: string;
  private readonly arrivedAt: number;
  private readonly headers: RequestFacts['headers'];
  private bodies: { request?: BodyCapture; response?: BodyCapture } | undefined;
  private route: string | undefined;
  private errors: unknown[] | undefined;
  private failure: ExceptionFacts | undefined;
  private ended = false;

  constructor(policy: ServerPolicy<Request, Response>, facts: RequestFacts, request: Request) {
    const { tracer } = policy;
    this.policy = policy;
    this.request = request;
    this.method = knownMethod(facts.method);
    this.target = facts.target;
    this.headers = facts.headers;
    this.ignored = policy.ignores(facts.target, request);

    // Only the headers can give a parent: the context here may be left from the socket's last request.
    const incoming = tracer.extractFrom(facts.headers);
    const trusted = policy.trusts(request);
    const { method, target } = this;
    const attributes = () => {
      const known = new AttributeSet(Infinity);
      describeRequest(known, facts, method);
      return known.values;
    };
    const root = { name: httpSpanName(method), kind: 'server', method, target, attributes } as const;
    const span = tracer.createRoot(root, trusted ? incoming : NOTHING_PROPAGATED, this.ignored);
    span.trace.request = span;
    this.span = span;
    this.context = { span, baggage: span.trace.baggage };
    this.observed = span.recorded || (!this.ignored && tracer.requestListeners.all.length > 0);
    this.arrivedAt = span.recorded ? span.openedAt : this.observed ? performance.now() : 0;
    if (this.observed) tracer.settings.gate.learnRequest(span.trace, facts.headers, target);
    else span.trace.unread = facts;
    this.applySensitive(policy, request);
    if (!span.recorded) return;

    describeRequest(span.attributes, facts, this.method);
    if (tracer.settings.gate.keepsClientAddresses) describeClient(span.attributes, facts);
    if (policy.capturedHeaders)
      captureHeaders(span.attributes, 'request', facts.headers, policy.capturedHeaders);
    if (!trusted && incoming.spanContext) span.addLink({ context: incoming.spanContext });
    tracer.open(span);
    const { onRequest } = policy.options;
    if (onRequest) this.runHook('onRequest', () => onRequest(span, request));
  }

  run<Result>(work: () => Result): Result {
    return runInContext(this.context, work);
  }

  setRoute(route: string | undefined): void {
    this.route = route;
  }

  /** The name of the response header that should carry the trace id, if one should. */
  get traceIdHeader(): string | undefined {
    const { traceIdHeader, tracer } = this.policy;
    return traceIdHeader && !this.ignored && tracer.settings.enabled ? traceIdHeader : undefined;
  }

  /** Marks the request if `policy`, which may be a later middleware's, calls it sensitive. */
  applySensitive(policy: ServerPolicy<Request, Response>, request: Request): void {
    if (!this.ignored && policy.isSensitive(this.target, request)) this.span.trace.sensitive = true;
  }

  /** Starts to capture a body, unless that has begun or is of no use. */
  captureBody(side: 'request' | 'response', maxBytes: number): BodyCapture | undefined {
    // An unsampled request's body is read only for its secrets, which its summary must not hold.
    const isWanted = side === 'request' ? this.observed : this.span.recorded;
    if (maxBytes === 0 || !isWanted || this.ended || this.bodies?.[side]) return undefined;
    this.bodies ??= {};
    this.bodies[side] = new BodyCapture(side, maxBytes, this.span.trace);
    return this.bodies[side];
  }

  /** Learns the secrets in the request's body, before the app can repeat them. */
  requestBodyEnded(): void {
    this.bodies?.request?.settle(this.headers);
  }

  recordError(error: unknown): void {
    if (!this.observed || this.ended || this.errors?.includes(error)) return;
    this.errors = [...(this.errors ?? []), error];
    const facts = describeException(error);
    // The first error is the cause; later ones come from the handlers that it reached.
    this.failure ??= facts;
    this.span.addEvent('exception', exceptionAttributes(facts));
  }

  end(facts: ResponseFacts, response: Response): void {
    if (this.ended || !this.observed) return;
    this.ended = true;
    const { span } = this;
    this.requestBodyEnded();
    this.bodies?.response?.settle(facts.headers());
    // A route that the app set by hand wins over the adapter's.
    const declared = span.recorded ? span.attributes.values['http.route'] : span.route;
    const route = typeof declared === 'string' ? declared : this.route;
    if (span.recorded && span.isRecording()) this.endSpan(span, route, facts, response);
    if (this.policy.tracer.requestListeners.all.length > 0) this.report(route, facts);
  }

  /** It hangs on a request, and leads to the tracer's settings. One that is logged shows only the span's ids. */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.span.spanContext();
  }

  private endSpan(
    span: RecordingSpan,
    route: string | undefined,
    facts: ResponseFacts,
    response: Response,
  ): void {
    const { status, aborted } = facts;
    const { failure, policy } = this;
    if (route && span.name === httpSpanName(this.method)) {
      // A route that the app set by hand may hold anything, so it is not remembered.
      span.name = (route === this.route ? routeSpanName : httpSpanName)(this.method, route);
    }
    span.attributes.setReserved('http.route', route || undefined);
    span.attributes.setReserved('http.response.status_code', status);
    if (aborted) span.attributes.setReserved('spanloom.aborted', true);
    // An error that the app turned into a 4xx or a success is not the server's failure.
    if ((status ?? 0) >= 500 || (failure && (aborted || status === undefined))) {
      span.attributes.setReserved('error.type', failure?.type ?? String(status));
      if (span.status.code !== 'error') span.setStatus({ code: 'error', message: failure?.message });
    }
    if (policy.capturedHeaders)
      captureHeaders(span.attributes, 'response', facts.headers(), policy.capturedHeaders);
    this.bodies?.request?.record(span);
    this.bodies?.response?.record(span);
    const { onResponse } = policy.options;
    if (onResponse)
      this.runHook('onResponse', () => onResponse(span, this.request, response ?? (this.answer as Response)));
    span.end();
  }

  private report(route: string | undefined, { status, aborted }: ResponseFacts): void {
    const { span, failure } = this;
    const { tracer } = this.policy;
    const { gate } = tracer.settings;
    const { sensitive, secrets } = span.trace;
    const shown = (text: string) => (sensitive ? REDACTED : gate.text(text, secrets));
    const now = performance.now();
    const summary: RequestSummary = Object.freeze({
      method: this.method,
      route: route ? gate.text(route) : undefined,
      path: shown(pathOf(this.target)),
      status,
      aborted,
      startTime: span.recorded ? span.startTime : wallClockOffset(now) + this.arrivedAt,
      durationMs: now - this.arrivedAt,
      error:
        failure &&
        Object.freeze({
          type: gate.text(failure.type, secrets),
          message: shown(failure.message),
          stack: failure.stack && shown(failure.stack),
        }),
      traceId: span.trace.traceId,
      spanId: span.spanId,
      sampled: span.recorded,
    });
    for (const listener of tracer.requestListeners.all)
      tracer.guard('A request listener', () => untraced(() => listener(summary)));
  }

  private runHook(name: string, hook: () => void): void {
    this.policy.tracer.guard(`The ${name} hook`, () => this.run(hook));
  }
}

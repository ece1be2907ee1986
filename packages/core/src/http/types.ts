import type { HeaderReader } from '../propagation/propagator.ts';
import type { Span, Tracer } from '../tracer/types.ts';

/** The options of every HTTP adapter. `Request` and `Response` are the framework's own objects. */
export interface HttpTracingOptions<Request, Response> {
  /** Default: the tracer that `init()` configures. */
  tracer?: Tracer | undefined;
  /** Requests to leave out, child spans included: exact paths, path patterns, or a test. */
  ignore?: RequestMatcher<Request> | readonly RequestMatcher<Request>[] | undefined;
  /** Records request and response headers, redacted: all of them, or those named. Default: false. */
  captureHeaders?: boolean | readonly string[] | undefined;
  /** Records bodies, redacted and bounded: both, one side's, or as an object says. Default: false. */
  captureBody?: boolean | 'request' | 'response' | BodyCaptureOptions | undefined;
  /** Requests whose spans keep names, timing and status but no values: all, or those that match. Default: false. */
  sensitive?: boolean | RequestMatcher<Request> | readonly RequestMatcher<Request>[] | undefined;
  /** Whether to continue the caller's trace. If not, it is only linked, and its baggage dropped. Default: true. */
  trustIncoming?: boolean | ((request: Request) => boolean) | undefined;
  /** Sends the trace id in a response header: `x-trace-id`, or the one named. Default: false. */
  traceIdHeader?: boolean | string | undefined;
  /** Runs as a recorded request starts. */
  onRequest?: ((span: Span, request: Request) => void) | undefined;
  /** Runs just before a recorded request's span ends. */
  onResponse?: ((span: Span, request: Request, response: Response) => void) | undefined;
}

/** Which bodies are recorded, and how much of each. */
export interface BodyCaptureOptions {
  /** Default: true. */
  request?: boolean | undefined;
  /** Default: true. */
  response?: boolean | undefined;
  /** How much of a body is recorded, up to 1,048,576. Default: 16,384. */
  maxBytes?: number | undefined;
}

/** An exact path without its query, a pattern for that path, or a test of the request. */
export type RequestMatcher<Request> = string | RegExp | ((request: Request) => boolean);

/** A request, in no framework's terms. */
export interface RequestFacts {
  readonly method: string;
  /** The path and the query, as they arrived. */
  readonly target: string;
  readonly scheme: string;
  readonly headers: HeaderLists;
  readonly protocolVersion?: string | undefined;
  /** The other end of the connection. Read only if client addresses are kept. */
  readonly peer?:
    | { readonly remoteAddress?: string | undefined; readonly remotePort?: number | undefined }
    | undefined;
}

/** Headers that can also be read as the separate values that were sent. */
export interface HeaderLists extends HeaderReader {
  /** Each value sent under this lowercase name. */
  all(name: string): string[];
}

/** How a response ended, in no framework's terms. */
export interface ResponseFacts {
  /** `undefined` if none was sent. */
  readonly status: number | undefined;
  /** True if the connection closed before the response was complete. */
  readonly aborted: boolean;
  /** Called only if headers or the body are captured. */
  headers(): HeaderLists;
}

/** One request being traced. An adapter tells it what only the framework knows. No method throws. */
export interface Exchange {
  /** The request's span. It is not recording if the request is unsampled or ignored. */
  readonly span: Span;
  /** False if nobody will read the route or the error, so that an adapter can skip finding them. */
  readonly observed: boolean;
  /** Runs the rest of the app in the request's context. */
  run<Result>(work: () => Result): Result;
  /** Sets the route's full template. The last one set before the end names the span. */
  setRoute(route: string | undefined): void;
  /** Records what the app threw, once for each error. The response decides whether the span failed. */
  recordError(error: unknown): void;
}

/** An exchange that its adapter ends. */
export interface OpenExchange<Response> extends Exchange {
  /** Ends the span and tells request listeners. Only the first call counts. `response` is for `onResponse`. */
  end(facts: ResponseFacts, response: Response): void;
}

/** Traces requests that come in no form that core knows. `captureBody` and `traceIdHeader` have no effect. */
export interface HttpTracing<Request, Response> {
  /** Starts tracing a request. `request` is what the user's hooks get. */
  begin(facts: RequestFacts, request: Request): OpenExchange<Response>;
}

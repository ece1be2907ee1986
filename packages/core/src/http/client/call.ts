import type { Socket } from 'node:net';
import { activeContext } from '../../context/context.ts';
import type { Baggage } from '../../model/baggage.ts';
import { describeException } from '../../model/exception.ts';
import { outgoingContext } from '../../tracer/boundary.ts';
import type { TracedSpan } from '../../tracer/local-trace.ts';
import { httpSpanName, knownMethod } from '../method.ts';
import { mayPropagateTo } from './propagate-to.ts';
import { expectResend, isRedirect, takeResendCount } from './redirects.ts';
import { type Target, urlOf } from './target.ts';

/** One outgoing HTTP request and its span, whichever client makes it. Only its first ending counts. */
export class ClientCall {
  target: Target;
  private readonly method: string;
  private readonly parent: TracedSpan;
  private readonly baggage: Baggage | undefined;
  /** In an unsampled trace that nothing watches it is the parent, and ignores every call. */
  readonly span: TracedSpan;
  private readonly resendCount: number = 0;

  constructor(parent: TracedSpan, baggage: Baggage | undefined, method: string, target: Target) {
    this.target = target;
    this.method = method;
    this.parent = parent;
    this.baggage = baggage;
    const known = knownMethod(method);
    let attributes: Record<string, unknown> | undefined;
    if (parent.recorded) {
      const url = urlOf(target);
      this.resendCount = takeResendCount(parent, url);
      attributes = {
        'http.request.method': known,
        'http.request.method_original': known === method ? undefined : method,
        'http.request.resend_count': this.resendCount || undefined,
        'url.full': url,
        'server.address': target.host,
        'server.port': target.port,
      };
    }
    this.span = parent.trace.tracer.startSpan(httpSpanName(known), { kind: 'client', parent, attributes });
  }

  /** Adds the trace headers that the request lacks, if its host may have them. */
  propagate(has: (name: string) => boolean, add: (name: string, value: string) => void): void {
    const { propagator, propagateTo } = this.span.trace.tracer.settings;
    // A tunnel's headers reach only the proxy.
    if (this.method === 'CONNECT' || !mayPropagateTo(propagateTo, this.target)) return;
    const hasOwnParent = has('traceparent');
    propagator.inject(outgoingContext({ span: this.span, baggage: this.baggage }), (name, value) => {
      // Our tracestate says nothing about the app's own traceparent.
      if (!has(name) && !(hasOwnParent && name === 'tracestate')) add(name, value);
    });
  }

  /** For a port that was not known at the start. */
  retarget(target: Target): void {
    this.target = target;
    this.span.setAttributes({ 'url.full': urlOf(target), 'server.port': target.port });
  }

  connected(socket: Socket | undefined, httpVersion: string): void {
    if (!this.span.isRecording()) return;
    this.span.setAttributes({
      'network.peer.address': socket?.remoteAddress,
      'network.peer.port': socket?.remotePort,
      'network.protocol.version': httpVersion,
    });
  }

  /** Ends the span without waiting for the body, which the app may never read. */
  responded(status: number, readLocation: () => string | undefined): void {
    const { span } = this;
    if (!span.timed) return;
    const wasRecording = span.isRecording();
    span.setAttribute('http.response.status_code', status);
    if (status >= 400) span.setAttribute('error.type', String(status)).setStatus({ code: 'error' });
    span.end();
    const location = wasRecording && isRedirect(status) && readLocation();
    if (location) expectResend(this.parent, urlOf(this.target), location, this.resendCount + 1);
  }

  failed(error: Error, type = errorType(error)): void {
    const { span } = this;
    if (!span.timed) return;
    span.recordException(error).setAttribute('error.type', type);
    span.setStatus({ code: 'error', message: describeException(error).message }).end();
  }

  /** The app gave up on it, which is no error. */
  aborted(): void {
    this.span.setAttribute('spanloom.aborted', true).end();
  }

  end(): void {
    this.span.end();
  }
}

/** Starts a call under the current span; `undefined` if it is not to be traced. */
export function startCall(method: string, findTarget: () => Target): ClientCall | undefined {
  const { span, baggage, foreign } = activeContext();
  return span?.trace.tracer.settings.outgoing && !foreign?.suppressed
    ? new ClientCall(span, baggage, method, findTarget())
    : undefined;
}

/** `node:http` reports an expired `AbortSignal.timeout()` as an abort that the timeout caused. */
const isTimeoutAbort = (error: Error) => (error.cause as Error | undefined)?.name === 'TimeoutError';

/** Whether the app cancelled the call. A timeout is a failure. */
export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'AbortError' && !isTimeoutAbort(error as Error);
}

/** A code such as `ECONNREFUSED` says more than the class, which is mostly `Error`. */
function errorType(error: Error): string {
  if (isTimeoutAbort(error)) return 'TimeoutError';
  const { code } = error as { code?: unknown };
  return typeof code === 'string' ? code : describeException(error).type;
}

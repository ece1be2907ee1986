// The bridge's contract. It shows only as much of core's spans and traces as another API needs.
import type { ForeignContext } from '../context/context.ts';
import type { Baggage } from '../model/baggage.ts';
import type { Scope, SpanContext } from '../model/record.ts';
import type { PropagatedContext } from '../propagation/propagator.ts';
import type { Span, SpanOptions, Tracer } from '../tracer/types.ts';

/** One of core's spans in a trace, recorded or not. Only core makes them. */
export interface CoreSpan extends Span {
  /** The trace that it belongs to. */
  readonly trace: CoreTrace;
  /** Its id, without the cost of `spanContext()`. */
  readonly spanId: string;
  /** Unlike `isRecording()`, it stays true after the end. */
  readonly recorded: boolean;
  /** Whether its end matters: it is recorded, or watchers want its duration. */
  readonly timed: boolean;
  /** If true at its end, it is not sent. */
  discarded: boolean;
  /** Whether it, and all beneath it, hides its values. */
  readonly sensitive: boolean;
}

/** The part of a trace that one tracer makes under one root. */
export interface CoreTrace {
  /** What arrived with a remote parent. */
  readonly baggage: Baggage | undefined;
  /** The span of the HTTP request that it serves, whose secrets it shares. */
  request: CoreSpan | undefined;
  /** After `offerRequestSpan`: what an adapter has made of the offer. */
  readonly handover?: 'offered' | 'adopted' | 'discarded';
  /** The request's span in the trace that replaced this discarded one. */
  readonly successor?: CoreSpan;
}

/** What follows a piece of work through its callbacks and promises. */
export interface BridgeContext {
  /** The current span. */
  readonly span: CoreSpan | undefined;
  /** The current baggage. */
  readonly baggage: Baggage | undefined;
  /** The other API's own state, which may have more members. Core carries it along. */
  readonly foreign?: ForeignContext | undefined;
  /** Marks the tracer's own work, such as an export, which no instrumentation may record. */
  readonly untraced?: boolean | undefined;
}

/** Core's context, spans and propagation. A `tracer` is for work that is in no trace yet; `undefined` is the default one. */
export interface Bridge {
  /** The context of the running code. */
  activeContext(this: void): BridgeContext;
  /** Runs `work`, and all that it starts, in `context`. */
  runInContext<Args extends unknown[], Result>(
    context: BridgeContext,
    work: (...args: Args) => Result,
    ...args: Args
  ): Result;
  /** Makes `context` current for the rest of the running code. Edge runtimes can't. */
  enterContext(context: BridgeContext): void;
  /** Whether this is a span in a trace, from any copy of core. */
  isTracedSpan(value: unknown): value is CoreSpan;
  /** Starts a span in `context`. `method` and `target` are a request's, for the sampler. */
  startSpan(
    tracer: Tracer | undefined,
    context: BridgeContext,
    name: string,
    options: SpanOptions,
    origin: {
      readonly scope: Scope;
      readonly method?: string | undefined;
      readonly target?: string | undefined;
    },
  ): CoreSpan;

  /** Writes the trace headers, unless they are for a `url` that `propagateTo` rules out. */
  inject(
    tracer: Tracer | undefined,
    context: BridgeContext,
    set: (name: string, value: string) => void,
    url?: string,
  ): void;
  /** Reads the trace headers. Names may be in any case, and values buffers or arrays. */
  extract(
    tracer: Tracer | undefined,
    carrier: { get(name: string): unknown; keys(): Iterable<string> },
  ): PropagatedContext;
  /** The names of the headers that `inject` may write. */
  fields(tracer: Tracer | undefined): readonly string[];
  /** A copy of a span context, fit to send; `undefined` if its ids are not valid. */
  validSpanContext(value: unknown): SpanContext | undefined;
  /** One member's value in a `tracestate`. */
  getTraceStateMember(state: string | undefined, key: string): string | undefined;
  /** A `tracestate` with one member set and moved leftmost, or removed. A bad key or value changes nothing. */
  withTraceStateMember(state: string | undefined, key: string, value: string | undefined): string | undefined;

  /** Makes `span` its trace's request span, for an adapter to adopt if the request reaches one. */
  offerRequestSpan(span: CoreSpan, parentSpanId: string | undefined): void;
  /** Tells core that this outgoing `node:http` request has a span already. */
  claimNodeRequest(request: object): void;
  /** Tells core that `claimFetch` may be called from now on. */
  expectFetchClaims(): void;
  /** Takes over the request that undici is announcing. Returns its span, if core began one and wrote its headers. */
  claimFetch(request: { readonly method: string; readonly path: string }): CoreSpan | undefined;

  /** Calls the app's code. What it throws is counted, and warned of once under the name `what`. */
  guard<Result>(tracer: Tracer | undefined, what: string, callback: () => Result): Result | undefined;
}

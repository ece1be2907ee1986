import type { IncomingMessage, ServerResponse } from 'node:http';
import { runInContext } from '../../../context/context.ts';
import type { Exchange } from '../../types.ts';
import { addWebChunk, tapWebRequest } from '../body/web-taps.ts';
import { ServerExchange } from '../exchange.ts';
import { nodeTracing } from '../node.ts';
import type { ServerPolicy } from '../policy.ts';
import { deliverBeforeFreeze, type WaitUntil } from '../wait-until.ts';
import { requestFacts, responseFacts } from './facts.ts';
import { relay, type Source } from './relay.ts';
import { bodyOf, isCopyable, isHeldWhole, withBody } from './response-body.ts';

/** What a host or a framework knows beyond the Request. */
export interface FetchHost<Subject> {
  /** The handler's second argument. If it holds Node's `incoming` and `outgoing`, they tell what was sent. */
  readonly env?: unknown;
  /** Is handed the delivery of the request's spans. */
  readonly waitUntil?: WaitUntil | undefined;
  /** What a parser has already made of the body, if one has run. */
  readonly parsedBody?: unknown;
  /** A last chance to set the route. */
  readonly beforeEnd?: ((exchange: Exchange, subject: Subject) => void) | undefined;
}

/** Traces the requests of a framework that is built on web Requests and Responses. */
export interface FetchTracing<Subject> {
  /**
   * Runs `handle` in a request's span, and gives the Response to send in place of the one that it returns.
   * `subject` is what the user's hooks get as the request.
   * On a request that is traced already, only `sensitive` and `captureBody` apply.
   */
  trace<Result extends Response | undefined>(
    request: Request,
    subject: Subject,
    handle: (exchange: Exchange) => Result | Promise<Result>,
    host?: FetchHost<Subject>,
  ): Promise<Response | Extract<Result, undefined>>;
}

const PASSAGE = Symbol.for('spanloom.passage');

type Policy<Subject> = ServerPolicy<Subject, Response | undefined>;
type WebExchange<Subject> = ServerExchange<Subject, Response | undefined>;
type Marked<Subject> = { [PASSAGE]?: Passage<Subject> };

export function webTracing<Subject extends object>(policy: Policy<Subject>): FetchTracing<Subject> {
  const node = nodeTracing(policy);
  return {
    async trace<Result extends Response | undefined>(
      request: Request & Marked<Subject>,
      subject: Subject & Marked<Subject>,
      handle: (exchange: Exchange) => Result | Promise<Result>,
      host: FetchHost<Subject> = {},
    ) {
      // A Request whose handler has returned is being served anew.
      const marked = subject[PASSAGE] ?? request[PASSAGE];
      const outer = marked?.isHandling ? marked : undefined;
      const sockets = nodeObjectsOf(host.env);
      const exchange = (
        sockets
          ? node.begin(sockets.incoming, sockets.outgoing, subject, undefined, beforeNodeEnd, host.parsedBody)
          : (outer?.exchange ?? new ServerExchange(policy, requestFacts(request), subject))
      ) as WebExchange<Subject>;
      const passage = outer ?? new Passage(exchange, request, sockets !== undefined);
      mark(subject, passage);
      mark(request, passage);
      const { beforeEnd, waitUntil } = host;
      // V8 puts a function literal that is assigned to a property in old space, where it holds the whole request.
      if (beforeEnd) passage.beforeEnd ??= beforeEnd.bind(undefined, exchange, subject);
      if (waitUntil) deliverBeforeFreeze(exchange.span, waitUntil);
      if (!sockets) {
        if (outer) exchange.applySensitive(policy, subject);
        passage.captureBodies(request, policy.bodyBytes, host.parsedBody);
      }
      type Answer = Response | Extract<Result, undefined>;
      if (outer) return handle(exchange) as Answer | Promise<Answer>;
      try {
        const response = await runInContext(exchange.context, handle, exchange);
        passage.isHandling = false;
        if (passage.leavesToNode(response)) return response as Answer;
        return (await exchange.run(() => passage.respond(response))) as Answer;
      } catch (error) {
        passage.isHandling = false;
        exchange.recordError(error);
        passage.end(false);
        throw error;
      }
    },
  };
}

function mark<Subject>(object: Marked<Subject>, passage: Passage<Subject>): void {
  try {
    // `Reflect.set` would not throw, but it is many times slower.
    object[PASSAGE] = passage;
  } catch {
    // A frozen object goes unmarked.
  }
}

function beforeNodeEnd<Subject>(_exchange: Exchange, subject: Subject): void {
  (subject as Marked<Subject>)[PASSAGE]?.beforeEnd?.();
}

/** @hono/node-server passes these along. An upgrade request has no `outgoing`. */
function nodeObjectsOf(env: unknown) {
  const objects = env as { incoming: IncomingMessage; outgoing: ServerResponse } | undefined;
  return typeof objects?.outgoing?.writeHead === 'function' && objects.incoming?.headers
    ? objects
    : undefined;
}

/** One web Request's way through its handler and out. */
class Passage<Subject> {
  readonly exchange: WebExchange<Subject>;
  isHandling = true;
  beforeEnd: (() => void) | undefined;
  /** If so, Node's response ends the span, carries the trace id and gives up the bodies. */
  private readonly isOnNode: boolean;
  private readonly method: string;
  private readonly signal: AbortSignal | undefined;
  private responseBytes = 0;

  constructor(exchange: WebExchange<Subject>, request: Request, isOnNode: boolean) {
    this.exchange = exchange;
    this.isOnNode = isOnNode;
    this.method = request.method;
    this.signal = !isOnNode && exchange.observed ? request.signal : undefined;
    this.signal?.addEventListener('abort', this);
  }

  /** The client has left. */
  handleEvent(): void {
    this.end(true);
  }

  captureBodies(request: Request, bytes: Policy<Subject>['bodyBytes'], parsed: unknown): void {
    const { exchange } = this;
    this.responseBytes ||= bytes.response;
    if (bytes.request === 0 || !(request.bodyUsed || request.body)) return;
    const capture = exchange.captureBody('request', bytes.request);
    if (capture) tapWebRequest(request, capture.sample, parsed, () => exchange.requestBodyEnded());
  }

  /** Whether Node sends `response` whole and ends the span, so that `respond` would have nothing to do. */
  leavesToNode(response: Response | undefined): boolean {
    if (!this.isOnNode || typeof response?.status !== 'number' || !isHeldWhole(response)) return false;
    this.exchange.answer = response;
    return true;
  }

  /** Gives what to send for `response`, and sees to the end of the span. */
  async respond(response: Response | undefined): Promise<Response | undefined> {
    const { exchange } = this;
    // Some hosts take no Response for a connection that was upgraded.
    if (typeof response?.status !== 'number') {
      this.end(false);
      return response;
    }
    exchange.answer = response;
    // Nobody need read the answer to HEAD, so its end can't be waited for.
    const body = this.method === 'HEAD' ? undefined : await bodyOf(response);
    if (body?.kind === 'stream') return this.withTraceId(withBody(response, this.follow(body.source)));
    const sent = this.withTraceId(body?.kind === 'whole' ? withBody(response, body.content) : response);
    const sample = body?.content ? this.responseSample() : undefined;
    if (sample) {
      addWebChunk(sample, body?.content);
      sample.complete = true;
    }
    this.end(false);
    return sent;
  }

  end(aborted: boolean): void {
    const { exchange, beforeEnd, signal } = this;
    if (this.isOnNode || !exchange.observed) return;
    signal?.removeEventListener('abort', this);
    if (beforeEnd) exchange.span.trace.tracer.guard('Finding the route', beforeEnd);
    exchange.end(responseFacts(exchange.answer, aborted || signal?.aborted === true), exchange.answer);
  }

  private responseSample() {
    return this.exchange.captureBody('response', this.responseBytes)?.sample;
  }

  /** Even an unsampled request's stream is pulled in its context, or its spans would start traces of their own. */
  private follow(source: Source): ReadableStream<Uint8Array> {
    const { exchange } = this;
    const sample = this.responseSample();
    return relay(
      {
        read: () => exchange.run(() => source.read()),
        cancel: (reason) => exchange.run(() => source.cancel(reason)),
      },
      {
        chunk: (chunk) => sample && addWebChunk(sample, chunk),
        ended: () => {
          if (sample) sample.complete = true;
          this.end(false);
        },
        failed: (error) => {
          exchange.recordError(error);
          this.end(true);
        },
        cancelled: () => this.end(true),
      },
    );
  }

  private withTraceId(response: Response): Response {
    const { exchange } = this;
    const name = this.isOnNode ? undefined : exchange.traceIdHeader;
    if (!name || !isCopyable(response)) return response;
    let sent = response;
    try {
      sent.headers.set(name, exchange.span.trace.traceId);
    } catch {
      // The headers of a redirect or a fetched Response can't be changed.
      sent = withBody(response, response.body);
      sent.headers.set(name, exchange.span.trace.traceId);
    }
    exchange.answer = sent;
    return sent;
  }
}

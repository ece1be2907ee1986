// OpenTelemetry's HTTP instrumentations trace what core traces too. Each call keeps one span and one header.
import type * as otel from '@opentelemetry/api';
import type { Scope, SpanOptions, Tracer } from '@spanloom/core';
import { type BridgeContext, bridge, type CoreSpan, type CoreTrace } from '@spanloom/core/bridge';
import type { SpanRequest } from './options.ts';
import { BridgeSpan } from './span.ts';

const HTTP = '@opentelemetry/instrumentation-http';
const UNDICI = '@opentelemetry/instrumentation-undici';

export function noteScope({ name }: Scope): void {
  if (name === UNDICI) bridge.expectFetchClaims();
}

/** The instrumentation's hold on a request's span. Once an adapter has adopted it, that names and ends it. */
class RequestSpan extends BridgeSpan {
  readonly #trace: CoreTrace;

  constructor(span: CoreSpan) {
    super(span, { span });
    this.#trace = span.trace;
  }

  get #adopted(): boolean {
    return this.#trace.handover === 'adopted';
  }

  override setAttributes(attributes: otel.Attributes): this {
    if (!this.#adopted) return super.setAttributes(attributes);
    // Its status code is 200 even when the client left before one was sent.
    return super.setAttributes({
      ...attributes,
      'http.route': undefined,
      'http.response.status_code': undefined,
    });
  }

  override setStatus(status: otel.SpanStatus): this {
    return this.#adopted ? this : super.setStatus(status);
  }

  override updateName(name: string): this {
    return this.#adopted ? this : super.updateName(name);
  }

  override end(time?: otel.TimeInput): void {
    if (!this.#adopted) super.end(time);
  }
}

/** Reads an attribute by its present name, or by the one that older instrumentations use. */
function textOf({ attributes }: SpanOptions, key: string, olderKey = key): string {
  return String(attributes?.[key] ?? attributes?.[olderKey] ?? '');
}

/** The span for an HTTP instrumentation's request or call; `undefined` for any other. */
export function startHttpSpan(
  tracer: Tracer | undefined,
  context: BridgeContext,
  { scope, name, options, parent }: SpanRequest,
): BridgeSpan | undefined {
  if (scope.name !== HTTP && scope.name !== UNDICI) return undefined;
  const method = textOf(options, 'http.request.method', 'http.method');

  if (options.kind === 'server' && !parent) {
    const query = textOf(options, 'url.query');
    const target = textOf(options, 'url.path', 'http.target') + (query && `?${query}`);
    const spanContext = context.foreign?.parent?.spanContext;
    const from = { spanContext, baggage: context.baggage };
    const span = bridge.startSpan(
      tracer,
      context,
      name,
      { ...options, parent: from },
      { scope, method, target },
    );
    bridge.offerRequestSpan(span, spanContext?.spanId);
    return new RequestSpan(span);
  }
  if (options.kind !== 'client') return undefined;

  const isNodeRequest = scope.name === HTTP;
  const begun = isNodeRequest
    ? undefined
    : bridge.claimFetch({
        method: textOf(options, 'http.request.method_original', 'http.request.method'),
        path: textOf(options, 'url.path'),
      });
  const span =
    begun?.setAttributes(options.attributes ?? {}) ??
    bridge.startSpan(tracer, context, name, options, { scope });
  const url = textOf(options, 'url.full', 'http.url');
  return new BridgeSpan(span, { span, call: { url, isNodeRequest, hasHeaders: begun !== undefined } });
}

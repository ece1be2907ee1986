import type * as otel from '@opentelemetry/api';
import type { Span, SpanContext } from '@spanloom/core';
import { shared, sideTable } from '@spanloom/core/adapter';
import type { CoreSpan } from '@spanloom/core/bridge';
import { isTime, toCoreException, toCoreLink, toCoreTime, toOtelSpanContext } from './convert.ts';

/** What a span of the bridge means to core. */
export interface Backing {
  /** The span that is current while it is active. */
  readonly span?: CoreSpan | undefined;
  /** Without one, the parent of its children. */
  readonly remote?: SpanContext | undefined;
  /** Set on the span of an instrumented HTTP call. */
  readonly call?: { readonly url: string; readonly isNodeRequest: boolean; readonly hasHeaders: boolean };
}

const BACKING = Symbol.for('spanloom.otel.backing');
const NO_TRACE: SpanContext = { traceId: '0'.repeat(32), spanId: '0'.repeat(16), traceFlags: 0 };

/** Lets `trace.setSpanContext(context, span.spanContext())` lead back to the span. */
const backingByContext = shared('otel span contexts', () => sideTable<otel.SpanContext, Backing>());

/** Works on any span: the bridge's, from this copy or another, or the API's own wrapper of a span context. */
export function backingOf(span: otel.Span | undefined): Backing | undefined {
  return span && ((span as Partial<BridgeSpan>)[BACKING] ?? backingByContext.get(span.spanContext?.()));
}

/** A span as OpenTelemetry's API has it. Never shared or frozen: Next.js overwrites its methods. */
export class BridgeSpan implements otel.Span {
  readonly [BACKING]: Backing;
  /** Gets the calls. With none, the span records nothing. */
  readonly #target: Span | undefined;
  #context: otel.SpanContext | undefined;

  constructor(target: Span | undefined, backing: Backing) {
    this.#target = target;
    this[BACKING] = backing;
  }

  spanContext(): otel.SpanContext {
    if (!this.#context) {
      const backing = this[BACKING];
      this.#context = toOtelSpanContext(backing.span?.spanContext() ?? backing.remote ?? NO_TRACE);
      backingByContext.set(this.#context, backing);
    }
    return this.#context;
  }

  setAttribute(key: string, value: otel.AttributeValue | undefined): this {
    this.#target?.setAttribute(key, value);
    return this;
  }

  setAttributes(attributes: otel.Attributes): this {
    this.#target?.setAttributes(attributes);
    return this;
  }

  addEvent(name: string, attributesOrTime?: otel.Attributes | otel.TimeInput, time?: otel.TimeInput): this {
    if (isTime(attributesOrTime))
      this.#target?.addEvent(name, undefined, toCoreTime(time ?? attributesOrTime));
    else this.#target?.addEvent(name, attributesOrTime, toCoreTime(time));
    return this;
  }

  addLink(link: otel.Link): this {
    this.#target?.addLink(toCoreLink(link));
    return this;
  }

  addLinks(links: otel.Link[]): this {
    if (Array.isArray(links)) for (const link of links) this.addLink(link);
    return this;
  }

  setStatus(status: otel.SpanStatus): this {
    this.#target?.setStatus(status);
    return this;
  }

  updateName(name: string): this {
    this.#target?.updateName(name);
    return this;
  }

  recordException(exception: otel.Exception, time?: otel.TimeInput): void {
    this.#target?.recordException(toCoreException(exception), toCoreTime(time));
  }

  isRecording(): boolean {
    return this.#target?.isRecording() ?? false;
  }

  end(time?: otel.TimeInput): void {
    this.#target?.end(toCoreTime(time));
  }

  /** A span that is logged by mistake shows its ids alone. */
  [Symbol.for('nodejs.util.inspect.custom')](): otel.SpanContext {
    return this.spanContext();
  }
}

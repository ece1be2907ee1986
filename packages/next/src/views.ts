// What Next gets in place of its spans. Next writes in older conventions and with whole URLs, so little passes.
import type { AttributesInput, Link, Span, TimeInput } from '@spanloom/core';
import { isControlFlow } from '@spanloom/core/adapter';
import { noteRoute, type Served } from './requests.ts';

type Status = Parameters<Span['setStatus']>[0];

abstract class View implements Span {
  /** The bridge makes this the current span. */
  readonly wrapped: Span;

  constructor(span: Span) {
    this.wrapped = span;
  }

  abstract setAttribute(key: string, value: unknown): this;
  abstract recordException(error: unknown, time?: TimeInput): this;
  abstract setStatus(status: Status): this;
  abstract end(time?: TimeInput): void;

  setAttributes(attributes: AttributesInput): this {
    for (const key in attributes) this.setAttribute(key, attributes[key]);
    return this;
  }
  addEvent(name: string, attributes?: AttributesInput, time?: TimeInput): this {
    this.wrapped.addEvent(name, attributes, time);
    return this;
  }
  addLink(link: Link): this {
    this.wrapped.addLink(link);
    return this;
  }
  updateName(): this {
    return this;
  }
  isRecording(): boolean {
    return this.wrapped.isRecording();
  }
  spanContext() {
    return this.wrapped.spanContext();
  }
  [Symbol.dispose](): void {
    this.end();
  }
}

/** One of Next's passes through a request. */
export class RequestView extends View {
  private readonly request: Served;
  private readonly endsRequest: boolean;
  private status: number | undefined;

  constructor(request: Served, endsRequest: boolean) {
    super(request.exchange.span);
    this.request = request;
    this.endsRequest = endsRequest;
  }

  setAttribute(key: string, value: unknown): this {
    if (key === 'next.route') noteRoute(this.request, value);
    else if (key === 'http.status_code') this.status = Number(value);
    else if (key === 'next.rsc') {
      if (value) this.wrapped.setAttribute(key, true);
    } else if (!isNextsOwn(key)) this.wrapped.setAttribute(key, value);
    return this;
  }
  recordException(error: unknown): this {
    if (!isControlFlow(error)) this.request.exchange.recordError(error);
    return this;
  }
  /** The response decides. */
  setStatus(): this {
    return this;
  }
  end(): void {
    if (this.endsRequest) this.request.end?.(this.status);
  }
}

/** A step within a request, such as a render. */
export class StepView extends View {
  private steered = false;

  setAttribute(key: string, value: unknown): this {
    if (key === 'error.type' ? !this.steered : !isNextsOwn(key)) this.wrapped.setAttribute(key, value);
    return this;
  }
  recordException(error: unknown, time?: TimeInput): this {
    this.steered = isControlFlow(error);
    if (!this.steered) this.wrapped.recordException(error, time);
    return this;
  }
  setStatus(status: Status): this {
    if (!this.steered) this.wrapped.setStatus(status);
    return this;
  }
  end(time?: TimeInput): void {
    this.wrapped.end(time);
  }
}

const NEXTS_OWN = new Set([
  'error.type',
  'http.method',
  'http.route',
  'http.status_code',
  'http.target',
  'http.url',
  'next.bubble',
  'next.span_category',
  'next.span_name',
]);

/** Whether the request's span says the same, in the stable conventions. */
export function isNextsOwn(key: string): boolean {
  return NEXTS_OWN.has(key);
}

import { INVALID_SPAN_ID, INVALID_TRACE_ID } from '../model/ids.ts';
import type { SpanContext } from '../model/record.ts';
import type { LocalTrace, TracedSpan } from './local-trace.ts';
import type { Span } from './types.ts';

/** Node 20 has this symbol under its registered name, which is also what compilers look for. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

class SilentSpan implements Span {
  setAttribute(_key: string, _value: unknown): this {
    return this;
  }
  setAttributes(): this {
    return this;
  }
  addEvent(): this {
    return this;
  }
  addLink(): this {
    return this;
  }
  recordException(): this {
    return this;
  }
  setStatus(): this {
    return this;
  }
  updateName(): this {
    return this;
  }
  isRecording(): boolean {
    return false;
  }
  spanContext(): SpanContext {
    return { traceId: INVALID_TRACE_ID, spanId: INVALID_SPAN_ID, traceFlags: 0 };
  }
  end(): void {}
  [DISPOSE](): void {}
}

/** The current span where there is no trace. */
export const NO_SPAN: Span = new SilentSpan();

/** Carries an unrecorded trace's context. It stands in for all its own descendants, which so cost nothing. */
export class UnrecordedSpan extends SilentSpan implements TracedSpan {
  readonly trace: LocalTrace;
  readonly spanId: string;
  readonly recorded = false;
  readonly timed: boolean = false;
  sensitive = false;
  discarded = false;
  /** The one attribute that is kept: request listeners report it whatever the sampling. */
  route: unknown;

  constructor(trace: LocalTrace, spanId: string) {
    super();
    this.trace = trace;
    this.spanId = spanId;
  }

  override setAttribute(key: string, value: unknown): this {
    if (key === 'http.route') this.route = value;
    return this;
  }

  override spanContext(): SpanContext {
    const { traceId, traceFlags, traceState } = this.trace;
    return { traceId, spanId: this.spanId, traceFlags, traceState };
  }
}

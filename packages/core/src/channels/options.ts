import { type Checks, is } from '../config/check.ts';
import type { SpanKind } from '../model/record.ts';
import { isTracer } from '../tracer/tracer.ts';
import type { AttributesInput, Span, Tracer } from '../tracer/types.ts';

/** Options of `traceChannel`. `Message` is the object that the library publishes for each operation. */
export interface ChannelOptions<Message extends object = Record<string, unknown>> {
  /** The span's name. A function may return `undefined` for no span. Default: the channel's name. */
  name?: string | ((message: Message) => string | undefined) | undefined;
  /** Default: `internal`. */
  kind?: SpanKind | undefined;
  /** What to record at the start. Default: nothing of the message. */
  attributes?: ((message: Message) => AttributesInput | undefined) | undefined;
  /** Records a failure in place of the default: an `exception` event, `error.type` and the status. */
  onError?: ((span: Span, error: unknown, message: Message) => void) | undefined;
  /** Called just before a span that is recorded, or timed for metrics, ends, when the message has its `result` or `error`. */
  onEnd?: ((span: Span, message: Message) => void) | undefined;
  /** Records only inside a trace. Default: `false`. */
  requireParent?: boolean | undefined;
  /** Default: the tracer of the current span, or outside a trace the default tracer. */
  tracer?: Tracer | undefined;
}

export const channelChecks: Checks<ChannelOptions> = {
  name: is.either(is.text, is.function),
  kind: is.oneOf(['internal', 'server', 'client', 'producer', 'consumer']),
  attributes: is.function,
  onError: is.function,
  onEnd: is.function,
  requireParent: is.boolean,
  tracer: isTracer,
};

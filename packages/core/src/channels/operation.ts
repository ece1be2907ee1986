import { activeContext, type Context } from '../context/context.ts';
import { defaultTracer } from '../setup/registry.ts';
import { contextFor } from '../tracer/active.ts';
import { failSpan } from '../tracer/follow.ts';
import type { TracedSpan } from '../tracer/local-trace.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type { ChannelOptions } from './options.ts';

export type Message = Record<string, unknown>;

const NO_RESULT = Symbol('no result');
const resultOf = (message: Message) => ('result' in message ? message.result : NO_RESULT);
/** Open and recorded, or unsampled and timed for a watcher. */
const isWanted = (span: TracedSpan) => (span.recorded ? span.isRecording() : span.timed);

/** One call that a library published, and its span if it has one. */
export class Operation {
  readonly caller: Context = activeContext();
  /** The context of the traced function. */
  readonly inner: Context;
  /** Whether the traced function has returned or thrown. Its promise or callback may still be pending. */
  returned = false;
  finished = false;
  failed = false;
  /** Whether it was over by the time its function returned, with no promise or callback. */
  synchronous = false;
  private readonly span: TracedSpan | undefined;
  private readonly channel: string;
  private readonly options: ChannelOptions;
  private readonly message: Message;
  private readonly earlierResult: unknown;

  constructor(channel: string, options: ChannelOptions, message: Message) {
    this.channel = channel;
    this.options = options;
    this.message = message;
    this.earlierResult = resultOf(message);
    this.span = this.startSpan();
    this.inner = this.span ? contextFor(this.span, this.caller) : this.caller;
  }

  get hasNewResult(): boolean {
    return !Object.is(resultOf(this.message), this.earlierResult);
  }

  fail(): void {
    const { span, message } = this;
    if (this.failed || this.finished) return;
    this.failed = true;
    if (!span || !isWanted(span)) return;
    const { onError } = this.options;
    if (onError) this.guard(span.trace.tracer, 'onError', () => onError(span, message.error, message));
    else failSpan(span, message.error);
  }

  finish(): void {
    const { span, message } = this;
    this.finished = true;
    if (!span || !isWanted(span)) return;
    const { onEnd } = this.options;
    if (onEnd) this.guard(span.trace.tracer, 'onEnd', () => onEnd(span, message));
    span.end();
  }

  private startSpan(): TracedSpan | undefined {
    const { options, message, channel } = this;
    const { name = channel, kind, attributes } = options;
    const { span: parent, foreign, untraced } = this.caller;
    if (untraced || foreign?.suppressed) return undefined;
    if (options.requireParent && !parent && !foreign?.parent?.spanContext) return undefined;
    const tracer = (options.tracer as TracerCore | undefined) ?? parent?.trace.tracer ?? defaultTracer();
    const isUnsampled = parent?.trace.tracer === tracer && !parent.recorded;
    if (isUnsampled && !tracer.isTimed(parent.trace)) return undefined;
    // A name function that throws leaves the channel's name: only `undefined` asks for no span.
    let chosen: string | undefined = typeof name === 'string' ? name : channel;
    if (typeof name === 'function') this.guard(tracer, 'name', () => (chosen = name(message)));
    if (chosen === undefined) return undefined;
    return tracer.startSpan(chosen, {
      kind,
      attributes:
        attributes && !isUnsampled ? this.guard(tracer, 'attributes', () => attributes(message)) : undefined,
    });
  }

  private guard<Result>(tracer: TracerCore, option: string, callback: () => Result): Result | undefined {
    return tracer.guard(`${option}() of the channel "${this.channel}"`, callback);
  }
}

import { checkArgument, checkOptions, is } from '../config/check.ts';
import { activeContext, type Context, runInContext } from '../context/context.ts';
import type { Handover, Signal } from '../emitters/emitter.ts';
import { describeException } from '../model/exception.ts';
import type { SpanKind, SpanRecord } from '../model/record.ts';
import { type Carrier, readerOf, writerOf } from '../propagation/carrier.ts';
import type { HeaderReader, PropagatedContext } from '../propagation/propagator.ts';
import { log } from '../runtime/log.ts';
import { type SamplingOptions, samplingChecks } from '../sampling/options.ts';
import { contextFor, currentSpan } from './active.ts';
import { NOTHING_PROPAGATED, outgoingContext, type RootStart, type SpanOrigin } from './boundary.ts';
import type { Companion, SpanWatcher } from './companions.ts';
import { Flusher, timeoutFrom } from './flusher.ts';
import { runToEnd } from './follow.ts';
import { Listeners } from './listeners.ts';
import type { LocalTrace, TracedSpan } from './local-trace.ts';
import { OpenSpans } from './open-spans.ts';
import { Pipeline, sumOf } from './pipeline.ts';
import { nameFrom, type RecordingSpan } from './recording-span.ts';
import { createRoot, recordAlways } from './roots.ts';
import type { Settings } from './settings.ts';
import type { UnrecordedSpan } from './silent-span.ts';
import { isSpanListener, SpanListeners } from './span-listeners.ts';
import { startSpanIn } from './start.ts';
import type {
  FlushOptions,
  FlushResult,
  RequestListener,
  Span,
  SpanListener,
  SpanOptions,
  Stats,
  Tracer,
} from './types.ts';

const NO_OPTIONS: SpanOptions = {};

const newCounters = () => ({
  spansStarted: 0,
  spansSampledOut: 0,
  spansUnfinished: 0,
  invalidHeaders: 0,
  callbackErrors: 0,
});

/** What a tracer needs from whoever made it. */
export interface TracerOwner {
  /** The settings for a tracer that is used before it is configured. */
  defaults(tracer: TracerCore): Settings;
  started(tracer: TracerCore, sampling: string): void;
  stopped(tracer: TracerCore): void;
}

/** The tracer. Its members beyond `Tracer` are for core's other parts, in this copy or another. */
export class TracerCore implements Tracer {
  readonly requestListeners = new Listeners<RequestListener>();
  readonly watchers = new Listeners<SpanWatcher>();
  readonly companions = new Listeners<Companion>();
  private readonly spanListeners = new SpanListeners(this);
  private readonly openSpans = new OpenSpans(() => this.counters.spansUnfinished++);
  private readonly owner: TracerOwner;
  private readonly flusher = new Flusher(this);
  counters = newCounters();
  configured: Settings | undefined;
  /** Whether an instrumentation has ever begun a request's span. Until then none is looked for. */
  hasHandovers = false;

  constructor(owner: TracerOwner) {
    this.owner = owner;
  }

  get settings(): Settings {
    return this.configured ?? this.configure(this.owner.defaults(this));
  }

  /** The pipeline, for work that must configure the tracer if nothing has yet. */
  get started(): Pipeline {
    if (!this.flusher.pipeline) this.configure(this.owner.defaults(this));
    return this.flusher.pipeline as Pipeline;
  }

  configure(settings: Settings): Settings {
    const pipeline = new Pipeline(settings, this);
    const previous = this.flusher.pipeline;
    previous?.drain();
    this.configured = settings;
    this.counters = newCounters();
    this.openSpans.setLimits(settings.limits);
    this.flusher.pipeline = pipeline;
    this.owner.started(this, pipeline.sampling.description);
    if (previous) void this.flusher.retire(previous);
    return settings;
  }

  span<Result>(name: string, work: (span: Span) => Result): Result;
  span<Result>(name: string, options: SpanOptions, work: (span: Span) => Result): Result;
  span<Result>(
    name: string,
    second: SpanOptions | ((span: Span) => Result),
    third?: (span: Span) => Result,
  ): Result {
    const work = typeof second === 'function' ? second : third;
    if (typeof work !== 'function') {
      log.warnOnce('span() was given no function to run. For a span that you end yourself, use startSpan().');
      return undefined as Result;
    }
    const outer = activeContext();
    const span = this.startIn(outer, name, typeof second === 'function' ? NO_OPTIONS : second);
    if (span === outer.span) return work(span);
    const context = contextFor(span, outer);
    return span.timed ? runToEnd(span, context, work) : runInContext(context, work, span);
  }

  startSpan(name: string, options?: SpanOptions): TracedSpan {
    return this.startIn(activeContext(), name, options);
  }

  currentSpan(): Span {
    return currentSpan();
  }

  inject(): Record<string, string>;
  inject<Target extends Carrier>(carrier: Target): Target;
  inject(carrier: Carrier = {}): Carrier {
    try {
      this.settings.propagator.inject(outgoingContext(activeContext()), writerOf(carrier));
    } catch {
      log.warnOnce(
        'inject() could not write to its carrier: pass an object, a Headers or a Map that can change.',
      );
    }
    return carrier;
  }

  extract(carrier: Carrier | null | undefined): PropagatedContext {
    try {
      return carrier ? this.extractFrom(readerOf(carrier)) : NOTHING_PROPAGATED;
    } catch {
      this.counters.invalidHeaders++;
      return NOTHING_PROPAGATED;
    }
  }

  addSpanListener(listener: SpanListener): () => void {
    checkArgument('addSpanListener', 'listener', listener, isSpanListener);
    return this.spanListeners.add(listener);
  }

  addRequestListener(listener: RequestListener): () => void {
    checkArgument('addRequestListener', 'listener', listener, is.function);
    return this.requestListeners.add(listener);
  }

  setSampling(options: SamplingOptions): void {
    checkOptions('setSampling', options, samplingChecks);
    this.started.sampling.replace(options ?? {});
  }

  async flush(options?: FlushOptions): Promise<FlushResult> {
    await this.flusher.flush(timeoutFrom(options));
    return this.totals();
  }

  async shutdown(options?: FlushOptions): Promise<FlushResult> {
    const { pipeline } = this.flusher;
    this.endOpenSpans();
    await this.flusher.shutdown(timeoutFrom(options));
    // An `init()` during the wait has started it again.
    if (this.flusher.pipeline === pipeline) this.owner.stopped(this);
    return this.totals();
  }

  stats(): Stats {
    return {
      ...this.counters,
      spansOpen: this.openSpans.size,
      sampling: this.flusher.pipeline?.sampling.stats() ?? {
        rules: [],
        bufferedSpans: 0,
        bufferedBytes: 0,
        earlyDecisions: 0,
      },
      ...sumOf(this.flusher.pipeline?.emitterStats() ?? []),
    };
  }

  extractFrom(headers: HeaderReader): PropagatedContext {
    const found = this.settings.propagator.extract(headers);
    if (found?.invalid) this.counters.invalidHeaders++;
    return found ?? NOTHING_PROPAGATED;
  }

  /**
   * Makes the first span of a local trace, and the sampling decision with it. A recorded span is returned
   * unopened, for the caller to fill in and pass to `open`.
   */
  createRoot(root: RootStart, from: PropagatedContext, ignored = false): RecordingSpan | UnrecordedSpan {
    return createRoot(this, root, from, ignored);
  }

  open(span: RecordingSpan, baggage = span.trace.baggage): void {
    if (baggage) {
      for (const key of this.settings.baggageAttributes) {
        if (!Object.hasOwn(span.attributes.values, key)) span.attributes.set(key, baggage.get(key)?.value);
      }
    }
    span.trace.openSpans++;
    // An adopted span is open already.
    const moment = span.open ? 'update' : 'open';
    if (!span.open) this.openSpans.add(span);
    this.notify(moment, span);
  }

  close(span: RecordingSpan): void {
    this.openSpans.remove(span);
    if (span.discarded || span.trace.handover === 'discarded') this.counters.spansSampledOut++;
    else {
      const record = span.toRecord();
      if (this.watchers.all.length > 0 && span !== span.trace.request) {
        const { name, kind, startTime, endTime, status } = record;
        this.tellEnded(name, kind, endTime - startTime, status.code === 'error', span);
      }
      this.started.sampling.finish(record, span.trace);
    }
    this.notify('close', span);
    span.trace.openSpans--;
    span.trace.onSpanEnd?.();
  }

  tellEnded(name: string, kind: SpanKind, durationMs: number, failed: boolean, span: Span): void {
    for (const watcher of this.watchers.all) {
      try {
        watcher.ended?.(name, kind, durationMs, failed, span);
      } catch (error) {
        this.callbackFailed('A span watcher', error);
      }
    }
  }

  tellKept(record: SpanRecord): void {
    for (const watcher of this.watchers.all) this.guard('A span watcher', () => watcher.kept?.(record));
  }

  /** Hands a redacted record to each emitter that takes its signal, and returns how many did. */
  send(signal: Signal, deliver: Handover): number {
    return this.started.send(signal, deliver);
  }

  notify(moment: keyof SpanListener, span: RecordingSpan): void {
    if (this.spanListeners.all.length > 0) this.spanListeners.announce(moment, span);
  }

  /** Calls the app's own code. What it throws, or rejects with, is counted and goes no further. */
  guard<Result>(what: string, callback: () => Result): Result | undefined {
    try {
      const result = callback();
      if (result instanceof Promise) result.catch((error) => this.callbackFailed(what, error));
      return result;
    } catch (error) {
      this.callbackFailed(what, error);
      return undefined;
    }
  }

  sampledOut(count: number): void {
    this.counters.spansSampledOut += count;
  }

  callbackFailed(what: string, error: unknown): void {
    this.counters.callbackErrors++;
    const message = this.settings.gate.text(describeException(error).message);
    log.warnOnce(`${what} threw`, `${what} threw, and tracing went on without it: ${message}`);
  }

  hasPending(): boolean {
    return this.flusher.hasPending();
  }

  /** For a process with nothing left to do, in which no open span can end any more. */
  endOpenSpans(): void {
    this.openSpans.endAll();
    this.flusher.pipeline?.drain();
  }

  /** Writes what can be written without the event loop. */
  flushSync(): void {
    this.endOpenSpans();
    this.flusher.flushSync();
  }

  /** The last thing that a process does: whatever can't be written now is lost, and reported. */
  closeSync(): void {
    this.flushSync();
    this.flusher.closeSync();
  }

  /** Sends a span about the process itself, at once and whatever the sampling. */
  recordAlways(name: string, during: TracedSpan | undefined, describe: (span: Span) => void): void {
    recordAlways(this, name, during, describe);
  }

  startIn(context: Context, name: string, options: SpanOptions | undefined, origin?: SpanOrigin): TracedSpan {
    try {
      return startSpanIn(this, context, nameFrom(name), options ?? NO_OPTIONS, origin);
    } catch {
      log.warnOnce("A span's options could not be read, so it started without them.");
      return startSpanIn(this, context, nameFrom(name), NO_OPTIONS, origin);
    }
  }

  isTimed(trace: LocalTrace): boolean {
    return this.watchers.all.length > 0 && !trace.ignored;
  }

  private totals(): FlushResult {
    const { delivered, dropped, pending } = this.stats();
    return { delivered, dropped, pending };
  }
}

/** The check for a `tracer` option. */
export const isTracer = is.withMethods('a tracer from createTracer() or init()', 'startSpan', 'createRoot');

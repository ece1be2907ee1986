import { checkArgument, checkOptions, is } from '../config/check.ts';
import { activeContext, type Context, runInContext, untraced } from '../context/context.ts';
import type { Handover, Signal } from '../emitters/emitter.ts';
import { epochMillis } from '../model/clock.ts';
import { copyOf } from '../model/copy.ts';
import { describeException } from '../model/exception.ts';
import { INVALID_SPAN_ID, INVALID_TRACE_ID, newSpanId, newTraceId } from '../model/ids.ts';
import { RANDOM_FLAG, SAMPLED_FLAG, type SpanKind, type SpanRecord } from '../model/record.ts';
import { type Carrier, readerOf, writerOf } from '../propagation/carrier.ts';
import type { HeaderReader, PropagatedContext } from '../propagation/propagator.ts';
import { log } from '../runtime/log.ts';
import { type SamplingOptions, samplingChecks } from '../sampling/options.ts';
import { baggageFor, contextFor, currentSpan } from './active.ts';
import {
  eagerAttributes,
  NOTHING_PROPAGATED,
  outgoingContext,
  propagatedFrom,
  type RootStart,
  type SpanOrigin,
} from './boundary.ts';
import type { Companion, SpanWatcher } from './companions.ts';
import { runToEnd } from './follow.ts';
import { beganFrom, offeredTrace } from './handover.ts';
import { Listeners } from './listeners.ts';
import { isTracedSpan, type LocalTrace, newLocalTrace, type TracedSpan } from './local-trace.ts';
import { OpenSpans } from './open-spans.ts';
import { otherWrites } from './other-writes.ts';
import { Pipeline, sumOf } from './pipeline.ts';
import { kindFrom, nameFrom, RecordingSpan } from './recording-span.ts';
import type { Settings } from './settings.ts';
import { UnrecordedSpan } from './silent-span.ts';
import { TimedSpan } from './timed-span.ts';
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
import { within } from './within.ts';

const DEFAULT_FLUSH_MS = 10_000;
const NO_OPTIONS: SpanOptions = {};

const isSpanListener = is.rule('an object with an open, update or close function', (value) =>
  ['open', 'update', 'close'].some((moment) => typeof Object(value)[moment] === 'function'),
);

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
  private readonly spanListeners = new Listeners<SpanListener>();
  private readonly openSpans = new OpenSpans(() => this.counters.spansUnfinished++);
  private readonly owner: TracerOwner;
  /** Pipelines that `configure` replaced, until they have sent what they held. */
  private readonly retiring = new Set<Pipeline>();
  private counters = newCounters();
  configured: Settings | undefined;
  /** Whether an instrumentation has ever begun a request's span. Until then none is looked for. */
  hasHandovers = false;
  private pipeline: Pipeline | undefined;
  private notifying = false;

  constructor(owner: TracerOwner) {
    this.owner = owner;
  }

  get settings(): Settings {
    return this.configured ?? this.configure(this.owner.defaults(this));
  }

  /** The pipeline, for work that must configure the tracer if nothing has yet. */
  private get started(): Pipeline {
    if (!this.pipeline) this.configure(this.owner.defaults(this));
    return this.pipeline as Pipeline;
  }

  configure(settings: Settings): Settings {
    const pipeline = new Pipeline(settings, this);
    const previous = this.pipeline;
    previous?.drain();
    this.configured = settings;
    this.counters = newCounters();
    this.openSpans.setLimits(settings.limits);
    this.pipeline = pipeline;
    this.owner.started(this, pipeline.sampling.description);
    if (previous) void this.retire(previous);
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
    const timeoutMs = timeoutFrom(options);
    const deadline = performance.now() + timeoutMs;
    const flushPipelines = (ms: number) => Promise.all(this.pipelines().map((each) => each.flush(ms)));
    // Spans don't wait for a slow companion, and what it hands over later gets a second round.
    const companions = this.callCompanions('flush', timeoutMs);
    await Promise.all([flushPipelines(timeoutMs), otherWrites(timeoutMs), companions]);
    if (companions) await flushPipelines(Math.max(deadline - performance.now(), 0));
    return this.totals();
  }

  async shutdown(options?: FlushOptions): Promise<FlushResult> {
    const { pipeline } = this;
    const closing = this.pipelines();
    const deadline = performance.now() + timeoutFrom(options);
    this.endOpenSpans();
    // Half the time at most, so that a stuck companion can't cost the spans their flush.
    const companions = this.callCompanions('shutdown', timeoutFrom(options) / 2);
    if (companions) await companions;
    await this.flush({ timeoutMs: Math.max(deadline - performance.now(), 0) });
    await Promise.all(closing.map((each) => each.close(deadline - performance.now())));
    // An `init()` during the wait has started it again.
    if (this.pipeline === pipeline) this.owner.stopped(this);
    return this.totals();
  }

  stats(): Stats {
    return {
      ...this.counters,
      spansOpen: this.openSpans.size,
      sampling: this.pipeline?.sampling.stats() ?? {
        rules: [],
        bufferedSpans: 0,
        bufferedBytes: 0,
        earlyDecisions: 0,
      },
      ...sumOf(this.pipeline?.emitterStats() ?? []),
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
    const offered = this.hasHandovers && root.method !== undefined && offeredTrace(this);
    if (!offered) return this.newRoot(root, from, ignored);
    if (!ignored && beganFrom(offered, from)) {
      offered.handover = 'adopted';
      return offered.request as RecordingSpan | UnrecordedSpan;
    }
    // The adapter ignores the request, or distrusts its headers.
    const span = this.newRoot(root, from, ignored);
    offered.handover = 'discarded';
    offered.successor = span;
    return span;
  }

  private newRoot(
    root: RootStart,
    from: PropagatedContext,
    ignored: boolean,
  ): RecordingSpan | UnrecordedSpan {
    const { enabled } = this.settings;
    const { name, kind, method, target, attributes } = root;
    const { spanContext: parent, sampling: parentSampling } = from;
    const traceId = parent?.traceId ?? (enabled ? newTraceId() : INVALID_TRACE_ID);
    const decision =
      enabled && !ignored
        ? this.started.sampling.head({
            traceId,
            parent,
            parentSampling,
            name,
            kind,
            method,
            target,
            attributes,
          })
        : undefined;
    const sampled = decision?.sampled === true;
    const inherited = parent?.traceFlags ?? RANDOM_FLAG;
    const flags = enabled ? (inherited & RANDOM_FLAG) | (sampled ? SAMPLED_FLAG : 0) : inherited;
    const trace = newLocalTrace(
      this,
      traceId,
      flags,
      decision ? decision.traceState : parent?.traceState,
      from.baggage,
    );
    trace.sampling = decision?.sampling;
    trace.ignored = decision === undefined;
    if (!enabled || (sampled && parentSampling === 'debug')) trace.onwardSampling = parentSampling;
    this.counters.spansStarted++;
    if (!sampled) {
      this.counters.spansSampledOut++;
      return new UnrecordedSpan(trace, enabled ? newSpanId() : (parent?.spanId ?? INVALID_SPAN_ID));
    }
    const span = new RecordingSpan(trace, name, kind, undefined);
    span.parentSpanId = parent?.spanId;
    span.parentIsRemote = parent?.isRemote === true;
    return span;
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
      if (span !== span.trace.request) {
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
    // A span that a listener makes is sent but not announced, or the listener would never return.
    if (this.spanListeners.all.length === 0 || this.notifying) return;
    const listeners = this.spanListeners.all.filter((listener) => listener[moment]);
    if (listeners.length === 0) return;
    const record = this.started.redact(span.toRecord(), span.trace);
    this.notifying = true;
    for (const listener of listeners) {
      // Outside the trace, or a listener that calls `fetch` would feed itself spans for ever.
      this.guard(`A span listener's ${moment}()`, () => untraced(() => listener[moment]?.(copyOf(record))));
    }
    this.notifying = false;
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
    return this.pipelines().some((pipeline) => sumOf(pipeline.emitterStats()).pending > 0);
  }

  /** For a process with nothing left to do, in which no open span can end any more. */
  endOpenSpans(): void {
    this.openSpans.endAll();
    this.pipeline?.drain();
  }

  /** Writes what can be written without the event loop. */
  flushSync(): void {
    this.endOpenSpans();
    for (const companion of this.companions.all) this.guard('A companion', () => companion.flushSync?.());
    for (const pipeline of this.pipelines()) pipeline.flushSync();
  }

  /** The last thing that a process does: whatever can't be written now is lost, and reported. */
  closeSync(): void {
    this.flushSync();
    for (const pipeline of this.pipelines()) void pipeline.close();
  }

  /** Sends a span about the process itself, at once and whatever the sampling. */
  recordAlways(name: string, during: TracedSpan | undefined, describe: (span: Span) => void): void {
    const parent = during?.recorded ? (during as RecordingSpan) : undefined;
    const trace = parent?.trace ?? newLocalTrace(this, newTraceId(), SAMPLED_FLAG | RANDOM_FLAG);
    trace.request ??= during?.trace.request;
    const span = new RecordingSpan(trace, name, 'internal', parent);
    span.sensitive = during?.sensitive === true;
    describe(span);
    this.counters.spansStarted++;
    this.started.emit(span.toRecord(), trace);
  }

  startIn(context: Context, name: string, options: SpanOptions | undefined, origin?: SpanOrigin): TracedSpan {
    try {
      return this.start(context, nameFrom(name), options ?? NO_OPTIONS, origin);
    } catch {
      log.warnOnce("A span's options could not be read, so it started without them.");
      return this.start(context, nameFrom(name), NO_OPTIONS, origin);
    }
  }

  private start(context: Context, name: string, options: SpanOptions, origin?: SpanOrigin): TracedSpan {
    const parent = options.parent === undefined ? (context.span ?? context.foreign?.parent) : options.parent;
    const suppressed = context.foreign?.suppressed === true;
    const local = isTracedSpan(parent) ? parent : undefined;
    const isOwn = local?.trace.tracer === this;
    const sensitive =
      options.sensitive === true || local?.sensitive === true || context.span?.sensitive === true;
    if (isOwn && !local.recorded) {
      this.counters.spansStarted++;
      this.counters.spansSampledOut++;
      const timed = this.isTimed(local.trace) && !suppressed;
      // A sensitive mark needs a span of its own: it covers what lies beneath, and not the rest of the trace.
      if (!timed && !local.timed && sensitive === local.sensitive) return local;
      const child = timed
        ? new TimedSpan(local.trace, local.spanId, name, kindFrom(options.kind), options.startTime)
        : new UnrecordedSpan(local.trace, local.spanId);
      child.sensitive = sensitive;
      return child;
    }
    const kind = kindFrom(options.kind);
    let span: RecordingSpan | UnrecordedSpan;
    if (isOwn && !suppressed) {
      this.counters.spansStarted++;
      span = new RecordingSpan(local.trace, name, kind, local as RecordingSpan);
    } else {
      const attributes = () => eagerAttributes(options.attributes);
      span = this.newRoot(
        { name, kind, attributes, method: origin?.method, target: origin?.target },
        propagatedFrom(parent),
        suppressed,
      );
      span.trace.request = local?.trace.request;
      if (!span.recorded && this.isTimed(span.trace)) {
        span = new TimedSpan(span.trace, span.spanId, name, kind, options.startTime);
      }
    }
    span.sensitive = sensitive;
    if (!span.recorded) return span;
    if (origin) span.scope = origin.scope;
    span.startTime = epochMillis(options.startTime) ?? span.startTime;
    span.attributes.setAll(options.attributes, span);
    if (Array.isArray(options.links)) for (const link of options.links) span.addLink(link);
    this.open(span, baggageFor(span, context));
    return span;
  }

  /** Returns nothing if all of them were done at once. */
  private callCompanions(moment: 'flush' | 'shutdown', timeoutMs: number): Promise<void> | undefined {
    const results = this.companions.all.map((companion) =>
      this.guard('A companion', () => untraced(() => companion[moment]?.())),
    );
    if (!results.some((result) => result instanceof Promise)) return undefined;
    return within(timeoutMs, true, () => [Promise.allSettled(results)]);
  }

  isTimed(trace: LocalTrace): boolean {
    return this.watchers.all.length > 0 && !trace.ignored;
  }

  private pipelines(): Pipeline[] {
    return this.pipeline ? [this.pipeline, ...this.retiring] : [];
  }

  private async retire(pipeline: Pipeline): Promise<void> {
    this.retiring.add(pipeline);
    pipeline.retire();
    await pipeline.flush(DEFAULT_FLUSH_MS, { holdProcess: false });
    void pipeline.close();
    this.retiring.delete(pipeline);
  }

  private totals(): FlushResult {
    const { delivered, dropped, pending } = this.stats();
    return { delivered, dropped, pending };
  }
}

function timeoutFrom(options: FlushOptions | undefined): number {
  const timeoutMs = options?.timeoutMs;
  return typeof timeoutMs === 'number' && timeoutMs >= 0 ? timeoutMs : DEFAULT_FLUSH_MS;
}

/** The check for a `tracer` option. */
export const isTracer = is.withMethods('a tracer from createTracer() or init()', 'startSpan', 'createRoot');

import type { SpanRecord } from '../model/record.ts';
import { recordSize } from '../model/record-size.ts';
import {
  ALWAYS,
  looser,
  NEVER,
  passes,
  ratioOf,
  stricter,
  type Threshold,
  withThreshold,
} from '../propagation/threshold.ts';
import { backgroundTimeout, type Timer } from '../runtime/platform.ts';
import type { SamplingHost } from './host.ts';
import type { TailBufferOptions } from './options.ts';
import { countMatch, type Rule, type Rules } from './rules.ts';

/** How many spans one stands for, where no threshold can say it. */
const ADJUSTED_COUNT = 'sampling.adjusted_count';

/** What sampling remembers of one recorded trace. */
export interface TraceProgress<Trace> {
  /** Those in force as it began; none once it is finally decided. */
  rules: Rules<Trace> | undefined;
  /** What it has passed already: `undefined` if a caller kept it without saying at what rate. */
  readonly head: Threshold | undefined;
  /** Set if a rate limit kept it. */
  readonly count: number | undefined;
  matched: Set<Rule<SpanRecord, Trace>> | undefined;
  floor: Threshold | undefined;
  /** `undefined` while its spans must wait. */
  threshold: Threshold | undefined;
}

interface Held<Trace> {
  readonly trace: Trace;
  readonly spans: SpanRecord[];
  readonly since: number;
  bytes: number;
}

/** Applies the relevant and cost rules, and holds spans until their root has ended. */
export class Tail<Trace> {
  spans = 0;
  bytes = 0;
  earlyDecisions = 0;
  private readonly host: SamplingHost<Trace>;
  /** Oldest first. */
  private readonly held = new Map<TraceProgress<Trace>, Held<Trace>>();
  private maxBytes = 0;
  private maxTraceBytes = 0;
  private maxWaitMs = 0;
  private timer: Timer | undefined;

  constructor(host: SamplingHost<Trace>) {
    this.host = host;
  }

  setLimits({ maxBytes = 16 * 1024 * 1024, maxTraceBytes, maxWaitMs = 30_000 }: TailBufferOptions = {}) {
    this.maxBytes = maxBytes;
    this.maxTraceBytes = Math.min(maxBytes, maxTraceBytes ?? maxBytes / 8);
    this.maxWaitMs = maxWaitMs;
    this.makeRoom();
    this.expire();
  }

  finish(span: SpanRecord, trace: Trace, progress: TraceProgress<Trace>): void {
    const { rules } = progress;
    if (rules) {
      this.matchRelevant(rules, span, trace, progress);
      if (span.isLocalRoot) {
        const cap = this.matchCost(rules, span, trace);
        progress.rules = progress.matched = undefined;
        this.decide(progress, progress.floor ?? cap);
      } else if (progress.floor === ALWAYS) {
        // Nothing that the trace does later can change this.
        this.decide(progress, ALWAYS);
      } else if (progress.threshold === undefined) {
        this.hold(span, trace, progress);
        return;
      } else if (progress.floor !== undefined) {
        this.decide(progress, progress.floor);
      }
    }
    this.release(span, trace, progress);
  }

  drain(): void {
    for (const progress of this.held.keys()) this.decideEarly(progress);
    this.expire();
  }

  private matchRelevant(rules: Rules<Trace>, span: SpanRecord, trace: Trace, progress: TraceProgress<Trace>) {
    for (const rule of rules.relevant) {
      if (progress.matched?.has(rule) || !rule.test(span)) continue;
      progress.matched ??= new Set();
      progress.matched.add(rule);
      progress.floor = looser(progress.floor ?? NEVER, rule.threshold);
      countMatch(rule, span, trace);
    }
  }

  private matchCost(rules: Rules<Trace>, root: SpanRecord, trace: Trace): Threshold {
    let cap = ALWAYS;
    for (const rule of rules.cost) {
      if (!rule.test(root)) continue;
      cap = stricter(cap, rule.threshold);
      countMatch(rule, root, trace);
    }
    return cap;
  }

  /** After an early decision a trace can only gain: what was sent needs its root, and an error still counts. */
  private decide(progress: TraceProgress<Trace>, threshold: Threshold): void {
    progress.threshold = looser(progress.threshold ?? NEVER, threshold);
    const held = this.held.get(progress);
    if (!held) return;
    this.held.delete(progress);
    this.spans -= held.spans.length;
    this.bytes -= held.bytes;
    for (const span of held.spans) this.release(span, held.trace, progress);
  }

  /** Without the root, the only caps known to apply are those with no condition. */
  private decideEarly(progress: TraceProgress<Trace>): void {
    const caps = progress.rules?.cost.filter((rule) => rule.unconditional) ?? [];
    this.earlyDecisions++;
    this.decide(progress, progress.floor ?? caps.map((rule) => rule.threshold).reduce(stricter, ALWAYS));
  }

  private release(span: SpanRecord, trace: Trace, { head, count, threshold = ALWAYS }: TraceProgress<Trace>) {
    if (!passes(threshold, span.traceId, span.traceState)) {
      this.host.drop(1);
    } else if (count !== undefined) {
      const attributes = {
        ...span.attributes,
        [ADJUSTED_COUNT]: count / ratioOf(stricter(head ?? ALWAYS, threshold)),
      };
      this.host.keep({ ...span, attributes }, trace);
    } else if (head === undefined && threshold === ALWAYS) {
      this.host.keep(span, trace);
    } else {
      const traceState = withThreshold(span.traceState, stricter(head ?? ALWAYS, threshold));
      this.host.keep({ ...span, traceState }, trace);
    }
  }

  private hold(span: SpanRecord, trace: Trace, progress: TraceProgress<Trace>): void {
    let held = this.held.get(progress);
    if (!held) {
      held = { trace, spans: [], since: performance.now(), bytes: 0 };
      this.held.set(progress, held);
      this.timer ??= this.wakeIn(this.maxWaitMs);
    }
    const bytes = recordSize(span);
    held.spans.push(span);
    held.bytes += bytes;
    this.spans++;
    this.bytes += bytes;
    if (held.bytes > this.maxTraceBytes) this.decideEarly(progress);
    if (this.bytes > this.maxBytes) this.makeRoom();
  }

  private makeRoom(): void {
    for (const progress of this.held.keys()) {
      if (this.bytes <= this.maxBytes) return;
      this.decideEarly(progress);
    }
  }

  private expire(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const [progress, { since }] of this.held) {
      const left = since + this.maxWaitMs - performance.now();
      if (left > 0) {
        clearTimeout(this.timer);
        this.timer = this.wakeIn(left);
        return;
      }
      this.decideEarly(progress);
    }
  }

  /** Untraced, or the timer would hold on to the request that happened to set it. */
  private wakeIn(delayMs: number): Timer {
    return this.host.untraced(() => backgroundTimeout(() => this.expire(), delayMs));
  }
}

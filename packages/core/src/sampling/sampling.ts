import { checkOptions } from '../config/check.ts';
import type { SpanRecord } from '../model/record.ts';
import { decisionOf } from '../propagation/sampling-state.ts';
import {
  ALWAYS,
  passes,
  stricter,
  type Threshold,
  thresholdIn,
  withThreshold,
} from '../propagation/threshold.ts';
import { log } from '../runtime/log.ts';
import { chooseSampler } from './choice.ts';
import type { Place } from './conditions.ts';
import { createHeadSampler, type HeadSampler } from './head.ts';
import type { RootFacts, SampledTrace, SamplingHost } from './host.ts';
import { type SamplingOptions, type SamplingStats, samplingChecks } from './options.ts';
import { RootView, sketchOf } from './root.ts';
import { compileRules, countMatch, type Rules, ruleStats } from './rules.ts';
import { Tail, type TraceProgress } from './tail.ts';

export type { RootFacts, SampledTrace, SamplingHost } from './host.ts';
export type { SamplingStats } from './options.ts';

export interface HeadDecision {
  readonly sampled: boolean;
  readonly traceState: string | undefined;
  /** For the trace's slot. */
  readonly sampling: unknown;
}

/** One tracer's sampling: the head sampler, the three stages of rules and the tail buffer. */
export interface Sampling<Trace> {
  readonly description: string;
  head(root: RootFacts): HeadDecision;
  /** Takes every ended span of a recorded trace, and keeps or drops it, now or later. */
  finish(raw: SpanRecord, trace: Trace): void;
  /** Checks the options, and changes nothing if it throws. Open traces keep the rules they began with. */
  replace(options: SamplingOptions): void;
  /** Decides all that is held, now. */
  drain(): void;
  close(): void;
  stats(): SamplingStats;
}

const KEPT: HeadDecision = { sampled: true, traceState: undefined, sampling: undefined };
const DROPPED: HeadDecision = { sampled: false, traceState: undefined, sampling: undefined };

export function createSampling<Trace extends SampledTrace>(
  options: SamplingOptions,
  host: SamplingHost<Trace>,
): Sampling<Trace> {
  const tail = new Tail(host);
  let sampler: HeadSampler;
  let samplerKey: string | undefined;
  let rules: Rules<Trace>;
  let closed = false;

  function configure(next: SamplingOptions, place: Place): void {
    const choice = chooseSampler(next, place);
    rules = compileRules(next, host, place);
    // The same sampler keeps its tokens, and the strategy that it has fetched.
    const key = typeof choice === 'function' ? undefined : JSON.stringify(choice);
    if (key === undefined || key !== samplerKey) {
      sampler?.close?.();
      sampler = createHeadSampler(choice, next.ratio ?? 1, host);
      samplerKey = key;
      if (closed) sampler.close?.();
    }
    tail.setLimits(next.buffer);
    const ratio = typeof choice !== 'function' && choice.type === 'ratio' ? choice.ratio : (next.ratio ?? 1);
    if (ratio < 1 && rules.relevant.length > 0) {
      log.warnOnce(
        `A sampling ratio of ${ratio} drops traces before any relevant rule sees them. ` +
          `To keep all that is relevant, leave the ratio at 1 and add cost: [{ keep: ${ratio} }].`,
      );
    }
  }

  function noisyCap(facts: RootFacts): Threshold | undefined {
    const root = new RootView(facts);
    let cap: Threshold | undefined;
    for (const rule of rules.noisy) {
      if (!rule.test(root)) continue;
      cap = stricter(cap ?? ALWAYS, rule.threshold);
      countMatch(rule, sketchOf(root), undefined);
    }
    return cap;
  }

  function head(root: RootFacts): HeadDecision {
    const { traceId, parent } = root;
    const state = parent?.traceState;
    // Noise goes first, so that it spends none of a rate limit.
    const cap = rules.noisy.length > 0 ? noisyCap(root) : undefined;
    if (cap !== undefined && !passes(cap, traceId, state)) return dropped(state);

    const parentSampled = decisionOf(parent, root.parentSampling);
    const verdict = parentSampled !== undefined && sampler.parentBased ? undefined : sampler.decide(root);
    let threshold: Threshold | undefined;
    if (typeof verdict === 'string') {
      if (!passes(verdict, traceId, state)) return dropped(state);
      threshold = verdict;
    } else if (verdict === undefined) {
      if (!parentSampled) return dropped(state);
      const claimed = thresholdIn(state);
      if (claimed !== undefined && passes(claimed, traceId, state)) threshold = claimed;
    }
    if (cap !== undefined) threshold = stricter(threshold ?? ALWAYS, cap);

    const count = typeof verdict === 'number' ? verdict : undefined;
    const silent = count !== undefined || (threshold === ALWAYS && verdict !== undefined);
    const traceState = withThreshold(state, silent ? undefined : threshold);
    const hasTail = cap === undefined && rules.relevant.length + rules.cost.length > 0;
    if (!hasTail && count === undefined) {
      return traceState === undefined ? KEPT : { sampled: true, traceState, sampling: undefined };
    }
    const sampling: TraceProgress<Trace> = {
      rules: hasTail ? rules : undefined,
      head: threshold,
      count,
      matched: undefined,
      floor: undefined,
      threshold: undefined,
    };
    return { sampled: true, traceState, sampling };
  }

  configure(options, { caller: 'init', path: 'options.sampling' });
  return {
    get description() {
      return sampler.description;
    },
    head,
    finish(raw, trace) {
      if (trace.sampling === undefined) host.keep(raw, trace);
      else tail.finish(raw, trace, trace.sampling as TraceProgress<Trace>);
    },
    replace(next) {
      checkOptions('setSampling', next, samplingChecks);
      configure(next ?? {}, { caller: 'setSampling', path: 'options' });
    },
    drain: () => tail.drain(),
    close() {
      closed = true;
      tail.drain();
      sampler.close?.();
    },
    stats: () => ({
      rules: ruleStats(rules, host),
      bufferedSpans: tail.spans,
      bufferedBytes: tail.bytes,
      earlyDecisions: tail.earlyDecisions,
    }),
  };
}

function dropped(state: string | undefined): HeadDecision {
  if (state === undefined) return DROPPED;
  return { sampled: false, traceState: withThreshold(state, undefined), sampling: undefined };
}

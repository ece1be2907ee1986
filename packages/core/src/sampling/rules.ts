import { checkArgument, is } from '../config/check.ts';
import type { SpanRecord } from '../model/record.ts';
import { type Threshold, thresholdOf } from '../propagation/threshold.ts';
import { type Place, rootTest, spanTest, type Test } from './conditions.ts';
import { askUser, type SamplingHost } from './host.ts';
import type {
  SamplingOptions,
  SamplingRoot,
  SamplingRule,
  SamplingRuleStats,
  SpanCondition,
} from './options.ts';

/** A compiled rule, with what it has matched. */
export interface Rule<Subject, Trace> extends Pick<SamplingRuleStats, 'stage' | 'name' | 'keep'> {
  readonly test: Test<Subject>;
  readonly threshold: Threshold;
  readonly unconditional: boolean;
  matches: number;
  /** Raw: it is redacted when someone asks, so that a dropped trace pays nothing. */
  latest: SpanRecord | undefined;
  latestTrace: Trace | undefined;
}

export interface Rules<Trace> {
  readonly noisy: readonly Rule<SamplingRoot, Trace>[];
  readonly relevant: readonly Rule<SpanRecord, Trace>[];
  readonly cost: readonly Rule<SpanRecord, Trace>[];
}

export function compileRules<Trace>(
  options: SamplingOptions,
  host: SamplingHost<Trace>,
  { caller, path }: Place,
): Rules<Trace> {
  function compile<Subject>(
    stage: SamplingRuleStats['stage'],
    rules: readonly SamplingRule<SpanCondition | Test<Subject>>[] | undefined,
    testOf: (when: SpanCondition, place: Place) => Test<Subject>,
  ): Rule<Subject, Trace>[] {
    return (rules ?? []).map(({ name, when = {}, keep }, index) => {
      const position = `${stage}[${index}]`;
      const what = `The sampling rule ${name ?? position}`;
      checkArgument(caller, `${path}.${position}.keep`, keep, is.ratio);
      return {
        stage,
        name: name ?? position,
        keep,
        test:
          typeof when === 'function'
            ? (subject) => Boolean(askUser(host, what, () => when(subject)))
            : testOf(when, { caller, path: `${path}.${position}.when` }),
        threshold: thresholdOf(keep),
        unconditional: typeof when !== 'function' && Object.keys(when).length === 0,
        matches: 0,
        latest: undefined,
        latestTrace: undefined,
      };
    });
  }
  return {
    noisy: compile('noisy', options.noisy, rootTest),
    relevant: compile('relevant', options.relevant, spanTest),
    cost: compile('cost', options.cost, spanTest),
  };
}

export function countMatch<Trace>(rule: Rule<never, Trace>, span: SpanRecord, trace: Trace | undefined) {
  rule.matches++;
  rule.latest = span;
  rule.latestTrace = trace;
}

export function ruleStats<Trace>(rules: Rules<Trace>, host: SamplingHost<Trace>): SamplingRuleStats[] {
  return [...rules.noisy, ...rules.relevant, ...rules.cost].map(
    ({ stage, name, keep, matches, latest, latestTrace }) => ({
      stage,
      name,
      keep,
      matches,
      latest: latest && structuredClone(host.redact(latest, latestTrace)),
    }),
  );
}

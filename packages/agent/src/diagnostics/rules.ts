import { is } from '@spanloom/core/adapter';
import type { RunRecord, StepRecord } from '../record.ts';

/** How much a finding matters, least first. */
export const SEVERITIES = ['info', 'warning', 'error'] as const;

/** Something in a run that deserves a look. */
export interface Finding {
  /** The name of the rule that found it. */
  readonly rule: string;
  readonly severity: (typeof SEVERITIES)[number];
  readonly message: string;
  readonly stepIds: readonly string[];
}

/** Records a finding, with the steps that show it. */
export type Report = (message: string, stepIds?: readonly string[]) => void;

/** Follows one run. Both methods are synchronous. */
export interface RuleWatcher {
  /** Called for each step, as it ends. */
  step?(step: Readonly<StepRecord>): void;
  /** Called once, as the run ends. */
  finish?(run: Readonly<RunRecord>): void;
}

/** A diagnostic rule. One that throws is left out for the rest of that run. */
export interface DiagnosticRule {
  readonly name: string;
  /** Default: `warning`. */
  readonly severity?: Finding['severity'] | undefined;
  /** Called once for each run, so that a rule's state can live in this function. */
  watch(report: Report): RuleWatcher;
}

/** Thresholds of the built-in rules, `false` to switch one off, and rules of your own. */
export interface DiagnosticsOptions {
  /** Default: 3 identical calls with no new call between them. */
  repeatedToolCall?: boolean | { count?: number } | undefined;
  /** Default: 5 retries within 20 steps. */
  retryStorm?: boolean | { count?: number; withinSteps?: number } | undefined;
  /** Whether to report an answer that a token limit cut short. Default: true. */
  truncatedAnswer?: boolean | undefined;
  /** Default: the input grew over 10 calls in a row, to 100,000 tokens. */
  contextGrowth?: boolean | { calls?: number; minTokens?: number } | undefined;
  /** Default: 30,000 ms or more, and 5 times as long as the like steps of the run. */
  slowStep?: boolean | { minMs?: number; factor?: number } | undefined;
  /** Rules of your own, run beside these. */
  rules?: readonly DiagnosticRule[] | undefined;
}

/** `false` switches diagnostics off. */
export type DiagnosticsOption = boolean | DiagnosticsOptions;

type Check = typeof is.boolean;

/** Unlike `is.either`, this names the member that is wrong. */
const switchOr = (fields: Record<string, Check>): Check => ({
  expected: 'true, false or an object',
  accepts: (value) => is.boolean.accepts(value) || is.object.accepts(value),
  fields,
});

const isRule = is.rule(
  "an object with a name, a watch function and, optionally, a severity of 'info', 'warning' or 'error'",
  (value) => {
    const { name, watch, severity = 'warning' } = (value ?? {}) as DiagnosticRule;
    return is.text.accepts(name) && is.function.accepts(watch) && SEVERITIES.includes(severity);
  },
);

export const isDiagnosticsOption: Check = switchOr({
  repeatedToolCall: switchOr({ count: is.integer(2) }),
  retryStorm: switchOr({ count: is.integer(1), withinSteps: is.integer(1) }),
  truncatedAnswer: is.boolean,
  contextGrowth: switchOr({ calls: is.integer(2), minTokens: is.integer(0) }),
  slowStep: switchOr({
    minMs: is.integer(0),
    factor: is.rule('a number, 1 or more', (value) => typeof value === 'number' && value >= 1),
  }),
  rules: is.listOf(isRule),
});

// Messages name tools and models and give counts. They never quote a prompt, an argument or an error.
import type { StepRecord } from '../record.ts';
import { MAX_FINDINGS_PER_RULE, remember, Tally } from './limits.ts';
import type { DiagnosticRule, DiagnosticsOptions } from './rules.ts';

const CUT_OFF = /^(length|max_tokens|max_output_tokens|model_context_window_exceeded)$/i;
/** Fewer like steps say nothing about what is usual. */
const MIN_PEERS = 2;

const nameOf = (step: StepRecord) =>
  (step.kind === 'LLM' ? (step.model ?? step.responseModel) : undefined) ?? step.name ?? step.kind;
const groupOf = (step: StepRecord) => `${step.kind} ${nameOf(step)}`;
const quoted = (step: StepRecord) => JSON.stringify(nameOf(step).slice(0, 100));
/** Other kinds hold steps, so their time and their failures are those of their children. */
const isWork = ({ kind }: StepRecord) => kind !== 'CHAIN' && kind !== 'AGENT';

const repeatedToolCall = ({ count = 3 }): DiagnosticRule => ({
  name: 'repeated_tool_call',
  watch(report) {
    const seen = new Map<string, { newCalls: number; tally: Tally }>();
    const loops: { name: string; tally: Tally }[] = [];
    // A call not seen before is progress: running the tests again after each edit is no loop.
    let newCalls = 0;
    return {
      step(step) {
        if (step.kind !== 'TOOL') return;
        const key = `${step.inputHash} ${step.name}`;
        let call = seen.get(key);
        if (!call) newCalls++;
        if (step.inputHash === undefined) return;
        if (call?.newCalls !== newCalls) call = remember(seen, key, { newCalls, tally: new Tally() });
        call.tally.add(step.stepId);
        if (call.tally.count === count && loops.length < MAX_FINDINGS_PER_RULE)
          loops.push({ name: quoted(step), tally: call.tally });
      },
      finish() {
        for (const { name, tally } of loops)
          report(`The tool ${name} was called ${tally.count} times with the same input.`, tally.stepIds);
      },
    };
  },
});

const retryStorm = ({ count = 5, withinSteps = 20 }): DiagnosticRule => ({
  name: 'retry_storm',
  watch(report) {
    const failedAt = new Map<string, number>();
    const recent: { position: number; stepId: string }[] = [];
    const storm = new Tally();
    let position = 0;
    let lastCounted = 0;
    return {
      step(step) {
        if (!isWork(step)) return;
        position++;
        const failed = step.status === 'error';
        if (!failed && !step.retry && failedAt.size === 0) return;
        const key = `${step.inputHash} ${groupOf(step)}`;
        // Calls that fail side by side do not repeat each other.
        const repeatsFailure = step.startTime >= (failedAt.get(key) ?? Infinity);
        if (failed) remember(failedAt, key, step.endTime ?? step.startTime);
        else failedAt.delete(key);
        if (!step.retry && !repeatsFailure) return;
        recent.push({ position, stepId: step.stepId });
        if (recent.length > Math.min(count, withinSteps)) recent.shift();
        if (recent.length < count || position - (recent[0]?.position ?? 0) >= withinSteps) return;
        for (const retry of recent) if (retry.position > lastCounted) storm.add(retry.stepId);
        lastCounted = position;
      },
      finish({ retries }) {
        if (storm.count > 0) report(`${storm.count} retries came in close succession.`, storm.stepIds);
        // A `retry` event has no step, so only the run's total shows it.
        else if (retries >= count && retries / Math.max(position, 1) >= count / withinSteps)
          report(`The run made ${retries} retries in ${position} steps.`);
      },
    };
  },
});

const truncatedAnswer = (): DiagnosticRule => ({
  name: 'truncated_answer',
  watch: (report) => ({
    step(step) {
      if (step.kind === 'LLM' && step.finishReason && CUT_OFF.test(step.finishReason))
        report(`An answer of ${quoted(step)} was cut off by the token limit.`, [step.stepId]);
    },
  }),
});

const contextGrowth = ({ calls = 10, minTokens = 100_000 }): DiagnosticRule => ({
  name: 'context_growth',
  severity: 'info',
  watch(report) {
    type Rise = { first: StepRecord; from: number; to: number; lastId: string; calls: number };
    // For each model, so that a small side call does not look like compaction.
    const rises = new Map<string, Rise>();
    const found = new Set<Rise>();
    return {
      step(step) {
        const tokens = step.kind === 'LLM' ? step.usage?.inputTokens : undefined;
        if (!tokens) return;
        const rise = rises.get(nameOf(step));
        if (!rise || tokens < rise.to) {
          remember(rises, nameOf(step), { first: step, from: tokens, to: tokens, lastId: '', calls: 1 });
        } else if (tokens > rise.to) {
          rise.to = tokens;
          rise.lastId = step.stepId;
          rise.calls++;
          const isLarge = tokens >= minTokens && tokens >= 2 * rise.from;
          if (isLarge && rise.calls >= calls && found.size < MAX_FINDINGS_PER_RULE) found.add(rise);
        }
      },
      finish() {
        for (const rise of found)
          report(
            `The input of ${quoted(rise.first)} grew from ${rise.from} to ${rise.to} tokens over ${rise.calls} calls.`,
            [rise.first.stepId, rise.lastId],
          );
      },
    };
  },
});

const slowStep = ({ minMs = 30_000, factor = 5 }): DiagnosticRule => ({
  name: 'slow_step',
  severity: 'info',
  watch(report) {
    type Group = { steps: number; ms: number; tokens: number };
    const groups = new Map<string, Group>();
    const slowest: { step: StepRecord; ms: number; group: Group }[] = [];
    return {
      step(step) {
        if (!isWork(step) || step.endTime === undefined) return;
        const ms = step.endTime - step.startTime;
        // A quick failure says nothing about how long the work takes.
        if (step.status !== 'ok' && ms < minMs) return;
        const key = groupOf(step);
        const group = groups.get(key) ?? remember(groups, key, { steps: 0, ms: 0, tokens: 0 });
        group.steps++;
        group.ms += ms;
        group.tokens += step.usage?.outputTokens ?? 0;
        if (ms < minMs) return;
        slowest.push({ step, ms, group });
        slowest.sort((a, b) => b.ms - a.ms).splice(MAX_FINDINGS_PER_RULE);
      },
      finish() {
        for (const { step, ms, group } of slowest) {
          const peers = group.steps - 1;
          if (peers < MIN_PEERS) continue;
          const usual = (group.ms - ms) / peers;
          const tokens = step.usage?.outputTokens ?? 0;
          // A longer answer may take longer.
          const length = group.tokens > tokens ? Math.max(1, (tokens * peers) / (group.tokens - tokens)) : 1;
          if (ms > 0 && ms >= factor * usual * length)
            report(
              `${quoted(step)} took ${Math.round(ms)} ms; its ${peers} other calls took ${Math.round(usual)} ms on average.`,
              [step.stepId],
            );
        }
      },
    };
  },
});

const BUILT_IN = Object.entries({ repeatedToolCall, retryStorm, truncatedAnswer, contextGrowth, slowStep });

/** The built-in rules that are switched on, with their thresholds. */
export const builtInRules = (options: DiagnosticsOptions): DiagnosticRule[] =>
  BUILT_IN.flatMap(([name, create]) => {
    const option = options[name as keyof DiagnosticsOptions];
    return option === false ? [] : create(typeof option === 'object' ? (option as object) : {});
  });

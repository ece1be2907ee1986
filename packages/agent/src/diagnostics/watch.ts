import { log } from '@spanloom/core/adapter';
import type { RunRecord, StepRecord } from '../record.ts';
import { hasMethod, list } from '../values.ts';
import { builtInRules } from './built-in.ts';
import { MAX_FINDINGS_PER_RULE, MAX_MESSAGE_LENGTH, MAX_STEP_IDS } from './limits.ts';
import type { DiagnosticRule, DiagnosticsOption, Finding, RuleWatcher } from './rules.ts';

export interface RunWatch {
  /** Takes each step once, when it has ended. */
  step(step: StepRecord): void;
  finish(run: RunRecord): Finding[];
}

const DEFAULT_RULES = /* @__PURE__ */ builtInRules({});
const SWITCHED_OFF: RunWatch = { step() {}, finish: () => [] };

/** Applies the rules to one run, in bounded memory and constant time a step. It never throws. */
export function watchRun(option: DiagnosticsOption = true): RunWatch {
  if (option === false) return SWITCHED_OFF;
  const { rules = [] } = option === true ? {} : option;
  const watches = [
    ...(option === true ? DEFAULT_RULES : builtInRules(option)).map((rule) => new RuleWatch(rule, false)),
    ...rules.map((rule) => new RuleWatch(rule, true)),
  ];
  return {
    step(step) {
      for (const watch of watches) watch.tell('step', step);
    },
    finish(run) {
      for (const watch of watches) watch.tell('finish', run);
      return watches.flatMap((watch) => watch.findings);
    },
  };
}

/** One rule at work on one run, kept from harming the app, the records and the other rules. */
class RuleWatch {
  readonly findings: Finding[] = [];
  readonly #rule: DiagnosticRule;
  readonly #getsCopies: boolean;
  #watcher: RuleWatcher | undefined;

  constructor(rule: DiagnosticRule, getsCopies: boolean) {
    this.#rule = rule;
    this.#getsCopies = getsCopies;
    try {
      this.#watcher = rule.watch((message, stepIds) => this.#report(message, stepIds));
      this.#catchRejection(this.#watcher);
    } catch {
      this.#drop();
    }
  }

  tell(hook: keyof RuleWatcher, record: StepRecord | RunRecord): void {
    try {
      if (!this.#watcher?.[hook]) return;
      const given = this.#getsCopies ? copy(record) : record;
      this.#catchRejection(this.#watcher[hook](given as StepRecord & RunRecord));
    } catch {
      this.#drop();
    }
  }

  #report(message: string, stepIds: unknown): void {
    if (this.findings.length >= MAX_FINDINGS_PER_RULE) return;
    this.findings.push({
      rule: this.#rule.name,
      severity: this.#rule.severity ?? 'warning',
      // Cutting a message short could leave half a secret, which redaction would no longer know.
      message: String(message).length > MAX_MESSAGE_LENGTH ? '[message too long]' : String(message),
      stepIds: list(stepIds).slice(0, MAX_STEP_IDS).map(String),
    });
  }

  /** An async rule's rejection would end the process. */
  #catchRejection(result: unknown): void {
    if (hasMethod(result, 'then')) Promise.resolve(result).catch(() => this.#drop());
  }

  #drop(): void {
    this.#watcher = undefined;
    log.warnOnce(`The diagnostic rule ${JSON.stringify(this.#rule.name)} threw, so it may miss findings.`);
  }
}

const copy = (record: StepRecord | RunRecord) => ({
  ...record,
  usage: { ...record.usage },
  ...(record.error && { error: { ...record.error } }),
});

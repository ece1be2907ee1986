import { log } from '../../runtime/log.ts';
import type { Outcome, Problem } from './backend.ts';
import type { Verdict } from './verdict.ts';

/** A destination that keeps failing and recovering gets one warning for each cause in this time. */
const QUIET_MS = 60_000;
const MAX_CAUSES = 50;

/** Tells the user once when a destination fails, and once when it works again. */
export class Health {
  private readonly name: string;
  private readonly target: string;
  private readonly warnedAt = new Map<string, number>();
  private readonly ongoing = new Set<string>();

  constructor(name: string, target: string) {
    this.name = name;
    this.target = target;
  }

  observe(outcome: Outcome, verdict: Verdict): void {
    if (outcome.kind === 'interrupted') return;
    const isKept = verdict.parts?.length !== 0;
    if (outcome.kind === 'delivered') {
      this.succeeded();
    } else if (outcome.kind === 'partial' && (verdict.delivered > 0 || !isKept)) {
      this.succeeded();
      const { cause, detail = 'no reason given' } = outcome.problem;
      this.notice(cause, `${this.target} ${cause}: ${detail}`);
    } else if (!isKept) {
      this.failed(outcome.problem, 'Records are dropped; stats() counts them.');
    } else if (outcome.kind === 'too_large') {
      this.notice(
        'split',
        `${this.target} refused a batch as too large, so smaller ones are sent. Lower maxBatchBytes.`,
      );
    } else {
      this.failed(outcome.problem, 'Records are kept and retried.');
    }
  }

  /** `consequence` is a sentence that says what happens to the records. */
  private failed(problem: Problem, consequence: string): void {
    const { cause, fix } = problem;
    const now = performance.now();
    if (this.ongoing.has(cause) || now - (this.warnedAt.get(cause) ?? -Infinity) < QUIET_MS) return;
    if (this.ongoing.size >= MAX_CAUSES) return;
    if (this.warnedAt.size >= MAX_CAUSES) this.warnedAt.clear();
    this.warnedAt.set(cause, now);
    this.ongoing.add(cause);
    const failure = `${this.name}: can't deliver to ${this.target}: ${describeProblem(problem)}.`;
    log.warn([failure, fix, consequence].filter(Boolean).join(' '));
  }

  private succeeded(): void {
    if (this.ongoing.size === 0) return;
    this.ongoing.clear();
    log.warn(`${this.name}: delivering to ${this.target} again.`);
  }

  /** For what needs saying only once in a process. */
  notice(key: string, message: string): void {
    log.warnOnce(`${this.name} ${this.target} ${key}`, `${this.name}: ${message}`);
  }
}

export function describeProblem({ cause, detail }: Problem): string {
  return detail ? `${cause} (${detail})` : cause;
}

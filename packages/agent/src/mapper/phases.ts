import type { Ending, PhaseEvent, RunSnapshot, TokenUsage } from '../events.ts';
import { fields, text } from '../values.ts';
import type { Run } from './run.ts';
import { updateUsage, usageBetween } from './usage.ts';

const BETWEEN_CALLS: readonly unknown[] = ['idle', 'dispatching', 'compacting', 'settled'];

/** An error that never was thrown has no stack worth recording. */
const plainError = (name: string, message: string, cause?: unknown) =>
  Object.assign(new Error(message, cause === undefined ? {} : { cause }), { name, stack: undefined });

/** indusagi's error is a plain `{ kind, message, cause }`. */
function endingOf(fault: unknown): Ending {
  const { kind, message, cause } = fields(fault);
  if (kind === 'aborted') return { aborted: true };
  if (fault instanceof Error) return { error: fault };
  return {
    error: plainError(text(kind) ?? 'Error', text(message) ?? text(fault) ?? 'The run failed', cause),
  };
}

/** Turns one run's phases and tool events into steps. */
export class Phases {
  readonly #run: Run;
  #total: TokenUsage = {};
  #totalBeforeCall: TokenUsage = {};
  #calls = 0;
  #stepId = '';
  #time: number | undefined;
  #phase: RunSnapshot['phase'];

  constructor(run: Run) {
    this.#run = run;
  }

  /** Returns how the run ended, if it did. */
  handle(event: PhaseEvent): Ending | undefined {
    const { time } = event;
    this.#time = time;
    switch (event.kind) {
      case 'tool_started': {
        const { id, name, input } = event;
        this.#run.handle({
          kind: 'step_started',
          stepId: id,
          stepKind: 'TOOL',
          toolCallId: id,
          name,
          input,
          time,
        });
        return undefined;
      }
      case 'tool_finished': {
        const { output, isError } = fields(event.outcome);
        // The output is content, so it must not become the message.
        const error = isError ? plainError('tool_failed', 'The tool reported an error') : undefined;
        this.#run.handle({ kind: 'step_finished', stepId: event.id, output, error, time });
        return undefined;
      }
      case 'snapshot':
        this.#advance(fields(event.snapshot));
        return undefined;
      case 'settled':
        this.#endCall(fields(event.snapshot), {});
        return {};
      case 'faulted': {
        const ending = endingOf(event.error ?? event.snapshot?.error);
        this.#endCall(fields(event.snapshot), ending);
        return ending;
      }
    }
  }

  #advance(snapshot: RunSnapshot): void {
    const { phase, model, messages } = snapshot;
    const isNextCall = phase === 'invoking' && this.#phase === 'streaming';
    if (isNextCall || BETWEEN_CALLS.includes(phase)) this.#endCall(snapshot, {});
    // While a call streams, the total may already hold a part of its usage.
    const before = this.#total;
    this.#total = updateUsage(before, snapshot.usageTotal);
    if ((phase === 'invoking' || phase === 'streaming') && !this.#run.hasStep(this.#stepId)) {
      this.#stepId = `model-call-${++this.#calls}`;
      this.#totalBeforeCall = phase === 'invoking' ? this.#total : before;
      this.#run.handle({
        kind: 'step_started',
        stepId: this.#stepId,
        time: this.#time,
        stepKind: 'LLM',
        model,
        input: messages,
      });
    }
    if (phase === 'compacting' && this.#phase !== phase)
      this.#run.notice({ kind: 'compaction', time: this.#time });
    this.#phase = phase;
  }

  #endCall(snapshot: RunSnapshot, ending: Ending): void {
    const usage = usageBetween(this.#totalBeforeCall, updateUsage(this.#total, snapshot.usageTotal));
    this.#run.handle({ kind: 'step_finished', stepId: this.#stepId, time: this.#time, usage, ...ending });
  }
}

import type { RunEvent } from '../events.ts';
import { type Message, toMessages } from '../messages.ts';
import { type Fields, text } from '../values.ts';
import type { Conversation } from './conversations.ts';
import type { Entry } from './entries.ts';
import { callsOf, resultsOf, type ToolCall, WaitingCalls } from './tools.ts';

/** Each call has the whole history as its input, which would grow with the square of the log. */
const MAX_INPUT_MESSAGES = 100;

/** What one model call said, or one message to the model. */
interface Turn extends Entry {
  readonly messages: Fields[];
  calls: ToolCall[];
}

/** The Responses API spreads one answer over several items. */
function joins(turn: Turn, entry: Entry): boolean {
  if (!turn.fromModel || !entry.fromModel || turn.reply || entry.reply) return false;
  return entry.messages[0]?.role === undefined || turn.messages.at(-1)?.role === undefined;
}

function turnsOf(entries: readonly Entry[]): Turn[] {
  const turns: Turn[] = [];
  for (const entry of entries) {
    const last = turns.at(-1);
    if (last && joins(last, entry)) last.messages.push(...entry.messages);
    else turns.push({ ...entry, messages: [...entry.messages], calls: [] });
  }
  const waiting = new WaitingCalls();
  for (const turn of turns) {
    if (turn.fromModel) turn.calls = turn.messages.flatMap(callsOf);
    waiting.addTurn(turn.calls);
    for (const result of turn.messages.flatMap(resultsOf)) {
      if (!waiting.settle(result))
        turn.calls.push({ id: result.id, name: result.name, input: undefined, result });
    }
  }
  return turns;
}

function settingsOf(request: Fields = {}) {
  const { model, tools } = request;
  return { model: text(model), tools: Array.isArray(tools) ? tools : undefined, parameters: request };
}

/**
 * The events of one run. A log says at most when something happened, never how long it took, so each step
 * starts and ends at the same time.
 */
export function* toEvents(
  conversation: Conversation,
  name: string | undefined,
  now: number,
): Generator<RunEvent> {
  const runId = crypto.randomUUID();
  const turns = turnsOf(conversation.entries);
  const history: Message[] = [];
  let time = turns.find((turn) => turn.time)?.time ?? now;
  let steps = 0;
  let output: unknown;
  let error: unknown;

  const question = turns.find((turn) => turn.messages[0]?.role === 'user')?.messages[0]?.content;
  yield { kind: 'run_started', runId, name, time, input: question };
  for (const turn of turns) {
    time = Math.max(time, turn.time ?? 0);
    const messages = toMessages(turn.messages);
    if (turn.fromModel) {
      const step = { runId, stepId: `step-${++steps}`, time };
      const { delta: _, output: __, ...reply } = turn.reply ?? {};
      const inputMessages = history.slice(-MAX_INPUT_MESSAGES);
      // A request says nothing about the calls that made its history.
      const settings = turn.request && settingsOf(turn.request);
      const model = settings?.model ?? reply.responseModel ?? text(turn.messages[0]?.model);
      yield { kind: 'step_started', ...step, stepKind: 'LLM', ...settings, model, inputMessages };
      yield { kind: 'step_finished', ...step, ...reply, outputMessages: messages };
      output = messages.findLast((message) => message.content)?.content;
      error = reply.error;
    }
    for (const { id, name, input, result } of turn.calls) {
      const step = { runId, stepId: `step-${++steps}`, time };
      const failure = result?.failed ? 'The tool reported an error' : undefined;
      yield { kind: 'step_started', ...step, stepKind: 'TOOL', name, toolCallId: id, input };
      yield { kind: 'step_finished', ...step, output: result?.output, error: failure, aborted: !result };
    }
    for (const message of messages) history.push(message);
  }
  yield { kind: 'run_finished', runId, time, output, error };
}

// The sample's agent runs.
import { type Message, type RunEvent, traceAgentRun } from '@spanloom/agent';
import { Clock, type Shop } from './sample-shop.ts';

interface Turn {
  readonly say?: string;
  readonly tool?: { name: string; input: object; output?: object; error?: string };
  readonly finishReason?: string;
}

interface Script {
  readonly sessionId: string;
  readonly provider: string;
  readonly model: string;
  readonly question: string;
  readonly turns: readonly Turn[];
}

const lateOrder: Script = {
  sessionId: 'session-ada',
  provider: 'openai',
  model: 'gpt-4o',
  question: 'Where is my teapot? I ordered it last week with the card 4242 4242 4242 4242.',
  turns: [
    {
      say: 'Let me find that order.',
      tool: {
        name: 'find_order',
        input: { customer: 'u_1042', item: 'teapot' },
        output: { orderId: 7712, state: 'shipped', parcel: 'PX-20931' },
      },
    },
    {
      tool: {
        name: 'track_parcel',
        input: { parcel: 'PX-20931' },
        output: { place: 'the local depot', due: 'tomorrow', delayedBy: 'snow' },
      },
    },
    {
      say: 'Your teapot (order 7712) was held up by snow. It is at the local depot and should arrive tomorrow.',
    },
  ],
};

const refund = { name: 'refund_order', input: { orderId: 7698 }, error: 'The order is locked' };

const stuckRefund: Script = {
  sessionId: 'session-loop',
  provider: 'anthropic',
  model: 'claude-sonnet-4-5',
  question: 'Please refund order 7698. The kettle arrived dented.',
  turns: [
    { say: 'I am sorry about that. I will refund it now.', tool: refund },
    { tool: refund },
    { tool: refund },
    {
      say: 'I could not make the refund, because the order is locked. What you can do is',
      finishReason: 'length',
    },
  ],
};

export function agentRuns(shop: Shop, now: number): { agent: string; findings: string } {
  for (const [index, minutes] of [13, 10.5, 9, 6, 3.5].entries()) {
    const model = index % 2 ? 'gpt-4o' : 'gpt-4o-mini';
    const clock = new Clock(now - minutes * 60_000, 0.7 + index / 8);
    chat(shop, clock, { ...lateOrder, model, sessionId: `session-${index + 1}` });
  }
  return {
    findings: chat(shop, new Clock(now - 33_000), stuckRefund),
    agent: chat(shop, new Clock(now - 8000), lateOrder),
  };
}

function chat({ storefront }: Shop, clock: Clock, script: Script): string {
  return clock.serve(storefront, 'POST /support/chat', '/support/chat', () => {
    clock.query(storefront, 'SELECT conversations', 'SELECT * FROM conversations WHERE id = $1', 12);
    let emit: (event: RunEvent) => void = () => {};
    const subscribe = (handler: typeof emit) => {
      emit = handler;
      return () => {};
    };
    const dispose = traceAgentRun(subscribe, { capture: 'content', tracer: storefront });
    for (const event of play(clock, script)) emit(event);
    dispose();
  }).traceId;
}

function* play(clock: Clock, { sessionId, provider, model, question, turns }: Script): Iterable<RunEvent> {
  const messages: Message[] = [
    { role: 'system', content: 'You help the customers of a tea shop. Use the tools, and be brief.' },
    { role: 'user', content: question },
  ];
  yield {
    kind: 'run_started',
    runId: sessionId,
    name: 'support',
    sessionId,
    input: question,
    time: clock.pass(1),
  };

  for (const [index, { say, tool, finishReason = tool ? 'tool_calls' : 'stop' }] of turns.entries()) {
    const id = `call_${index + 1}`;
    const toolCalls = tool && [{ id, name: tool.name, arguments: tool.input }];
    const reply: Message = { role: 'assistant', content: say, toolCalls };
    const outputTokens = 24 + Math.ceil((say?.length ?? 0) / 3);
    const inputMessages = [...messages];
    yield {
      kind: 'step_started',
      stepId: 'model',
      stepKind: 'LLM',
      provider,
      model,
      inputMessages,
      time: clock.pass(2),
    };
    yield { kind: 'text_delta', stepId: 'model', time: clock.pass(280 + 45 * index) };
    yield {
      kind: 'step_finished',
      stepId: 'model',
      finishReason,
      outputMessages: [reply],
      usage: { inputTokens: 1240 + 186 * index, outputTokens },
      time: clock.pass(outputTokens * 11),
    };
    messages.push(reply);
    if (!tool) continue;

    const { name, input, output, error } = tool;
    yield {
      kind: 'step_started',
      stepId: id,
      stepKind: 'TOOL',
      name,
      toolCallId: id,
      input,
      time: clock.pass(2),
    };
    yield {
      kind: 'step_finished',
      stepId: id,
      output,
      error: error && new Error(error),
      time: clock.pass(140 + 90 * index),
    };
    messages.push({ role: 'tool', toolCallId: id, content: error ?? JSON.stringify(output) });
  }
  yield { kind: 'run_finished', output: turns.at(-1)?.say, time: clock.pass(1) };
}

import { checkArgument, checkOptions, is } from '@spanloom/core/adapter';
import type { StepDetails } from '../events.ts';
import { type AgentOptions, agentChecks, capturesContent } from '../options.ts';
import { Loop, plainResult } from './loop.ts';
import { ModelCall } from './model-call.ts';

/** What a model is asked. The parameters of an OpenAI, Anthropic or AI SDK call fit as they are. */
export interface LlmRequest {
  /** A name, or an AI SDK model. */
  readonly model?: string | { readonly modelId: string } | undefined;
  /** Default: that of an AI SDK model, or else the provider whose format the reply has. */
  readonly provider?: string | undefined;
  readonly messages?: unknown;
}

/** A model call in progress. */
export interface LlmCall {
  /** Records what the reply does not tell, or corrects it. Call it before the call or its stream ends. */
  report(details: StepDetails): void;
}

/** Records the steps of one run. Each method runs its function in a new span, and gives back the result. */
export interface AgentRun {
  /** A model call. Its span ends with the reply, or with the stream if the reply is one. */
  llm<Result, Request extends LlmRequest = LlmRequest>(
    request: Request,
    call: (call: LlmCall) => Result,
  ): Result;
  /** A tool call. Give `{ name, id }` to record the id that the model gave it. */
  tool<Result>(
    tool: string | { readonly name: string; readonly id?: string | undefined },
    input: unknown,
    work: () => Result,
  ): Result;
}

type Work<Result> = (run: AgentRun) => Result;

/**
 * Traces your own agent loop as one run, and gives back what `work` returns or throws.
 *
 * @example
 * await traceAgent('support', (run) => run.llm(request, () => client.chat.completions.create(request)));
 */
export function traceAgent<Result>(name: string, work: Work<Result>): Result;
export function traceAgent<Result>(name: string, options: AgentOptions, work: Work<Result>): Result;
export function traceAgent<Result>(
  name: string,
  second: AgentOptions | Work<Result>,
  third?: Work<Result>,
): Result {
  const [options, work] = third === undefined ? [undefined, second] : [second, third];
  checkArgument('traceAgent', 'name', name, is.text);
  checkOptions('traceAgent', options, agentChecks);
  checkArgument('traceAgent', 'work', work, is.function);
  return startRun(name, { ...(options as AgentOptions) }, work as Work<Result>);
}

function startRun<Result>(name: string, options: AgentOptions, work: Work<Result>): Result {
  const loop = new Loop(name, options);
  // A step that comes after the end, such as a summary in the background, gets a run of its own.
  const run: AgentRun = {
    llm(request, call) {
      if (loop.isOver) return startRun(name, options, (next) => next.llm(request, call));
      const modelCall = new ModelCall(request, capturesContent(options));
      return loop.step(
        { ...modelCall.request, stepKind: 'LLM' },
        () => call({ report: modelCall.report }),
        modelCall,
      );
    },
    tool(tool, input, call) {
      if (loop.isOver) return startRun(name, options, (next) => next.tool(tool, input, call));
      const named = typeof tool === 'string' ? { name: tool } : { name: tool?.name, toolCallId: tool?.id };
      return loop.step({ ...named, stepKind: 'TOOL', input }, call, plainResult);
    },
  };
  return loop.run(() => work(run));
}

import { checkArgument, checkOptions, is } from '@spanloom/core/adapter';
import type { Annotation, Attachment, StepDetails, StepKind } from '../events.ts';
import { type AgentOptions, agentChecks, type CaptureMode, isCaptureMode } from '../options.ts';
import { assignDefined, guarded } from '../values.ts';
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
  /** For `run.attach()` and `run.annotate()`. */
  readonly id: string;
  /** Records what the reply does not tell, or corrects it. Call it before the call or its stream ends. */
  report(details: StepDetails): void;
}

/** A step in progress. */
export interface AgentStep {
  /** For `run.attach()` and `run.annotate()`. */
  readonly id: string;
  /** Records more of the step, such as the documents that it found. Call it before the step ends. */
  report(details: StepDetails): void;
}

/** Records the steps of one run. Each method runs its function in a new span, and gives back the result. */
export interface AgentRun {
  /** The run's id, as on its span and in its bundle. */
  readonly id: string;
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
  /** A step of any kind, with a name or with details. Its result is its output, unless it reports one. */
  step<Result>(
    kind: StepKind,
    step: string | (StepDetails & { readonly name?: string | undefined }),
    work: (step: AgentStep) => Result,
  ): Result;
  /** Changes what is recorded from now on. Lowering it also drops the content of what is still open. */
  setCapture(mode: CaptureMode): void;
  /** Adds a file to the current step, or else to the run. Its data goes only to a bundle, under `full`. */
  attach(attachment: Attachment): void;
  /** Adds a verdict, a score, a cost or a note to the current step, or else to the run. */
  annotate(annotation: Annotation): void;
}

/** The agent's own code. */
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
    id: loop.runId,
    llm(request, call) {
      if (loop.isOver) return startRun(name, options, (next) => next.llm(request, call));
      const modelCall = new ModelCall(request, loop.wantsContent);
      return loop.step(
        { ...modelCall.request, stepKind: 'LLM' },
        (id) => call({ id, report: modelCall.report }),
        modelCall,
      );
    },
    tool(tool, input, call) {
      if (loop.isOver) return startRun(name, options, (next) => next.tool(tool, input, call));
      const named = typeof tool === 'string' ? { name: tool } : { name: tool?.name, toolCallId: tool?.id };
      return loop.step({ ...named, stepKind: 'TOOL', input }, () => call(), plainResult);
    },
    step(stepKind, step, call) {
      if (loop.isOver) return startRun(name, options, (next) => next.step(stepKind, step, call));
      const start = typeof step === 'string' ? { name: step } : step;
      const reported: StepDetails = {};
      const report = (details: StepDetails) => guarded(() => assignDefined(reported, details));
      return loop.step({ ...start, stepKind }, (id) => call({ id, report }), {
        ...plainResult,
        // A vector is long, and tells a reader nothing.
        outcome: (output, ending) => ({
          ...ending,
          output: stepKind === 'EMBEDDING' ? undefined : output,
          ...reported,
        }),
      });
    },
    setCapture(capture) {
      checkArgument('setCapture', 'mode', capture, isCaptureMode);
      options.capture = capture;
      loop.tell({ kind: 'capture_changed', capture });
    },
    attach: (attachment) =>
      guarded(() => loop.tell({ stepId: loop.currentStepId, ...attachment, kind: 'attachment' })),
    annotate: (annotation) =>
      guarded(() => loop.tell({ stepId: loop.currentStepId, ...annotation, kind: 'annotation' })),
  };
  return loop.run(() => work(run));
}

import type { StepDetails } from '../events.ts';
import { updateUsage } from '../mapper/usage.ts';
import { ReplyReader } from '../replies/reader.ts';
import { assignDefined, fields, guarded, text } from '../values.ts';
import type { ResultReader } from './loop.ts';

/** What `withResponse()` gives holds the reply as `data`. */
function replyIn(value: unknown): unknown {
  return 'request_id' in fields(value) && 'data' in fields(value) ? fields(value).data : value;
}

function readRequest(request: unknown): StepDetails {
  const { model, provider, messages, input, prompt, system, instructions, tools } = fields(request);
  const conversation = messages ?? input ?? prompt;
  const preamble = system ?? instructions;
  return {
    model: text(model) ?? text(fields(model).modelId),
    // The AI SDK names a provider and its API together: `openai.chat`.
    provider: text(provider) ?? text(fields(model).provider)?.split('.')[0],
    parameters: fields(request),
    // The AI SDK has them by name, with their code.
    tools: Array.isArray(tools)
      ? tools
      : Object.entries(fields(tools)).map(([name, tool]) => ({
          name,
          description: fields(tool).description,
        })),
    input: preamble === undefined ? conversation : { system: preamble, messages: conversation },
  };
}

/** One call of `run.llm()`. What the app says wins over what the reply says. */
export class ModelCall implements ResultReader {
  readonly request: StepDetails = {};
  readonly #reply: ReplyReader;
  readonly #reported: StepDetails = {};
  readonly #startedAt = performance.now();
  #timeToFirstTokenMs: number | undefined;

  constructor(request: unknown, withText: boolean) {
    this.#reply = new ReplyReader(withText);
    guarded(() => assignDefined(this.request, readRequest(request)));
    this.report({ provider: this.request.provider });
  }

  readonly report = (details: StepDetails): void =>
    guarded(() => {
      const usage = updateUsage(this.#reported.usage ?? {}, details.usage);
      assignDefined(this.#reported, { ...details, usage });
    });

  readonly streamOf = replyIn;

  chunk(chunk: unknown): void {
    this.#timeToFirstTokenMs ??= performance.now() - this.#startedAt;
    this.#reply.read(chunk);
  }

  readonly outcome: ResultReader['outcome'] = (value, ending) => {
    guarded(() => this.#reply.read(replyIn(value)));
    const reply = this.#reply.result();
    const usage = updateUsage(reply.usage ?? {}, this.#reported.usage);
    // Leaving a stream once the model has finished is no abort.
    const aborted = reply.aborted || (ending.aborted && reply.finishReason === undefined);
    return {
      timeToFirstTokenMs: this.#timeToFirstTokenMs,
      ...assignDefined(reply, this.#reported),
      usage,
      aborted,
      error: ending.error ?? reply.error,
    };
  };
}

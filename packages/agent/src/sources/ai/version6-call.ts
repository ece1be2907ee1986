import type { Ending } from '../../events.ts';
import type { RunMapper } from '../../mapper/mapper.ts';
import { type Fields, fields, guarded, parsedJson, text } from '../../values.ts';
import { Call } from './call.ts';
import { replyOf, requestOf, startOf } from './version6-attributes.ts';
import { GatheringSpan, watchParts } from './version6-span.ts';

export type Work = (span: GatheringSpan) => unknown;

/** Turns the spans that AI SDK 6 starts for one call into that call's steps. */
export class Version6Call {
  readonly call: Call;
  readonly #root: GatheringSpan;
  readonly #onEnd: () => void;
  #stopListening: (() => void) | undefined;

  constructor(mapper: RunMapper, operation: string, attributes: Fields, onEnd: () => void) {
    const name = text(attributes['ai.telemetry.functionId']);
    const call = new Call(mapper, crypto.randomUUID(), operation, name, startOf(attributes));
    this.call = call;
    this.#onEnd = onEnd;
    this.#root = new GatheringSpan(attributes, (span) =>
      this.end({ ...replyOf(span.attributes, call.wantsContent), error: span.error ?? call.failure }),
    );
  }

  end(ending: Ending): void {
    this.#stopListening?.();
    this.#onEnd();
    this.call.end(ending);
  }

  /** The SDK leaves the spans of an aborted stream open. */
  endOnAbort(signal: AbortSignal): void {
    const abort = () => this.end({ aborted: true });
    signal.addEventListener('abort', abort);
    // Named first: V8 puts a literal that is assigned to a property in old space.
    const stopListening = () => signal.removeEventListener('abort', abort);
    this.#stopListening = stopListening;
    if (signal.aborted) abort();
  }

  runRoot(work: Work): Promise<unknown> {
    return this.#run(undefined, this.#root, work);
  }

  runTool(attributes: Fields, work: Work): Promise<unknown> {
    const id = String(attributes['ai.toolCall.id']);
    this.call.startTool(id, text(attributes['ai.toolCall.name']), parsedJson(attributes['ai.toolCall.args']));
    const span = new GatheringSpan(attributes, ({ attributes, error }) => {
      const output = this.call.wantsContent ? parsedJson(attributes['ai.toolCall.result']) : undefined;
      this.call.endStep(id, { output, error });
    });
    return this.#run(id, span, work);
  }

  async runModelCall(attributes: Fields, work: Work): Promise<unknown> {
    const { call } = this;
    const stepId = call.startModelCall(requestOf(attributes, call.wantsContent));
    // The SDK keeps a streamed call's span open until its tools have run.
    let time: number | undefined;
    const span = new GatheringSpan(attributes, ({ attributes, error }) =>
      call.endModelCall({ ...replyOf(attributes, call.wantsContent), error, time }),
    );
    const opened = await this.#run(stepId, span, work);
    const { result } = fields(opened);
    const { stream } = fields(result);
    if (!(stream instanceof ReadableStream)) return opened;
    const watched = watchParts(stream, {
      part(part) {
        if (part.type === 'error') span.error = part.error;
        else if (part.type === 'finish') time = Date.now();
      },
      broken: (error) => this.end({ error }),
    });
    return { ...fields(opened), result: { ...fields(result), stream: watched } };
  }

  async #run(stepId: string | undefined, span: GatheringSpan, work: Work): Promise<unknown> {
    try {
      return await this.call.within(stepId, () => work(span));
    } catch (error) {
      // The SDK does not end the span of a stream that fails to open.
      span.error = error;
      guarded(() => span.end());
      throw error;
    }
  }
}

import type { Ending } from '../../events.ts';
import type { RunMapper } from '../../mapper/mapper.ts';
import { ReplyReader } from '../../replies/reader.ts';
import { failure } from '../../replies/reply.ts';
import { fields, guarded } from '../../values.ts';
import { type BodyDecoder, eventDecoder, jsonDecoder } from './decoders.ts';
import { type ModelRequest, requestContent, requestDetails } from './request.ts';
import { type BodyWatcher, watchBody } from './watch-body.ts';

let calls = 0;

/** One HTTP request to a model, from its start to the end of its reply's body. */
export class FetchCall implements BodyWatcher {
  readonly #id = `fetch-${++calls}`;
  readonly #mapper: RunMapper;
  readonly #signal: AbortSignal | null | undefined;
  readonly #reply: ReplyReader;
  readonly #step: ReturnType<RunMapper['standaloneStep']>;
  readonly #text = new TextDecoder();
  #decoder: BodyDecoder | undefined;
  #failedStatus: number | undefined;
  #reportedError: unknown;
  #isStream = false;
  #ended = false;

  constructor(mapper: RunMapper, request: ModelRequest, signal: AbortSignal | null | undefined) {
    this.#mapper = mapper;
    this.#signal = signal;
    const ids = { runId: this.#id, stepId: this.#id };
    mapper.handle({
      kind: 'step_started',
      ...ids,
      standalone: true,
      stepKind: request.kind,
      provider: request.provider,
      ...requestDetails(request),
    });
    this.#step = mapper.standaloneStep(this.#id, this.#id);
    let withContent = false;
    guarded(() => {
      withContent = mapper.wantsContent(this.#id);
      if (withContent) mapper.handle({ kind: 'step_updated', ...ids, ...requestContent(request) });
    });
    this.#reply = new ReplyReader(withContent);
  }

  async send(fetch: () => Promise<Response>): Promise<Response> {
    try {
      const response = await this.#mapper.within(this.#id, this.#id, fetch);
      if (response.status >= 400) this.#failedStatus = response.status;
      this.#isStream = /text\/event-stream/i.test(response.headers.get('content-type') ?? '');
      this.#decoder = (this.#isStream ? eventDecoder : jsonDecoder)((value) => this.#read(value));
      return watchBody(response, this);
    } catch (error) {
      this.end({ error });
      throw error;
    }
  }

  chunk(bytes: Uint8Array): void {
    guarded(() => this.#decoder?.feed(this.#text.decode(bytes, { stream: true })));
  }

  end(ending: Ending): void {
    if (this.#ended) return;
    this.#ended = true;
    guarded(() => this.#decoder?.end());
    this.#decoder = undefined;
    let reply: ReturnType<ReplyReader['result']> = {};
    guarded(() => {
      reply = this.#reply.result();
    });
    const cancelled = ending.aborted || (ending.error !== undefined && this.#signal?.aborted);
    const error = this.#providerError() ?? reply.error ?? (cancelled ? undefined : ending.error);
    // Leaving a stream once the model has finished is no abort; one that closes before that is.
    const aborted = !error && reply.finishReason === undefined && (cancelled || this.#isStream);
    const id = this.#id;
    // The provider was set at the start: a reply tells only whose format it has.
    this.#mapper.handle({
      kind: 'step_finished',
      runId: id,
      stepId: id,
      ...reply,
      provider: undefined,
      error,
      aborted,
    });
  }

  #read(value: unknown): void {
    this.#reportedError ??= fields(value).error;
    const part = this.#reply.read(value);
    if (part?.delta) this.#step?.countDelta('text_delta');
    else if (part?.thinking) this.#step?.countDelta('thinking_delta');
  }

  #providerError(): Error | undefined {
    if (this.#reportedError) return failure(this.#reportedError);
    // A client that is about to retry cancels the body unread.
    return this.#failedStatus
      ? failure({ code: String(this.#failedStatus) }, `HTTP ${this.#failedStatus}`)
      : undefined;
  }
}

import { currentSpan } from '@spanloom/core';
import { checkOptions, is } from '@spanloom/core/adapter';
import { RunMapper } from '../../mapper/mapper.ts';
import { type AgentOptions, agentChecks } from '../../options.ts';
import { FetchCall } from './call.ts';
import { type ModelRequest, readModelRequest } from './request.ts';

/** How model calls are sent and recorded. */
export interface TracedFetchOptions extends AgentOptions {
  /** What sends the requests. Default: the global `fetch`. */
  fetch?: typeof fetch | undefined;
  /** Who serves the model, such as `groq`. Default: `openai` or `anthropic`, by the API that is called. */
  provider?: string | undefined;
}

/** Anthropic's client names its own span in the request's trace header, and puts `gen_ai.*` counts on it. */
function isTracedByClient({ headers }: ModelRequest): boolean {
  const parent = headers.has('anthropic-version') && headers.get('traceparent');
  return !!parent && parent.split('-')[2] === currentSpan()?.spanContext().spanId;
}

/**
 * A `fetch` for the `openai` and `@anthropic-ai/sdk` clients that records each model call as a child of the
 * current span. Other requests pass straight through.
 *
 * @example
 * const client = new OpenAI({ fetch: tracedFetch() });
 */
export function tracedFetch(options?: TracedFetchOptions): typeof fetch {
  checkOptions('tracedFetch', options, { ...agentChecks, fetch: is.function, provider: is.text });
  const { fetch: send = globalThis.fetch, provider, ...recording } = options ?? {};
  const mapper = new RunMapper('model', recording, 'fetch');
  const besideClient = new RunMapper('model', { ...recording, conventions: 'openinference' }, 'fetch');

  return (input, init) => {
    const request = recording.capture === 'off' ? undefined : readModelRequest(input, init);
    if (!request) return send(input, init);
    const call = new FetchCall(
      isTracedByClient(request) ? besideClient : mapper,
      provider ? { ...request, provider } : request,
      init?.signal,
    );
    return call.send(() => send(input, init));
  };
}

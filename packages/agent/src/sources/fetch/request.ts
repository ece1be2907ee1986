import type { StepDetails } from '../../events.ts';
import { toMessages } from '../../messages.ts';
import { type Fields, fields, text } from '../../values.ts';

const ENDPOINT = /^[^?#]*\/(chat\/completions|responses|messages|embeddings)(?:$|[?#])/;

/** Listed one by one, since a request's other members may hold prompts or credentials. */
const PARAMETERS = [
  'temperature',
  'top_p',
  'top_k',
  'max_tokens',
  'max_completion_tokens',
  'max_output_tokens',
  'frequency_penalty',
  'presence_penalty',
  'seed',
  'stop',
  'stop_sequences',
  'n',
  'stream',
  'reasoning',
  'reasoning_effort',
  'thinking',
  'service_tier',
  'dimensions',
];

/** A request to a model's API. */
export interface ModelRequest {
  readonly kind: 'LLM' | 'EMBEDDING';
  readonly provider: string;
  readonly model: string;
  readonly body: Fields;
  readonly headers: Headers;
}

/** Returns nothing for any other request. It reads only a body that is text, so it consumes nothing. */
export function readModelRequest(
  input: string | URL | Request,
  init?: RequestInit,
): ModelRequest | undefined {
  try {
    if (typeof init?.body !== 'string' || init.method?.toUpperCase() !== 'POST') return undefined;
    const endpoint = ENDPOINT.exec(text(fields(input).url) ?? String(input))?.[1];
    if (!endpoint) return undefined;
    const body = fields(JSON.parse(init.body));
    const model = text(body.model);
    if (!model) return undefined;
    return {
      kind: endpoint === 'embeddings' ? 'EMBEDDING' : 'LLM',
      provider: endpoint === 'messages' ? 'anthropic' : 'openai',
      model,
      body,
      headers: init.headers instanceof Headers ? init.headers : new Headers(init.headers),
    };
  } catch {
    // Whatever is wrong with the request is for fetch or the server to report.
    return undefined;
  }
}

export function requestDetails({ model, body, headers }: ModelRequest): StepDetails {
  const parameters: Record<string, unknown> = {};
  for (const name of PARAMETERS) if (body[name] !== undefined) parameters[name] = body[name];
  return { model, parameters, retry: Number(headers.get('x-stainless-retry-count')) > 0 || undefined };
}

export function requestContent({ kind, body }: ModelRequest): StepDetails {
  const conversation = body.messages ?? body.input;
  if (kind === 'EMBEDDING') return { input: conversation };
  const system = body.system ?? body.instructions ?? undefined;
  return {
    input: system === undefined ? conversation : { system, messages: conversation },
    inputMessages: toMessages({ system, messages: conversation }),
    tools: Array.isArray(body.tools) ? body.tools.map(withoutCredentials) : undefined,
  };
}

/** A hosted MCP tool is offered together with the means to log in to its server. */
function withoutCredentials(tool: unknown): Fields {
  const { authorization: _authorization, headers: _headers, ...definition } = fields(tool);
  return definition;
}

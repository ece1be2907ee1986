// The JSON API of a running Studio, for the CLI and the MCP server.
import type { Stats, StatsQuery, Status, Trace, TracePage, TraceQuery, TraceSummary } from './model.ts';

const ANSWER_TIMEOUT_MS = 60_000;
const CONNECTION_LOST = ['UND_ERR_SOCKET', 'ECONNRESET', 'EPIPE'];

/** Nothing answers at the address. */
export class NoServerError extends Error {}

/** The server answered with a failure. */
class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Asks one Studio. Every method rejects with an error whose message is fit to show. */
export class StudioClient {
  readonly origin: string;
  private readonly token: string | undefined;

  constructor(origin: string, token?: string) {
    this.origin = origin;
    this.token = token;
  }

  list(query: TraceQuery): Promise<TracePage> {
    return this.json(`/api/traces${searchOf(query)}`, 'traces');
  }

  async trace(traceId: string): Promise<Trace | undefined> {
    try {
      return await this.json<Trace>(`/api/traces/${encodeURIComponent(traceId)}`, 'summary');
    } catch (error) {
      if (error instanceof ApiError && error.status === 404) return undefined;
      throw error;
    }
  }

  stats(query: StatsQuery): Promise<Stats> {
    return this.json(`/api/stats${searchOf(query)}`, 'operations');
  }

  status(): Promise<Status> {
    return this.json('/api/status', 'recording');
  }

  setRecording(recording: boolean): Promise<Status> {
    return this.json('/api/recording', 'recording', { method: 'PUT', body: JSON.stringify({ recording }) });
  }

  /** Sends one OTLP/JSON request, and says how many of its records were refused. */
  async send(signal: 'traces' | 'logs', body: string): Promise<{ rejected: number; problem?: string }> {
    const response = await this.request(`/v1/${signal}`, { method: 'POST', body });
    const { partialSuccess: partial } = (await response.json()) as {
      partialSuccess?: Record<string, string>;
    };
    return {
      rejected: Number(partial?.rejectedSpans ?? partial?.rejectedLogRecords ?? 0),
      problem: partial?.errorMessage,
    };
  }

  /** OTLP/JSON lines, in pieces of any length. */
  async *export(query: TraceQuery): AsyncGenerator<string> {
    yield* this.text(await this.request(`/api/export${searchOf(query)}`, { signal: null }));
  }

  /** Resolves once the feed is open. It yields the traces that change, and throws if Studio stops. */
  async live(signal: AbortSignal): Promise<AsyncIterable<TraceSummary[]>> {
    return this.changedTraces(await this.request('/api/live', { signal }));
  }

  private async *changedTraces(response: Response): AsyncGenerator<TraceSummary[]> {
    let unended = '';
    for await (const piece of this.text(response)) {
      const events = (unended + piece).split('\n\n');
      unended = events.pop() ?? '';
      for (const event of events) {
        const data = /^event: ?traces\ndata: ?([^\n]*)/m.exec(event)?.[1];
        if (data) yield JSON.parse(data);
      }
    }
    throw this.stopped();
  }

  private async *text(response: Response): AsyncGenerator<string> {
    try {
      yield* response.body?.pipeThrough(new TextDecoderStream()) ?? [];
    } catch {
      throw this.stopped();
    }
  }

  /** `field` is one that Studio's answer always has. */
  private async json<Answer>(path: string, field: keyof Answer, init?: RequestInit): Promise<Answer> {
    const answer = await objectOf(await this.request(path, init));
    if (!(field in answer)) throw this.stranger();
    return answer as Answer;
  }

  private async request(path: string, init: RequestInit = {}): Promise<Response> {
    const response = await this.fetch(path, init);
    if (response.ok) return response;

    const { status } = response;
    const { error, message = error } = await objectOf(response);
    if (status === 401) {
      const problem = this.token ? 'refused the token' : 'needs a token';
      throw new ApiError(
        status,
        `Studio at ${this.origin} ${problem}. Set --token or SPANLOOM_STUDIO_TOKEN.`,
      );
    }
    throw typeof message === 'string' ? new ApiError(status, message) : this.stranger(` (HTTP ${status})`);
  }

  /** A kept-alive connection may be one that Studio has just closed. Every request is safe to repeat. */
  private async fetch(path: string, init: RequestInit, retries = 2): Promise<Response> {
    return fetch(this.origin + path, {
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
      redirect: 'manual',
      headers: {
        ...(init.body ? { 'content-type': 'application/json' } : {}),
        ...(this.token ? { authorization: `Bearer ${this.token}` } : {}),
      },
      ...init,
    }).catch((error) => {
      if (retries > 0 && CONNECTION_LOST.includes(error.cause?.code))
        return this.fetch(path, init, retries - 1);
      throw this.unreachable(error);
    });
  }

  private unreachable(error: Error & { cause?: NodeJS.ErrnoException }): Error {
    if (error.name === 'TimeoutError') {
      return new Error(`${this.origin} gave no answer in ${ANSWER_TIMEOUT_MS / 1000} seconds.`);
    }
    const cause = error.cause?.code ?? error.cause?.message ?? error.name;
    if (cause !== 'ECONNREFUSED') return new Error(`Can't reach Studio at ${this.origin}: ${cause}.`);
    return new NoServerError(`No Studio is running at ${this.origin}. Start one with: npx @spanloom/studio`);
  }

  private stopped(): Error {
    return new NoServerError(`Studio at ${this.origin} closed the connection.`);
  }

  private stranger(detail = ''): Error {
    return new Error(`What answers at ${this.origin} is not Studio${detail}. Check --url or --port.`);
  }
}

async function objectOf(response: Response): Promise<Record<string, unknown>> {
  const value: unknown = await response.json().catch(() => undefined);
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function searchOf(query: TraceQuery | StatsQuery): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((item): [string, string] => [name, String(item)]),
  );
  return pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : '';
}

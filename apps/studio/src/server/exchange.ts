import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';

/** One request, its parsed address and its response. */
export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly url: URL;
}

/** A refusal. Its message goes to the client. */
export class HttpError extends Error {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;

  constructor(status: number, message: string, headers: OutgoingHttpHeaders = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
  headers: OutgoingHttpHeaders = {},
): void {
  response.writeHead(status, { ...headers, 'content-type': type, 'content-length': Buffer.byteLength(body) });
  response.end(body);
}

export function sendJson(response: ServerResponse, value: unknown, status = 200, headers = {}): void {
  send(response, status, 'application/json', JSON.stringify(value), headers);
}

export function requireMethod({ request, url }: Exchange, ...allowed: string[]): void {
  if (allowed.includes(request.method ?? '')) return;
  throw new HttpError(405, `${url.pathname} takes ${allowed.join(' or ')}, not ${request.method}.`, {
    allow: allowed.join(', '),
  });
}

/** The Content-Type without its parameters. */
export function mediaTypeOf(request: IncomingMessage): string {
  return (request.headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase();
}

/** A client's own text, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

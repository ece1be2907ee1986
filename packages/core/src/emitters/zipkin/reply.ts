import { DELIVERED, type Outcome } from '../delivery/backend.ts';
import type { HttpReply } from '../http/client.ts';
import { retryAfterMs } from '../http/transport.ts';
import { isWebPage, webPageOutcome } from '../http/web-page.ts';

/** Zipkin answers 500 while its storage is away. */
const RETRYABLE = [408, 429, 500, 502, 503, 504];

const CREDENTIALS_FIX = 'Check the credentials in the URL or the headers option.';
const PATH_FIX = 'Check the URL: Zipkin usually takes spans on port 9411, at /api/v2/spans.';
const FIXES: Readonly<Record<number, string>> = {
  401: CREDENTIALS_FIX,
  403: CREDENTIALS_FIX,
  404: PATH_FIX,
  405: PATH_FIX,
};

/** What Zipkin's reply means for the batch that it answers. */
export function readZipkinReply(reply: HttpReply): Outcome {
  const { status } = reply;
  if (status >= 200 && status < 300) return isWebPage(reply) ? webPageOutcome(PATH_FIX) : DELIVERED;
  const text = isWebPage(reply) ? '' : new TextDecoder().decode(reply.body).trim();
  const problem = { cause: `HTTP ${status}`, detail: text || undefined, fix: FIXES[status] };
  if (RETRYABLE.includes(status)) return { kind: 'retry', problem, afterMs: retryAfterMs(reply) };
  return { kind: 'dropped', reason: 'rejected', problem };
}

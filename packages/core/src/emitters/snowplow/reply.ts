import { DELIVERED, type Outcome } from '../delivery/backend.ts';
import type { HttpReply } from '../http/client.ts';
import { retryAfterMs } from '../http/transport.ts';
import { isWebPage, webPageOutcome } from '../http/web-page.ts';

/** Snowplow's trackers retry every other failure. */
const FINAL = [400, 401, 403, 410, 422];
/** The URL of a GET is too long, and would be on every retry. */
const URL_TOO_LONG = [414, 431];

const ACCESS_FIX = 'Check the headers option, and any gateway in front of the collector.';
const URL_FIX = "Check that url is the collector's base URL, and postPath if you set it.";
const FIXES: Readonly<Record<number, string>> = {
  401: ACCESS_FIX,
  403: ACCESS_FIX,
  404: URL_FIX,
  405: URL_FIX,
  413: 'Lower maxBatchBytes.',
  414: 'Lower maxGetBytes.',
  431: 'Lower maxGetBytes.',
};

/** What a collector's reply means. It holds for every event in the request. */
export function readSnowplowReply(reply: HttpReply): Outcome {
  const { status } = reply;
  if (status >= 200 && status < 300) return isWebPage(reply) ? webPageOutcome(URL_FIX) : DELIVERED;
  const problem = { cause: `HTTP ${status}`, fix: FIXES[status] };
  if (URL_TOO_LONG.includes(status)) return { kind: 'too_large', problem };
  if (FINAL.includes(status)) return { kind: 'dropped', reason: 'rejected', problem };
  return { kind: 'retry', problem, afterMs: retryAfterMs(reply) };
}

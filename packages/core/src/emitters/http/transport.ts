import { isNode } from '../../runtime/platform.ts';
import type { BatchInfo, Outcome, Transport } from '../delivery/backend.ts';
import type { HeaderValues, HttpClient, HttpReply, HttpSettings } from './client.ts';
import { fetchClient } from './fetch-client.ts';
import { currentHeaders, mergeHeaders } from './headers.ts';
import { nodeClient } from './node-client.ts';
import { failureOutcome, withSafeDetail } from './problems.ts';
import { describeRoute } from './proxy.ts';
import { type Answer, followRedirects } from './redirects.ts';

const CONCURRENCY = 4;

/** How a backend's request differs from a POST of the body to the URL in its settings. */
export interface RequestChanges {
  readonly method?: string | undefined;
  readonly url?: URL | string | undefined;
  readonly headers?: HeaderValues | undefined;
  /** A GET has none. */
  readonly body?: Uint8Array | undefined;
}

/** A transport that makes a request of each body. `readReply` is the backend's rule for what an answer means. */
export function httpTransport(
  settings: HttpSettings,
  readReply: (reply: HttpReply, batch: BatchInfo) => Outcome,
  requestFor?: (body: Uint8Array, batch: BatchInfo) => RequestChanges,
): Transport {
  let client: HttpClient | undefined;
  return {
    target: displayUrl(settings.url) + describeRoute(settings),
    concurrency: CONCURRENCY,
    async send(framed, batch) {
      client ??= isNode ? nodeClient(settings) : fetchClient(settings);
      const changes = requestFor?.(framed, batch) ?? {};
      const method = changes.method ?? 'POST';
      const url = changes.url ? new URL(changes.url, settings.url) : settings.url;
      const body = method === 'GET' ? undefined : (changes.body ?? framed);

      let headers: Record<string, string>;
      let answer: Answer;
      try {
        headers = mergeHeaders(await currentHeaders(settings), changes.headers);
        if (!body) delete headers['content-type'];
        answer = await followRedirects(client, { method, url, headers, body });
      } catch (error) {
        return failureOutcome(error, settings);
      }
      const { reply, refusal } = answer;
      const read: Outcome = refusal
        ? { kind: 'dropped', reason: 'rejected', problem: refusal }
        : readReply(reply, batch);
      const outcome = withSafeDetail(applyStatusRules(read, reply, settings), headers, settings.url);
      return { ...outcome, status: reply.status };
    },
    interrupt: () => client?.interrupt?.(),
    close: () => client?.close(),
  };
}

/** The URL without the parts that may hold a credential. */
function displayUrl(url: URL): string {
  return url.origin + url.pathname;
}

/** All three of HTTP's forms begin with the day's name and hold the time. */
const HTTP_DATE = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun).{1,24} \d\d:\d\d:\d\d /;

/** The pause that a reply asks for, given in seconds or as a date. */
export function retryAfterMs(reply: Pick<HttpReply, 'header'>): number | undefined {
  const value = reply.header('retry-after')?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  // `Date.parse` finds a date in almost any text, and reads one with no zone as local time.
  const time = HTTP_DATE.test(value) ? Date.parse(`${value.replace(/ GMT$/, '')} GMT`) : Number.NaN;
  return Number.isNaN(time) ? undefined : Math.max(time - Date.now(), 0);
}

/** What holds for every backend, whatever its own rule says. */
function applyStatusRules(outcome: Outcome, reply: HttpReply, { retryCodes }: HttpSettings): Outcome {
  const { status } = reply;
  if (status < 300) return outcome;
  const problem = ('problem' in outcome && outcome.problem) || { cause: `HTTP ${status}` };
  const shouldRetry = retryCodes?.[status];
  if (shouldRetry) {
    return outcome.kind === 'retry' ? outcome : { kind: 'retry', problem, afterMs: retryAfterMs(reply) };
  }
  if (status === 413) return { kind: 'too_large', problem };
  if (shouldRetry === false && outcome.kind === 'retry')
    return { kind: 'dropped', reason: 'rejected', problem };
  return outcome;
}

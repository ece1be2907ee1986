import { DELIVERED, type Outcome } from '../delivery/backend.ts';
import type { HttpReply } from '../http/client.ts';
import type { HttpOptions } from '../http/options.ts';
import { retryAfterMs } from '../http/transport.ts';
import { isWebPage, webPageOutcome } from '../http/web-page.ts';

/** What Honeycomb said about one row. */
export interface RowStatus {
  readonly status: number;
  readonly error: string | undefined;
}

const RETRYABLE = [408, 429, 500, 502, 503, 504];
const TOO_LARGE = /too (large|big)/i;

const KEY_FIX = "Check apiKey, that it may send events, and that url is in the key's region.";
const URL_FIX = "Check url: it is the API's base, such as https://api.honeycomb.io.";
const FIXES: Readonly<Record<number, string>> = {
  401: KEY_FIX,
  403: `${KEY_FIX} The team may also be over its quota.`,
  404: `${URL_FIX} The dataset must exist, unless the key may create one.`,
  429: 'Honeycomb is limiting the rate: sample less, or raise the limit.',
};

const decoder = new TextDecoder();
const isSuccess = (status: number) => status >= 200 && status < 300;

/** What a reply of the batch API means for the `count` rows that it answers. */
export function readHoneycombReply(
  reply: HttpReply,
  count: number,
  retryCodes: HttpOptions['retryCodes'],
): Outcome {
  const text = decoder.decode(reply.body).trim();
  if (!isSuccess(reply.status)) return readRefusal(reply, text);
  if (isWebPage(reply)) return webPageOutcome(URL_FIX);

  const { statuses, isCutOff } = readStatuses(text);
  const rejectedIndexes: number[] = [];
  const retryIndexes: number[] = [];
  let worst: RowStatus | undefined;
  let isSilent = false;
  for (let index = 0; index < count; index++) {
    const row = statuses[index];
    if (!row) {
      isSilent = true;
      if (isCutOff) retryIndexes.push(index);
    } else if (!isSuccess(row.status)) {
      const mayRetry = retryCodes?.[row.status] ?? RETRYABLE.includes(row.status);
      if (!worst || (!mayRetry && rejectedIndexes.length === 0)) worst = row;
      (mayRetry ? retryIndexes : rejectedIndexes).push(index);
    }
  }
  if (!worst && !isSilent) return DELIVERED;

  const problem = worst
    ? { cause: `refused events with status ${worst.status}`, detail: worst.error, fix: FIXES[worst.status] }
    : {
        cause: 'gave no status for some events',
        detail: isCutOff ? 'the answer broke off, so they are sent again' : 'they count as delivered',
      };
  return { kind: 'partial', rejectedIndexes, retryIndexes, afterMs: retryAfterMs(reply), problem };
}

/** The status of each row, in the batch's order. From a list that broke off, those that arrived whole. */
export function readStatuses(text: string): { statuses: (RowStatus | undefined)[]; isCutOff: boolean } {
  const whole = parse(text);
  const isCutOff = whole === undefined && text.startsWith('[');
  const list = isCutOff ? parse(`${text.slice(0, text.lastIndexOf('}') + 1)}]`) : whole;
  const statuses = (Array.isArray(list) ? list : []).map((entry) => {
    const { status, error } = Object(entry);
    return Number.isInteger(status) ? { status, error: asText(error) } : undefined;
  });
  return { statuses, isCutOff };
}

function readRefusal(reply: HttpReply, text: string): Outcome {
  const { status } = reply;
  const detail = asText(Object(parse(text)).error) ?? (isWebPage(reply) ? undefined : asText(text));
  const problem = { cause: `HTTP ${status}`, detail, fix: FIXES[status] };
  if (RETRYABLE.includes(status)) return { kind: 'retry', problem, afterMs: retryAfterMs(reply) };
  // Honeycomb may answer an oversized body with 400 in place of 413.
  if (status === 400 && TOO_LARGE.test(detail ?? '')) return { kind: 'too_large', problem };
  return { kind: 'dropped', reason: 'rejected', problem };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const asText = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);

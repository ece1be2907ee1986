import { DELIVERED, type Outcome } from '../delivery/backend.ts';
import { type HttpReply, MAX_REPLY_BYTES } from '../http/client.ts';
import { retryAfterMs } from '../http/transport.ts';
import { isWebPage, webPageOutcome } from '../http/web-page.ts';
import { readFields } from './protobuf-wire.ts';

const RETRYABLE = [429, 502, 503, 504];

const CREDENTIALS_FIX = 'Check the API key in OTEL_EXPORTER_OTLP_HEADERS or the headers option.';
const PATH_FIX =
  'Check the endpoint: OTLP/HTTP is usually on port 4318, at /v1/traces, /v1/logs or /v1/metrics.';
const FIXES: Readonly<Record<number, string>> = {
  401: CREDENTIALS_FIX,
  403: CREDENTIALS_FIX,
  404: PATH_FIX,
  405: PATH_FIX,
  415: 'Try the other protocol (http/protobuf or http/json), or no compression.',
  429: 'The backend is limiting the rate: sample less, or raise the quota.',
};

/** Such a reply may hide rejections, and OTLP forbids a retry. */
export const OVERSIZED_REPLY: Outcome = {
  kind: 'dropped',
  reason: 'rejected',
  problem: { cause: 'the answer is over 4 MiB', fix: 'Check that the endpoint takes OTLP.' },
};

const decoder = new TextDecoder();

/** What an OTLP/HTTP reply means for the batch that it answers. */
export function readOtlpReply(reply: HttpReply): Outcome {
  const { status } = reply;
  if (status >= 200 && status < 300) return readSuccess(reply);

  const problem = {
    cause: `HTTP ${status}`,
    detail: readBody(reply).message,
    fix: FIXES[status],
  };
  if (RETRYABLE.includes(status)) return { kind: 'retry', problem, afterMs: retryAfterMs(reply) };
  return { kind: 'dropped', reason: 'rejected', problem };
}

function readSuccess(reply: HttpReply): Outcome {
  if (reply.body.length === 0) return DELIVERED;
  if (isWebPage(reply)) return webPageOutcome(PATH_FIX);
  if (reply.body.length > MAX_REPLY_BYTES) return OVERSIZED_REPLY;
  const { rejected: count, warning: detail } = readBody(reply);
  const rejected = Number.isSafeInteger(count) ? Math.max(count as number, 0) : 0;
  if (rejected === 0 && !detail) return DELIVERED;
  return {
    kind: 'partial',
    rejected,
    problem: { cause: rejected ? 'rejected some records' : 'warns', detail },
  };
}

/** The fields of an export response (`rejected`, `warning`) or of a `google.rpc.Status` (`message`). */
interface ReplyBody {
  rejected?: number | undefined;
  warning?: string | undefined;
  message?: string | undefined;
}

function readBody(reply: HttpReply): ReplyBody {
  const type = reply.header('content-type') ?? '';
  if (/protobuf/i.test(type)) return readProtobuf(reply.body);
  const text = decoder.decode(reply.body).trim();
  try {
    const json = JSON.parse(text);
    const partial = json.partialSuccess ?? json.partial_success;
    return {
      rejected: Number(Object.entries(partial ?? {}).find(([key]) => key.startsWith('rejected'))?.[1]),
      warning: asText(partial?.errorMessage ?? partial?.error_message),
      message: asText(json.message) ?? asText(json.error),
    };
  } catch {
    return { message: isWebPage(reply) ? undefined : text };
  }
}

function readProtobuf(body: Uint8Array): ReplyBody {
  const fields = readFields(body);
  const first = fields.get(1);
  const partial = typeof first === 'object' ? readFields(first) : undefined;
  const text = (field: unknown) =>
    typeof field === 'object' ? asText(decoder.decode(field as Uint8Array)) : undefined;
  const rejected = partial?.get(1);
  return {
    rejected: typeof rejected === 'number' ? rejected : undefined,
    warning: text(partial?.get(2)),
    message: text(fields.get(2)),
  };
}

const asText = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);

// What the end of an OTLP/gRPC call means for the batch that it carried.
import { percentDecode } from '../../propagation/baggage.ts';
import type { Outcome } from '../delivery/backend.ts';
import { MAX_REPLY_BYTES } from '../http/client.ts';
import { retryAfterMs } from '../http/transport.ts';
import { readFields } from '../otlp/protobuf-wire.ts';
import { OVERSIZED_REPLY, readOtlpReply } from '../otlp/reply.ts';
import { readMessage } from './framing.ts';

/** A call that the server answered. */
export interface GrpcReply {
  /** The headers and the trailers together: an immediate error has only the first. */
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly body: Uint8Array;
}

/** In the order of their codes. */
const NAMES = [
  'OK',
  'CANCELLED',
  'UNKNOWN',
  'INVALID_ARGUMENT',
  'DEADLINE_EXCEEDED',
  'NOT_FOUND',
  'ALREADY_EXISTS',
  'PERMISSION_DENIED',
  'RESOURCE_EXHAUSTED',
  'FAILED_PRECONDITION',
  'ABORTED',
  'OUT_OF_RANGE',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
  'UNAUTHENTICATED',
] as const;
type Name = (typeof NAMES)[number];

const RETRYABLE: readonly Name[] = [
  'CANCELLED',
  'DEADLINE_EXCEEDED',
  'ABORTED',
  'OUT_OF_RANGE',
  'UNAVAILABLE',
  'DATA_LOSS',
];

/** For an answer with no gRPC status, as a proxy gives. */
const BY_HTTP_STATUS: Readonly<Record<number, Name>> = {
  400: 'INTERNAL',
  401: 'UNAUTHENTICATED',
  403: 'PERMISSION_DENIED',
  404: 'UNIMPLEMENTED',
  429: 'UNAVAILABLE',
  502: 'UNAVAILABLE',
  503: 'UNAVAILABLE',
  504: 'UNAVAILABLE',
};

const CREDENTIALS_FIX = 'Check the API key in OTEL_EXPORTER_OTLP_HEADERS or the headers option.';
const ENDPOINT_FIX = 'Check that the endpoint takes OTLP over gRPC, usually on port 4317';
const FIXES: Partial<Record<Name, string>> = {
  UNAUTHENTICATED: CREDENTIALS_FIX,
  PERMISSION_DENIED: CREDENTIALS_FIX,
  UNIMPLEMENTED: `${ENDPOINT_FIX}, with this signal and compression.`,
  UNKNOWN: `${ENDPOINT_FIX}.`,
  RESOURCE_EXHAUSTED: 'The backend is over a limit: sample less, or raise the quota.',
};

/** Only its words tell a message that is too large from a spent quota, which smaller batches would not help. */
const TOO_LARGE = /larger than|too (large|big)|message exceeds/i;
const RETRY_INFO = '/google.rpc.RetryInfo';
const MAX_DETAILS = 16;

/** `retryCodes` overrides the protocol's rule, by gRPC code. */
export function readGrpcReply(
  { metadata, body }: GrpcReply,
  retryCodes: Readonly<Record<number, boolean>> = {},
): Outcome {
  const httpStatus = Number(metadata[':status']);
  const given = metadata['grpc-status'];
  const name = (given === undefined ? BY_HTTP_STATUS[httpStatus] : nameOf(String(given))) ?? 'UNKNOWN';
  const status = NAMES.indexOf(name);
  if (name === 'OK') {
    if (body.length > MAX_REPLY_BYTES) return { ...OVERSIZED_REPLY, status };
    const message = readMessage(body) ?? new Uint8Array();
    const header = (key: string) => (key === 'content-type' ? 'application/x-protobuf' : undefined);
    return { ...readOtlpReply({ status: 200, header, body: message }), status };
  }

  const cause = given === undefined ? `HTTP ${httpStatus} with no gRPC status` : `gRPC ${name}`;
  const detail = percentDecode(String(metadata['grpc-message'] ?? '')) || undefined;
  const isSizeCode = name === 'RESOURCE_EXHAUSTED' || name === 'OUT_OF_RANGE';
  if (httpStatus === 413 || (isSizeCode && TOO_LARGE.test(detail ?? ''))) {
    const fix = "Lower maxBatchBytes, or raise the server's limit on the size of a message.";
    return { kind: 'too_large', status, problem: { cause, detail, fix } };
  }

  const problem = { cause, detail, fix: FIXES[name] };
  const afterMs = retryDelayMs(metadata['grpc-status-details-bin']);
  const retries =
    retryCodes[status] ?? (name === 'RESOURCE_EXHAUSTED' ? afterMs !== undefined : RETRYABLE.includes(name));
  if (!retries) return { kind: 'dropped', status, reason: 'rejected', problem };
  // A proxy in front of the server asks for its pause as HTTP does.
  const pauseMs = afterMs || retryAfterMs({ header: (key) => metadata[key]?.toString() });
  return { kind: 'retry', status, problem, afterMs: pauseMs };
}

const nameOf = (code: string) => (/^\d+$/.test(code) ? NAMES[Number(code)] : undefined);

const fieldsOf = (field: unknown) => readFields(field instanceof Uint8Array ? field : new Uint8Array());

/** The delay of the `RetryInfo` among the details of a `google.rpc.Status`, if it has one. */
function retryDelayMs(header: unknown): number | undefined {
  if (typeof header !== 'string') return undefined;
  let status: Uint8Array = Buffer.from(header, 'base64');
  for (let count = 0; count < MAX_DETAILS; count++) {
    const detail = readFields(status).get(3);
    if (typeof detail !== 'object') return undefined;
    const any = readFields(detail);
    const type = any.get(1);
    if (typeof type === 'object' && new TextDecoder().decode(type).endsWith(RETRY_INFO)) {
      const delay = fieldsOf(fieldsOf(any.get(2)).get(1));
      const delayMs = Number(delay.get(1) ?? 0) * 1000 + Number(delay.get(2) ?? 0) / 1e6;
      // A negative duration reads as a number near 2^64.
      return delayMs < 2 ** 40 ? Math.ceil(delayMs) : 0;
    }
    // `readFields` gives the last of a repeated field, so cutting that one off reveals the one before.
    status = status.subarray(0, detail.byteOffset - status.byteOffset - 1);
  }
  return undefined;
}

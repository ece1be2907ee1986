import { writeProtobuf } from './protobuf.ts';
import type { Encoding, Signal } from './protocol.ts';

const REJECTED_KEYS = { traces: 'rejectedSpans', logs: 'rejectedLogRecords' };

const writeJson = (message: object) => Buffer.from(JSON.stringify(message));

/** The body of a 200. It tells of a partial success only if something was rejected or needs saying. */
export function encodeReply(
  signal: Signal,
  encoding: Encoding,
  partial?: { readonly rejected: number; readonly problem?: string | undefined },
): Uint8Array {
  const { rejected = 0, problem: errorMessage } = partial ?? {};
  if (rejected === 0 && !errorMessage) return encoding === 'json' ? writeJson({}) : new Uint8Array();
  return encoding === 'json'
    ? writeJson({ partialSuccess: { [REJECTED_KEYS[signal]]: String(rejected), errorMessage } })
    : writeProtobuf('Reply', { partialSuccess: { rejected, errorMessage } });
}

/** The body of a 4xx or 5xx: a `google.rpc.Status`. */
export function encodeStatus(encoding: Encoding, message: string): Uint8Array {
  return encoding === 'json' ? writeJson({ message }) : writeProtobuf('RpcStatus', { message });
}

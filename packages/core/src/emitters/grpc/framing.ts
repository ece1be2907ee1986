// A gRPC message on the wire: a byte that says whether it is compressed, four of length, then the message.
import { builtin } from '../../runtime/platform.ts';
import { MAX_REPLY_BYTES } from '../http/client.ts';

const PREFIX_BYTES = 5;

export async function frameMessage(message: Uint8Array, gzip: boolean): Promise<Uint8Array> {
  const payload = gzip ? await compress(message) : message;
  const frame = new Uint8Array(PREFIX_BYTES + payload.length);
  frame[0] = Number(gzip);
  new DataView(frame.buffer).setUint32(1, payload.length);
  frame.set(payload, PREFIX_BYTES);
  return frame;
}

/** The first message of a reply; `undefined` if it is missing, cut short, corrupt or over the limit. */
export function readMessage(body: Uint8Array): Uint8Array | undefined {
  if (body.length < PREFIX_BYTES) return undefined;
  const end = PREFIX_BYTES + new DataView(body.buffer, body.byteOffset).getUint32(1);
  if (end > body.length) return undefined;
  const payload = body.subarray(PREFIX_BYTES, end);
  try {
    return body[0] ? builtin('zlib')?.gunzipSync(payload, { maxOutputLength: MAX_REPLY_BYTES }) : payload;
  } catch {
    return undefined;
  }
}

function compress(message: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    builtin('zlib')?.gzip(message, (error, compressed) => (error ? reject(error) : resolve(compressed)));
  });
}

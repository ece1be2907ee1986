import { relay } from '../web/relay.ts';
import type { BodySample } from './sample.ts';

const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const;

/**
 * Copies a web Request's bytes as the app reads them. The Request stays the same object, since hosts hang
 * their own members on it, and one that is passed on whole, as to `fetch`, is not disturbed.
 * `parsed` stands in for bytes that are gone.
 */
export function tapWebRequest(
  request: Request,
  sample: BodySample,
  parsed: unknown,
  onEnd: () => void,
): void {
  if (request.bodyUsed) {
    sample.parsed = parsed;
    onEnd();
    return;
  }
  // Looked up late: `clone()` gives the request a new stream.
  const ownBody = () => Reflect.get(Object.getPrototypeOf(request), 'body', request) as ReadableStream;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  const body = relay(
    {
      read() {
        reader ??= ownBody().getReader();
        return reader.read();
      },
      cancel: (reason) => (reader ?? ownBody()).cancel(reason),
    },
    {
      chunk: (chunk) => addWebChunk(sample, chunk),
      ended() {
        sample.complete = true;
        onEnd();
      },
    },
  );
  Reflect.defineProperty(request, 'body', { value: body, configurable: true });
  for (const name of READERS) {
    if (!(name in request)) continue;
    const value = async () =>
      Reflect.apply(
        Reflect.get(Response.prototype, name),
        new Response(body, { headers: request.headers }),
        [],
      );
    Reflect.defineProperty(request, name, { value, configurable: true, writable: true });
  }
}

/** Adds bytes or text to a sample. The bytes may come from another realm, where `instanceof` fails. */
export function addWebChunk(sample: BodySample, chunk: unknown): void {
  if (typeof chunk === 'string') sample.add(new TextEncoder().encode(chunk));
  else if (ArrayBuffer.isView(chunk))
    sample.add(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
}

// The web API doesn't say whether a Response was made from a stream, and only those may be sent as one.
import type { Chunk, Source } from './relay.ts';

/** How far a body of unknown kind is read ahead, past its first chunk. */
const READ_AHEAD_BYTES = 256 * 1024;

/** What a Response's body turned out to be. */
export type ResponseBody =
  /** Nothing was read: the Response can be sent as it is. */
  | { readonly kind: 'untouched'; readonly content?: unknown }
  | { readonly kind: 'whole'; readonly content: Uint8Array<ArrayBuffer> }
  | { readonly kind: 'stream'; readonly source: Source };

const UNTOUCHED: ResponseBody = { kind: 'untouched' };

/** Finds out whether a body is streamed, disturbing it as little as it can. */
export function bodyOf(response: Response): ResponseBody | Promise<ResponseBody> {
  const given = lightweightBody(response);
  const isStream = isReadable(given);
  // Asking a lightweight Response for its body would build the real one.
  if (given !== undefined && !isStream) return { kind: 'untouched', content: given };
  const { body } = response;
  if (!body || body.locked || !isCopyable(response) || response.bodyUsed) return UNTOUCHED;
  if (isStream || !mayBeFixed(body)) return { kind: 'stream', source: body.getReader() };
  return readAhead(body.getReader());
}

/** Whether a Response is known, without reading it, to hold its whole body. */
export function isHeldWhole(response: Response): boolean {
  const given = lightweightBody(response);
  return given !== undefined && !isReadable(given);
}

function isReadable(body: unknown): boolean {
  return typeof (body as Partial<ReadableStream> | null | undefined)?.getReader === 'function';
}

/** No new Response can have the status of a protocol switch, or all that a fetched one may have. */
export function isCopyable({ status }: Response): boolean {
  return status >= 200 && status <= 599;
}

/** A Response like `response`, with another body and headers that can be changed. */
export function withBody(response: Response, body: ConstructorParameters<typeof Response>[0]): Response {
  const headers = new Headers(response.headers);
  // A fetched Response may have a status text that the constructor refuses.
  const statusText = response.statusText.replace(/[^\t -~\x80-\xff]/g, '');
  return new Response(body, { status: response.status, statusText, headers });
}

let lightweightKey: symbol | undefined;

/** What @hono/node-server's stand-in for Response was made from. It keeps `[status, body, headers]`. */
function lightweightBody(response: Response): unknown {
  if (lightweightKey === undefined || !(lightweightKey in response)) {
    const key = Object.getOwnPropertySymbols(response).find(({ description }) => description === 'cache');
    if (!key) return undefined;
    lightweightKey = key;
  }
  const parts: unknown = Reflect.get(response, lightweightKey);
  return Array.isArray(parts) ? parts[1] : undefined;
}

let fixedBodiesAreByteStreams: boolean | undefined;

/** The standard makes a byte stream of text and buffers. Few streams that an app makes are of that kind. */
function mayBeFixed(body: ReadableStream): boolean {
  fixedBodiesAreByteStreams ??= isByteStream(new Response('.').body);
  return !fixedBodiesAreByteStreams || isByteStream(body);
}

function isByteStream(stream: ReadableStream | null): boolean {
  try {
    stream?.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** A body that is all there within one turn of the timers is whole. */
async function readAhead(reader: Source): Promise<ResponseBody> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), 0);
  });
  const reads: Promise<Chunk>[] = [];
  const chunks: Uint8Array[] = [];
  try {
    for (let ahead = 0; ahead <= READ_AHEAD_BYTES; ) {
      const read = reader.read();
      reads.push(read);
      const next = await Promise.race([read, timeUp]);
      if (next?.done) return { kind: 'whole', content: joined(chunks) };
      if (!next?.value.byteLength) break;
      if (chunks.push(next.value) > 1) ahead += next.value.byteLength;
    }
  } catch {
    // The failed read is replayed to whoever takes the stream.
  } finally {
    clearTimeout(timer);
  }
  return {
    kind: 'stream',
    source: { read: () => reads.shift() ?? reader.read(), cancel: (reason) => reader.cancel(reason) },
  };
}

function joined(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  if (chunks.length === 1) return chunks[0] as Uint8Array<ArrayBuffer>;
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.byteLength, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.byteLength;
  }
  return whole;
}

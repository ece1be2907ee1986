import { backgroundTimeout } from '../../runtime/platform.ts';
import { codedError } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import { type HttpClient, type HttpSettings, MAX_REPLY_BYTES, TIMED_OUT } from './client.ts';

/** A client on `fetch`, for runtimes without `node:http`. */
export function fetchClient(settings: HttpSettings): HttpClient {
  const mayGzip = settings.gzip && canGzip();
  const open = new Set<AbortController>();

  return {
    async request({ method, url, headers, body }) {
      const controller = new AbortController();
      const timer = backgroundTimeout(() => controller.abort(codedError(TIMED_OUT)), settings.timeoutMs);
      open.add(controller);
      try {
        const bytes = body as Uint8Array<ArrayBuffer> | undefined;
        const gzip = mayGzip && bytes !== undefined;
        const response = await fetch(url, {
          method,
          headers: gzip ? { ...headers, 'content-encoding': 'gzip' } : headers,
          body: gzip ? await compress(bytes) : (bytes ?? null),
          redirect: 'manual',
          signal: controller.signal,
        });
        return {
          status: response.status,
          header: (name) => response.headers.get(name) ?? undefined,
          body: await readBody(response),
        };
      } finally {
        clearTimeout(timer);
        open.delete(controller);
      }
    },
    close() {
      for (const controller of open) controller.abort();
    },
  };
}

/** Looked up by name: Next.js fails an edge build that mentions it, and leaves a stub that throws. */
const gzipStream = (): CompressionStream => new (Reflect.get(globalThis, 'CompressionStream'))('gzip');

function canGzip(): boolean {
  try {
    return gzipStream().readable !== undefined;
  } catch {
    return false;
  }
}

function compress(body: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  return new Response(new Blob([body]).stream().pipeThrough(gzipStream())).arrayBuffer();
}

async function readBody(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  try {
    for (let size = 0; reader && size <= MAX_REPLY_BYTES; ) {
      const { done, value } = await reader.read();
      if (done) break;
      chunks.push(value);
      size += value.length;
    }
    await reader?.cancel();
  } catch {
    // The status has arrived, and it decides.
  }
  return concatBytes(chunks);
}

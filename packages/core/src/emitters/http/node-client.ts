import type { ClientRequest, IncomingMessage } from 'node:http';
import type { AgentOptions } from 'node:https';
import { backgroundTimeout, builtin } from '../../runtime/platform.ts';
import { codedError, errorCode } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import {
  type HttpClient,
  type HttpReply,
  type HttpSettings,
  INTERRUPTED,
  MAX_REPLY_BYTES,
  TIMED_OUT,
} from './client.ts';

/** A client on `node:http`, whose pooled sockets don't keep the process alive. */
export function nodeClient({ url, headers, gzip, timeoutMs, tls }: HttpSettings): HttpClient {
  const http = builtin(url.protocol === 'https:' ? 'https' : 'http') as typeof import('node:https');
  const agent = new http.Agent({ keepAlive: true, ...(tls as AgentOptions) });
  const options = {
    method: 'POST',
    agent,
    headers: gzip ? { ...headers, 'content-encoding': 'gzip' } : headers,
  };
  // A pending connect or write holds the event loop even on an unreferenced socket.
  const unsent = new Set<ClientRequest>();
  let closed = false;

  function exchange(body: Uint8Array, mayRepeat: boolean): Promise<HttpReply> {
    return new Promise((resolve, reject) => {
      if (closed) throw codedError(INTERRUPTED);
      const request = http.request(url, options);
      const timer = backgroundTimeout(() => request.destroy(codedError(TIMED_OUT)), timeoutMs);
      let answered = false;
      unsent.add(request);
      request.on('socket', (socket) => socket.unref());
      request.on('finish', () => unsent.delete(request));
      request.on('response', (response) => {
        answered = true;
        resolve(readReply(response));
      });
      request.on('error', (error) => {
        if (answered) return;
        // The server closed an idle connection just as it was reused, which says nothing of its health.
        const wasStale = request.reusedSocket && ['ECONNRESET', 'EPIPE'].includes(errorCode(error));
        if (wasStale && mayRepeat) resolve(exchange(body, false));
        else reject(error);
      });
      request.on('close', () => {
        unsent.delete(request);
        clearTimeout(timer);
        reject(codedError('ECONNRESET'));
      });
      request.end(body);
    });
  }

  function interrupt(): void {
    for (const request of unsent) request.destroy(codedError(INTERRUPTED));
  }

  return {
    post: async (body) => exchange(gzip ? await compress(body) : body, true),
    interrupt,
    close() {
      closed = true;
      interrupt();
      agent.destroy();
    },
  };
}

function readReply(response: IncomingMessage): Promise<HttpReply> {
  return new Promise((resolve) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    response.on('data', (chunk: Uint8Array) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_REPLY_BYTES) response.destroy();
    });
    response.on('close', () =>
      resolve({
        status: response.statusCode ?? 0,
        header: (name) => response.headers[name]?.toString(),
        body: concatBytes(chunks),
      }),
    );
  });
}

function compress(body: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    builtin('zlib')?.gzip(body, (error, compressed) => (error ? reject(error) : resolve(compressed)));
  });
}
